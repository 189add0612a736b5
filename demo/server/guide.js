import { citiesOf, findCountry, HUES } from './data.js';

const MOST_PLACES = 120;
const MOST_NEARBY = 6;
const NEARBY_KM = 40;
const KM_PER_DEGREE = 111;

const list = new Intl.ListFormat('en');

function factsAbout(country) {
  return [
    { label: 'Capital', value: country.capital },
    { label: 'Languages', value: list.format(country.languages.slice(0, 3)) },
    { label: 'Currency', value: country.currencies[0] },
    { label: 'Area', value: country.area && `${country.area.toLocaleString('en')} km²` },
  ].filter(({ value }) => value);
}

function isNear(a, b) {
  const east = (a.longitude - b.longitude) * Math.cos((a.latitude * Math.PI) / 180);
  return Math.hypot(east, a.latitude - b.latitude) * KM_PER_DEGREE <= NEARBY_KM;
}

function placesIn(country) {
  const places = citiesOf(country).slice(0, MOST_PLACES);
  return places.map((city, index) => ({
    ...city,
    hue: HUES[index % HUES.length],
    nearby: places
      .filter((other) => other !== city && isNear(city, other))
      .slice(0, MOST_NEARBY)
      .map(({ name }) => name),
  }));
}

/** A country's screen as a list of units. The server decides what is on it, and in what order. */
export function guideFor(country) {
  const neighbours = country.borders.map(findCountry);
  const places = placesIn(country);
  const units = [
    { type: 'hero', id: 'hero', country },
    { type: 'facts', id: 'facts', facts: factsAbout(country) },
    // The client has no adaptor for this, as happens when a server is newer than an app.
    { type: 'weather', id: 'weather', city: country.capital },
    neighbours.length > 0 && {
      type: 'rail',
      id: 'neighbours',
      title: 'Across the border',
      countries: neighbours,
    },
    places.length > 0 && {
      type: 'masonry',
      id: 'places',
      title: 'Where to go',
      note: `${places.length} of ${country.cityCount.toLocaleString('en')} places, largest first`,
      cities: places,
    },
  ];
  return { title: country.name, units: units.filter(Boolean) };
}
