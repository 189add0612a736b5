import { create } from './dom.js';
import type { LiveCell } from './live-cell.js';
import { Placement, type Orientation } from './placement.js';

let nextHeaderId = 0;

/** Shows elements in a given order, wherever they stand among the view's children. */
class OrderedSlot {
  readonly slot: HTMLSlotElement;
  #assigned: Element[] = [];

  constructor(parent: Element) {
    this.slot = create('slot', { class: 'cells' }, parent);
  }

  assign(elements: Element[]): void {
    const previous = this.#assigned;
    if (previous.length === elements.length && previous.every((node, i) => node === elements[i])) {
      return;
    }
    this.#assigned = elements;
    this.slot.assign(...elements);
  }
}

/**
 * The shadow elements of one live section. Slots are assigned by hand, so that reading and tab
 * order is visual order although recycled cells never move in the DOM.
 */
export class SectionDom {
  readonly element = create('div', { class: 'section', part: 'section' });
  readonly header = create(
    'div',
    { class: 'header', id: `header-${nextHeaderId++}` },
    this.element,
  );
  readonly items = create('div', { class: 'items' }, this.element);
  readonly placement = new Placement(this.element);
  /** The content offset that positions inside the section count from. */
  origin = 0;
  readonly #headerPlacement = new Placement(this.header);
  readonly #itemsPlacement = new Placement(this.items);
  readonly #headerSlot = new OrderedSlot(this.header);
  readonly #itemSlot = new OrderedSlot(this.items);
  readonly #footerSlot = new OrderedSlot(this.element);
  #stickySize = 0;

  get itemSlot(): HTMLSlotElement {
    return this.#itemSlot.slot;
  }

  /** `itemsSize` is what a percentage in a cell's own CSS refers to. */
  setSizes(orientation: Orientation, stickySize: number, itemsSize: number): void {
    if (stickySize !== this.#stickySize) {
      this.#stickySize = stickySize;
      this.header.classList.toggle('sticky', stickySize > 0);
    }
    this.#headerPlacement.place(orientation, NaN, NaN, stickySize || NaN, NaN);
    this.#itemsPlacement.place(orientation, 0, 0, itemsSize, NaN);
  }

  show(cells: readonly LiveCell[]): void {
    const elements = cells.map((cell) => cell.element);
    this.#headerSlot.assign(cells[0]?.kind === 'header' ? elements.splice(0, 1) : []);
    this.#footerSlot.assign(cells.at(-1)?.kind === 'footer' ? elements.splice(-1) : []);
    this.#itemSlot.assign(elements);
  }
}
