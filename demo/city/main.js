import 'ss-collection-view';
import { CityCard } from '../cells/city-card.js';
import { SectionTitle } from '../cells/section-title.js';
import { get } from '../shared/api.js';
import { handleFavourites } from '../shared/favourites.js';
import { formatCount, formatPopulation } from '../shared/format.js';
import { gridLayout } from '../shared/layout.js';

const LISBON = 2267057;

const view = document.querySelector('ss-collection-view');
const id = new URLSearchParams(location.search).get('id') ?? LISBON;
const degrees = (value, [plus, minus]) =>
  `${Math.abs(value).toFixed(2)}° ${value < 0 ? minus : plus}`;
let city;

async function loadCity(signal) {
  city = (await get(`cities/${encodeURIComponent(id)}`, {}, signal)).body;
  document.title = `${city.name} · Meridian`;
  document.querySelector('h1').textContent = `${city.name}, ${city.country}`;
  document.querySelector('#facts').textContent =
    `${formatPopulation(city.population)} · ${degrees(city.latitude, 'NS')}, ${degrees(city.longitude, 'EW')}`;
}

view.layout = gridLayout;
handleFavourites(view);
view.onNextRequest(async ({ nextPage, signal }) => {
  if (!city) await loadCity(signal);
  const query = { countryId: city.countryId, _page: nextPage, _limit: 60 };
  const { body, hasNext, total } = await get('cities', query, signal);
  const title = { title: `More of ${city.country}`, note: formatCount(total, 'place') };
  const build = (b) =>
    b.section('places', { stickyHeader: true, equalHeights: true }, () => {
      b.header(title, SectionTitle);
      b.cells(body, CityCard);
    });
  return { hasNext, build };
});

document.querySelector('[name=back]').addEventListener('click', () => {
  if (document.referrer) history.back();
  else location.assign('/');
});
