import '@vaadin/virtual-list';
import { RowCell } from '../cells.js';

export function mount(stage, items) {
  const list = document.createElement('vaadin-virtual-list');
  list.style.height = '100%';
  list.items = items;
  list.renderer = (root, _list, { item }) => {
    const cell = root.firstElementChild ?? root.appendChild(new RowCell());
    cell.data = item;
  };
  stage.append(list);

  return {
    scroller: list,
    setItems(next) {
      list.items = next;
    },
  };
}
