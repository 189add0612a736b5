import 'ss-collection-view/reorder';
import { CityStop, DayHeader } from './cells.js';
import { get } from '../shared/api.js';
import { pageInset } from '../shared/layout.js';
import { load, save } from '../shared/storage.js';

const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const FIRST_PLAN = {
  Monday: ['Turin', 'Milan', 'Bergamo'],
  Tuesday: ['Verona', 'Padova', 'Venice', 'Bologna'],
  Thursday: ['Florence', 'Perugia'],
  Friday: ['Rome'],
  Saturday: ['Naples', 'Salerno'],
};
const IDEAS = 'Ideas';
const EARTH_RADIUS_KM = 6371;

const view = document.querySelector('ss-collection-view');
const clearButton = document.querySelector('#clear');
let cities = [];

view.layout = (_section, _index, viewport) => ({
  minItemWidth: viewport.width < 640 ? 150 : 220,
  inset: { ...pageInset(), bottom: 16 },
  itemSpacing: 12,
  lineSpacing: 12,
  stickyHeader: true,
});

/** The length of a route, along great circles. */
function distanceOf(route) {
  const radians = (degrees) => (degrees * Math.PI) / 180;
  const haversine = (degrees) => Math.sin(radians(degrees) / 2) ** 2;
  const legs = route.slice(1).map((to, index) => {
    const from = route[index];
    const narrowing = Math.cos(radians(from.latitude)) * Math.cos(radians(to.latitude));
    const chord =
      haversine(to.latitude - from.latitude) + narrowing * haversine(to.longitude - from.longitude);
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(chord));
  });
  return Math.round(legs.reduce((sum, leg) => sum + leg, 0));
}

const headerFor = (title, stops) => ({
  title,
  count: stops.length,
  distance: title === IDEAS ? 0 : distanceOf(stops),
});

/** `idsOf` gives the ids in a section. Cities that are in none are added to the ideas. */
function showPlan(idsOf) {
  const left = new Map(cities.map((city) => [city.id, city]));
  const take = (id) => {
    const city = left.get(id);
    return left.delete(id) ? [city] : [];
  };
  view.buildViewModel((b) => {
    for (const title of [...DAYS, IDEAS]) {
      const stops = idsOf(title).flatMap(take);
      if (title === IDEAS) stops.push(...left.values());
      b.section(title, () => {
        b.header(headerFor(title, stops), DayHeader);
        b.cells(stops, CityStop);
      });
    }
  });
}

const firstIdsOf = (day) =>
  (FIRST_PLAN[day] ?? []).map((name) => cities.find((city) => city.name === name)?.id);

view.onNextRequest(async ({ signal }) => {
  cities = (await get('cities', { countryId: 'ITA', _limit: 400 }, signal)).body;
  const saved = load('itinerary', {});
  showPlan((title) => (Array.isArray(saved[title]) ? saved[title] : firstIdsOf(title)));
});

// The view has moved the cities. What is left to do is the totals, and saving.
view.addEventListener('ss-did-reorder', () => {
  const plan = {};
  for (const { id, items } of view.viewModel.sections) {
    const stops = items.map(({ data }) => data);
    view.reconfigureHeader(headerFor(id, stops), id);
    plan[id] = stops.map((city) => city.id);
  }
  save('itinerary', plan);
});

view.addEventListener('ss-selection-change', ({ detail: { items } }) => {
  clearButton.disabled = !items.length;
  clearButton.textContent = items.length ? `Deselect ${items.length}` : 'None selected';
});

clearButton.addEventListener('click', () => {
  view.clearSelection();
  // The button is disabled now, and would lose the focus to nowhere.
  view.focus({ preventScroll: true });
});

document.querySelector('#reset').addEventListener('click', () => {
  if (!cities.length) return;
  save('itinerary', {});
  showPlan(firstIdsOf);
});
