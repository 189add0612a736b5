import 'ss-collection-view/core';
import { RowCell } from '../cells.js';

export function mount(stage, items) {
  const view = document.createElement('ss-collection-view');
  view.style.height = '100%';
  view.cell = RowCell;
  view.items = items;
  stage.append(view);

  return {
    view,
    get scroller() {
      return view.viewport;
    },
    setItems(next) {
      view.items = next;
    },
  };
}
