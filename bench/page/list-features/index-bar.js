import 'ss-collection-view/index-bar';
import { RowCell } from '../cells.js';
import { mount as mountList } from '../lists/ss-core.js';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

export function mount(stage, items) {
  const list = mountList(stage, []);
  const size = Math.ceil(items.length / LETTERS.length);
  list.view.indexBar = true;
  list.view.buildViewModel((b) => {
    for (const [index, indexTitle] of LETTERS.entries()) {
      const part = items.slice(index * size, (index + 1) * size);
      b.section(indexTitle, { indexTitle }, () => b.cells(part, RowCell));
    }
  });
  return list;
}
