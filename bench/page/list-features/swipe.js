import 'ss-collection-view/swipe';
import { mount as mountList } from '../lists/ss-core.js';

export function mount(stage, items) {
  const list = mountList(stage, items);
  list.view.swipeActions = () => ({
    start: [{ action: 'flag', label: 'Flag' }],
    end: [{ action: 'delete', label: 'Delete', destructive: true }],
  });
  return list;
}
