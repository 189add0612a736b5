import { citiesOf, findCountry } from './data.js';

const FEATURED = [
  ['JPN', 'Neon nights, temple mornings', 5],
  ['ITA', 'Take the long way to lunch', 195],
  ['BRA', 'Follow the music to the sea', 155],
  ['ISL', 'Chase the midnight sun', 255],
  ['IND', 'A new world at every station', 45],
  ['NZL', 'The far side of wonderful', 225],
];

export const banners = FEATURED.map(([id, tagline, hue]) => {
  const country = findCountry(id);
  return {
    id,
    url: country.url,
    imgUrl: `/posters/${id}.svg`,
    title: `${country.name}: ${tagline}`,
    name: country.name,
    tagline,
    region: country.region,
    highlights: citiesOf(country)
      .slice(0, 3)
      .map(({ name }) => name),
    hue,
    mapUrl: country.mapUrl,
  };
});
