const EARTH_RADIUS_KM = 6371;

/** A thousand routes leave each city, so it takes one city more to have a thousand destinations. */
const ROUTES_PER_CITY = 1000;
export const CITY_COUNT = ROUTES_PER_CITY + 1;

/** A route from each of the first thousand cities to every other city. */
export function routesBetween(cities) {
  return Array.from({ length: ROUTES_PER_CITY ** 2 }, (_, index) => {
    const origin = Math.floor(index / ROUTES_PER_CITY);
    const destination = (origin + 1 + (index % ROUTES_PER_CITY)) % CITY_COUNT;
    return { id: index + 1, from: cities[origin], to: cities[destination] };
  });
}

/** The great-circle distance in kilometres. */
export function distanceOf({ from, to }) {
  const radians = (degrees) => (degrees * Math.PI) / 180;
  const haversine = (degrees) => Math.sin(radians(degrees) / 2) ** 2;
  const narrowing = Math.cos(radians(from.latitude)) * Math.cos(radians(to.latitude));
  const angle =
    haversine(to.latitude - from.latitude) + narrowing * haversine(to.longitude - from.longitude);
  return Math.round(2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(angle)));
}

export const LONGEST_DISTANCE = Math.PI * EARTH_RADIUS_KM;
