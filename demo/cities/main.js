import 'ss-collection-view';
import { rangeSource } from 'ss-collection-view/range';
import { get } from '../shared/api.js';
import { formatNumber } from '../shared/format.js';
import { pageInset } from '../shared/layout.js';
import { CityRow, SkeletonRow } from './rows.js';

const view = document.querySelector('ss-collection-view');
let requests = 0;

// With no `count`, the first answer gives it.
const cities = rangeSource({
  async load({ start, end, signal }) {
    document.querySelector('#requests').textContent = ++requests;
    const { body, total } = await get('cities', { _start: start, _end: end }, signal);
    document.querySelector('#rows').textContent = formatNumber(total);
    return { items: body, count: total };
  },
});

view.layout = () => ({ inset: pageInset() });
view.buildViewModel((b) => b.range(cities, CityRow, { placeholder: SkeletonRow }));
