import { BannerSlide } from '../cells/banner-slide.js';
import { CityCard } from '../cells/city-card.js';
import { CountryTile } from '../cells/country-tile.js';
import { SectionTitle } from '../cells/section-title.js';
import { get } from '../shared/api.js';
import { formatCount } from '../shared/format.js';
import { gutter } from '../shared/layout.js';

const PAGE_SIZE = 60;
const REGIONS = ['Europe', 'Asia', 'Americas', 'Africa', 'Oceania'];
const CITY_SIZES = [
  { from: 10_000_000, title: 'Megacities', note: 'Ten million people or more' },
  { from: 5_000_000, title: 'Metropolises', note: 'Five to ten million people' },
  { from: 1_000_000, title: 'Big cities', note: 'One to five million people' },
  { from: 100_000, title: 'Weekend cities', note: '100,000 to a million people' },
  { from: 0, title: 'Small towns', note: 'Under 100,000 people' },
];

const CAROUSEL = {
  direction: 'horizontal',
  itemWidth: (available) => available - 2 * gutter(),
  itemHeight: 340,
  itemSpacing: 16,
  inset: { bottom: 14 },
  paging: {
    alignCenter: true,
    infinite: true,
    autoRolling: true,
    autoRollingInterval: 5,
    controls: true,
  },
};
const RAIL = { direction: 'horizontal' };
const GRID = {
  stickyHeader: true,
  equalHeights: true,
  span: ({ population }) => (population > 14_000_000 ? 2 : 1),
};

function addRegions(b, countries) {
  for (const region of REGIONS) {
    const members = countries.filter((country) => country.region === region);
    b.section(region, RAIL, () => {
      const note = `${members.length} countries and territories`;
      b.header({ title: region, note }, SectionTitle);
      b.cells(members, CountryTile);
    });
  }
}

/** A group that is already in the model, from an earlier page, is continued. */
function addCities(b, cities) {
  const sizeOf = (city) => CITY_SIZES.find(({ from }) => city.population >= from);
  b.grouped(cities, { by: (city) => sizeOf(city).title, layout: GRID }, (_title, members) => {
    b.header(sizeOf(members[0]), SectionTitle);
    b.cells(members, CityCard);
  });
}

/** Every page has cities. The first starts with the banners and a rail for each region. */
export async function loadFeedPage(page, signal) {
  const [cities, banners, countries] = await Promise.all([
    get('cities', { _page: page, _limit: PAGE_SIZE }, signal),
    page === 1 && get('banners', {}, signal),
    page === 1 && get('countries', { _sort: 'cityCount', _order: 'desc' }, signal),
  ]);
  return {
    hasNext: cities.hasNext,
    build(b) {
      if (banners) b.section('banners', CAROUSEL, () => b.cells(banners.body, BannerSlide));
      if (countries) addRegions(b, countries.body);
      addCities(b, cities.body);
    },
  };
}

export async function loadSearchPage(query, page, signal) {
  const cities = await get('cities', { q: query, _page: page, _limit: PAGE_SIZE }, signal);
  return {
    hasNext: cities.hasNext,
    build(b) {
      if (cities.total === 0) return;
      b.section('results', GRID, () => {
        b.header(
          { title: formatCount(cities.total, 'place'), note: `for “${query}”` },
          SectionTitle,
        );
        b.cells(cities.body, CityCard);
      });
    },
  };
}
