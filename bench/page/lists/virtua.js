import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { VList } from 'virtua';
import '../cells.js';
import { ROW_HEIGHT } from '../data.js';

const renderRow = (item) => createElement('row-cell', { key: item.id, data: item });

export function mount(stage, items, { measured }) {
  const root = createRoot(stage);
  const itemSize = measured ? undefined : ROW_HEIGHT;

  function setItems(data, { prepended = false } = {}) {
    root.render(createElement(VList, { data, itemSize, shift: prepended }, renderRow));
  }
  setItems(items);

  return {
    get scroller() {
      return stage.firstElementChild;
    },
    setItems,
  };
}
