import { CountryTile } from '../cells/country-tile.js';
import { SectionTitle } from '../cells/section-title.js';
import { CountryHero } from './country-hero.js';
import { FactTile } from './fact-tile.js';
import { PlaceCard } from './place-card.js';

/**
 * What each type of unit becomes. The server also sends a `weather` unit, which is left out here
 * on purpose: the view skips it with a warning, and shows the rest.
 */
export const adaptorsFor = (b) => ({
  hero({ id, country }) {
    b.section(id, { columns: 1 }, () => b.cell(country, CountryHero));
  },

  facts({ id, facts }) {
    b.section(id, () => b.cells(facts, FactTile, { key: 'label' }));
  },

  rail({ id, title, countries }) {
    b.section(id, { direction: 'horizontal' }, () => {
      b.header({ title }, SectionTitle);
      b.cells(countries, CountryTile);
    });
  },

  masonry({ id, title, note, cities }) {
    b.section(id, { masonry: true, stickyHeader: true, estimatedSize: 280 }, () => {
      b.header({ title, note }, SectionTitle);
      b.cells(cities, PlaceCard);
    });
  },
});
