import { formatNumber } from '../shared/format.js';
import { places } from './places.js';

const dollars = new Intl.NumberFormat('en', {
  style: 'currency',
  currency: 'USD',
  maximumFractionDigits: 0,
}).format;

function clockTime(hours) {
  const minutes = Math.round(hours * 60);
  const twoDigits = (number) => String(number).padStart(2, '0');
  return `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
}

const flights = {
  name: 'Flights',
  url: '/datasets/flights-200k.json',
  credit: 'Flights: U.S. Bureau of Transportation Statistics',
  columns: [
    { title: 'Time', value: 'time', format: clockTime },
    { title: 'Miles', value: 'distance', format: formatNumber },
    { title: 'Kilometres', value: (row) => Math.round(row.distance * 1.609), format: formatNumber },
    { title: 'Delay, minutes', value: 'delay' },
  ],
  configureCell(cell, value, { column }) {
    if (column.value !== 'delay' || value < 60) return;
    cell.style.color = 'light-dark(#a3201a, #ffb4ab)';
    cell.style.fontWeight = 600;
  },
};

// With no columns, the table takes them from the file.
const zipcodes = {
  name: 'Zip codes',
  url: '/datasets/zipcodes.csv',
  credit: 'Zip codes: GeoNames (CC BY 4.0)',
};

const movies = {
  name: 'Movies',
  url: '/datasets/movies.json',
  credit: 'Movies: vega-datasets',
  columns: [
    { title: 'Title', value: 'Title', maxWidth: 220 },
    { title: 'Released', value: 'Release Date' },
    { title: 'Director', value: 'Director' },
    { title: 'Genre', value: 'Major Genre' },
    { title: 'Rated', value: 'MPAA Rating' },
    { title: 'Budget', value: 'Production Budget', format: dollars },
    { title: 'US gross', value: 'US Gross', format: dollars },
    { title: 'World gross', value: 'Worldwide Gross', format: dollars },
    { title: 'IMDb', value: 'IMDB Rating', format: (rating) => rating.toFixed(1) },
    { title: 'Votes', value: 'IMDB Votes', format: formatNumber },
    { title: 'Distributor', value: 'Distributor' },
    { title: 'Source', value: 'Source' },
  ],
};

export const DATASETS = { flights, zipcodes, movies, places };
