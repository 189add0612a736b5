import 'ss-collection-view';
import { get } from '../shared/api.js';
import { formatNumber } from '../shared/format.js';
import { pageInset } from '../shared/layout.js';
import { RouteRow } from './route-row.js';
import { CITY_COUNT, routesBetween } from './routes.js';

const view = document.querySelector('ss-collection-view');
const form = document.querySelector('form');
const rowCount = () => view.viewModel.sections[0]?.count ?? 0;

view.layout = () => ({ inset: pageInset() });
view.cell = RouteRow;

// There is only one page. Loading it this way brings the loading and error slots, and retry.
view.onNextRequest(async ({ signal }) => {
  const { body: cities } = await get('cities', { _limit: CITY_COUNT }, signal);
  return { hasNext: false, items: routesBetween(cities) };
});

function jumpTo(row) {
  if (row <= rowCount()) view.scrollToItem({ section: 0, item: row - 1 });
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  jumpTo(form.elements.row.valueAsNumber);
});
form.elements.last.addEventListener('click', () => jumpTo(Number(form.elements.row.max)));

// Cells are children of the view, so this counts all that exist, those waiting for reuse too.
function showCounts() {
  document.querySelector('#rows').textContent = formatNumber(rowCount());
  document.querySelector('#elements').textContent = view.querySelectorAll('route-row').length;
}

new MutationObserver(showCounts).observe(view, { childList: true });
