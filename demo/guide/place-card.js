import { CityCard } from '../cells/city-card.js';

/** A city card that is taller the more people live there. */
export class PlaceCard extends CityCard {
  static size(city, column) {
    const magnitude = Math.max(0, Math.log10(city.population) - 4.5);
    return {
      height: CityCard.size(city, column).height + Math.round(magnitude * column.width * 0.4),
    };
  }
}

customElements.define('place-card', PlaceCard);
