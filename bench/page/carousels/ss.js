import 'ss-collection-view';
import { CardCell } from '../cells.js';

export function mount(stage, items, { intervalMs }) {
  const view = document.createElement('ss-collection-view');
  view.style.height = '100%';
  view.setAttribute('direction', 'horizontal');
  view.setAttribute('infinite', '');
  if (intervalMs) {
    view.setAttribute('auto-rolling', '');
    view.setAttribute('auto-rolling-interval', `${intervalMs}ms`);
  }
  view.cell = CardCell;
  view.items = items;
  stage.append(view);

  return { next: () => view.moveToNextPage({ animated: true }) };
}
