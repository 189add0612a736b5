/** Each way to group the countries, with the function that names a country's group. */
export const GROUPINGS = new Map([
  ['Subregion', (country) => country.subregion],
  ['Region', (country) => country.region],
  ['First letter', (country) => country.name.normalize('NFD')[0]],
  ['Currency', (country) => country.currencies[0] ?? 'No currency'],
  ['Coast', (country) => (country.landlocked ? 'Landlocked' : 'By the sea')],
]);
