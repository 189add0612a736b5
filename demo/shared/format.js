const exact = new Intl.NumberFormat('en');
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumFractionDigits: 1 });

export const formatNumber = (number) => exact.format(number);

export const formatCount = (count, one, many = `${one}s`) =>
  `${exact.format(count)} ${count === 1 ? one : many}`;

/** GeoNames has 0 for a population that it does not know. */
export const formatPopulation = (population) =>
  population > 0 ? `${compact.format(population)} people` : 'Population unknown';
