import { rangeSource } from 'ss-collection-view/range';
import { get } from '../shared/api.js';
import { formatNumber } from '../shared/format.js';

const degrees = (angle) => angle.toFixed(2);

/** Rows that stay on the server, which also sorts and searches them. */
export const places = {
  name: 'Places',
  credit: 'Places: GeoNames (CC BY 4.0)',
  columns: [
    { title: 'Place', value: 'name' },
    { title: 'Country', value: 'country' },
    { title: 'Region', value: 'region' },
    { title: 'Population', value: 'population', format: formatNumber },
    { title: 'Latitude', value: 'latitude', format: degrees },
    { title: 'Longitude', value: 'longitude', format: degrees },
  ],
  connect: (onCount) =>
    rangeSource({
      async load({ start, end, sort, search, signal }) {
        const order = sort && { _sort: sort.column, _order: sort.direction };
        const query = { _start: start, _end: end, q: search, ...order };
        const { body, total } = await get('cities', query, signal);
        onCount(total);
        return { items: body, count: total };
      },
    }),
};
