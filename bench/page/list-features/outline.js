import 'ss-collection-view/outline';
import { RowCell } from '../cells.js';
import { mount as mountList } from '../lists/ss-core.js';

/** The first item is the root, and the others are its children. */
export function mountClosed(stage, [first, ...children]) {
  const list = mountList(stage, []);
  const roots = [{ ...first, children }];
  list.view.buildViewModel((b) => b.outline(roots, RowCell, { children: 'children' }));
  return list;
}

export function mount(stage, items) {
  const list = mountClosed(stage, items);
  list.view.toggleItem(items[0].id);
  return list;
}
