import 'ss-collection-view/refresh';
import { mount as mountList } from '../lists/ss-core.js';

export function mount(stage, items) {
  const list = mountList(stage, items);
  list.view.onRefresh(() => ({ items }));
  return list;
}
