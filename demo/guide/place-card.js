import { css, html, nothing } from 'lit';
import { CityCard } from '../cells/city-card.js';

const nearbyList = (names) => html`
  <ul aria-label="Nearby">
    ${names.map((name) => html`<li class="truncate">${name}</li>`)}
  </ul>
`;

/** A city card with the places nearby. It gives no size, so the view measures it. */
export class PlaceCard extends CityCard {
  static size = undefined;

  render() {
    const { nearby } = this.data;
    return html`${super.render()} ${nearby.length > 0 ? nearbyList(nearby) : nothing}`;
  }

  static styles = [
    CityCard.styles,
    css`
      .art {
        flex: none;
        aspect-ratio: 4 / 3;
      }
      ul {
        display: flex;
        flex-wrap: wrap;
        gap: 5px;
        margin-inline: 14px;
        padding: 10px 0 14px;
        border-top: 1px solid var(--line);
        font-size: 12px;
        list-style: none;
      }
      ul::before {
        content: 'Nearby';
        width: 100%;
        color: var(--muted);
      }
      li {
        padding: 2px 9px;
        border-radius: 99px;
        background: var(--tint);
      }
    `,
  ];
}

customElements.define('place-card', PlaceCard);
