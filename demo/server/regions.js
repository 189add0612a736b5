import { divisionOf, citiesOf, findCountry } from './data.js';

/** A country's cities by their first-level division, the largest first in each. */
function divisionsOf(country) {
  const divisions = new Map();
  for (const city of citiesOf(country)) {
    const id = `${country.id}-${divisionOf(city)}`;
    if (!divisions.has(id)) divisions.set(id, []);
    divisions.get(id).push(city);
  }
  return divisions;
}

/** The regions of a country, such as `PRT`, or the cities of a region, such as `PRT-14`. */
export function placesIn(id) {
  const country = findCountry(id.split('-')[0]);
  if (!country) return undefined;
  const divisions = divisionsOf(country);
  if (id !== country.id) {
    return divisions.get(id)?.map(({ id, name, population }) => ({ id, name, population }));
  }
  // The data has only codes for divisions, so each is called after its largest city.
  return [...divisions].map(([id, cities]) => ({
    id,
    name: `Around ${cities[0].name}`,
    cityCount: cities.length,
  }));
}
