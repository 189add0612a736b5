import { cities, citiesOf, countries } from './data.js';

/** Lower case with no accents or punctuation, and a space before each word: " sao paulo". */
export function fold(text) {
  const plain = text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return ` ${plain.replace(/[^\p{L}\p{N}]+/gu, ' ').trim()}`;
}

const countriesByName = new Map(countries.map((country) => [fold(country.name), country]));
const countryNames = new Map([...countriesByName].map(([name, { id }]) => [id, name]));
const searchTexts = cities.map((city) => fold(city.name) + countryNames.get(city.countryId));

export const countryNamed = (text) => countriesByName.get(fold(text));

/** The cities where each word of `query` starts a word of the name or the country, largest first. */
export function searchCities(query) {
  const country = countryNamed(query);
  if (country) return citiesOf(country);
  const words = fold(query).match(/ \S+/g);
  if (!words) return [];
  return cities.filter((_, index) => words.every((word) => searchTexts[index].includes(word)));
}
