import { citiesOf, countries, findCountry } from './data.js';
import { countryNamed, fold, searchCities } from './search.js';

const QUESTION =
  /^(tell me about|what about|how about|where is|what is the capital of|how big is)\s+(the\s+)?/i;

const list = new Intl.ListFormat('en');
const number = new Intl.NumberFormat('en');
const namesOf = (places) => list.format(places.map(({ name }) => name));

function aboutCountry(country) {
  const { name, region, subregion, capital, currencies, borders } = country;
  const largest = citiesOf(country).slice(0, 3);
  const sentences = [
    `${name} is in ${subregion.includes(name) ? region : subregion}.`,
    capital && `${capital} is its capital.`,
    currencies.length > 0 && `Currency: ${list.format(currencies)}.`,
    borders.length > 0 && `It borders ${namesOf(borders.map(findCountry))}.`,
    largest.length > 0 && `Start with ${namesOf(largest)}.`,
  ];
  return { text: sentences.filter(Boolean).join(' '), country };
}

function aboutCity({ name, countryId, isCapital, population }) {
  const country = findCountry(countryId);
  const sentences = [
    `${name} is ${isCapital ? 'the capital of' : 'in'} ${country.name}.`,
    population > 0 && `About ${number.format(population)} people live there.`,
    `Useful languages: ${list.format(country.languages)}.`,
  ];
  return { text: sentences.filter(Boolean).join(' '), country };
}

/** Looks up the country or the city that a question names. */
export function answer(question) {
  const subject = question.trim().replace(QUESTION, '');
  const country = countryNamed(subject);
  if (country) return aboutCountry(country);
  const matches = searchCities(subject);
  const city = matches.find(({ name }) => fold(name) === fold(subject)) ?? matches[0];
  if (city) return aboutCity(city);
  return { text: 'I could not find that place. Try a city or a country, such as Porto or Kenya.' };
}

/** A sample conversation to scroll back through, newest first. */
export const messages = countries
  .filter(({ cityCount }) => cityCount >= 50)
  .sort((a, b) => b.cityCount - a.cityCount)
  .flatMap((country) => [
    { id: `answer-${country.id}`, from: 'bot', ...aboutCountry(country) },
    { id: `question-${country.id}`, from: 'you', text: `Tell me about ${country.name}` },
  ]);
