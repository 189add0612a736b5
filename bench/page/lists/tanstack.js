import { VirtualizerController } from '@tanstack/lit-virtual';
import { css, html, LitElement } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import '../cells.js';
import { ROW_HEIGHT } from '../data.js';

class TanStackList extends LitElement {
  static properties = { items: { attribute: false } };
  static styles = css`
    :host {
      display: block;
      height: 100%;
      overflow: auto;
      overflow-anchor: none;
      contain: strict;
    }
    div {
      position: relative;
    }
    row-cell {
      position: absolute;
      top: 0;
    }
  `;

  #controller;
  #measure;

  constructor(items, { measured, keepsPlace }) {
    super();
    this.items = items;
    this.#controller = new VirtualizerController(this, {
      getScrollElement: () => this,
      count: items.length,
      estimateSize: () => ROW_HEIGHT,
      // One function for good: a new one would make it lay out every item again.
      getItemKey: (index) => this.items[index].id,
      overscan: 5,
      anchorTo: keepsPlace ? 'end' : 'start',
    });
    // A row can be measured only once it is in the page and has rendered.
    const { measureElement } = this.#controller.getVirtualizer();
    const measureRendered = (cell) => cell?.updateComplete.then(() => measureElement(cell));
    this.#measure = measured ? measureRendered : undefined;
  }

  willUpdate(changed) {
    if (changed.has('items')) this.#controller.setOptions({ count: this.items.length });
  }

  render() {
    const virtualizer = this.#controller.getVirtualizer();
    const renderRow = ({ index, start }) =>
      html`<row-cell
        data-index=${index}
        style="transform: translateY(${start}px)"
        .data=${this.items[index]}
        ${ref(this.#measure)}
      ></row-cell>`;

    return html`<div style="height: ${virtualizer.getTotalSize()}px">
      ${repeat(virtualizer.getVirtualItems(), ({ key }) => key, renderRow)}
    </div>`;
  }
}
customElements.define('tanstack-list', TanStackList);

export function mount(stage, items, options) {
  const list = stage.appendChild(new TanStackList(items, options));
  return {
    scroller: list,
    setItems(next) {
      list.items = next;
    },
  };
}
