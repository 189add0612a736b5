import 'ss-collection-view/selection';
import { mount as mountList } from '../lists/ss-core.js';

export function mount(stage, items) {
  const list = mountList(stage, items);
  list.view.selection = 'single';
  return list;
}
