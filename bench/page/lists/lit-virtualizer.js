import '@lit-labs/virtualizer';
import { html } from 'lit';
import '../cells.js';

export function mount(stage, items) {
  const list = document.createElement('lit-virtualizer');
  list.style.height = '100%';
  list.scroller = true;
  list.items = items;
  list.keyFunction = (item) => item.id;
  list.renderItem = (item) => html`<row-cell .data=${item}></row-cell>`;
  stage.append(list);

  return {
    scroller: list,
    setItems(next) {
      list.items = next;
    },
  };
}
