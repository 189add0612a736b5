import { ChildOrder } from './child-order.js';
import { create } from './dom.js';
import { BY_MARGINS, Placement, type Orientation } from './placement.js';

const NONE: readonly Element[] = [];

let nextHeaderId = 0;

/**
 * The shadow elements of one live section. Each cell is shown through a slot of its own, and the
 * slots are kept in visual order, so reading and tab order hold although cells never move in the DOM.
 * One slot for all would not do: Chromium and WebKit tab through a slot's elements in DOM order.
 */
export class SectionDom {
  readonly element = create('div', { class: 'section', part: 'section' });
  readonly header = create(
    'div',
    { class: 'header', id: `header-${nextHeaderId++}` },
    this.element,
  );
  readonly items = create('div', { class: 'items' }, this.element);
  readonly placement = new Placement(this.element, BY_MARGINS);
  /** The content offset that positions inside the section count from. */
  origin = 0;
  readonly #headerPlacement = new Placement(this.header);
  readonly #itemsPlacement = new Placement(this.items);
  readonly #headerSlots = new ChildOrder(this.header);
  readonly #itemSlots = new ChildOrder(this.items);
  readonly #footerSlots = new ChildOrder(this.element);
  #stickySize = 0;
  #isEqual = false;

  setEqualHeights(isEqual: boolean): void {
    if (isEqual !== this.#isEqual) this.items.classList.toggle('equal', (this.#isEqual = isEqual));
  }

  /** `itemsSize` is what a percentage in a cell's own CSS refers to. */
  setSizes(orientation: Orientation, stickySize: number, itemsSize: number): void {
    if (stickySize !== this.#stickySize) this.header.classList.toggle('sticky', stickySize > 0);
    this.#stickySize = stickySize;
    this.#headerPlacement.place(orientation, NaN, NaN, stickySize || NaN, NaN);
    this.#itemsPlacement.place(orientation, 0, 0, itemsSize, NaN);
  }

  /** In a rush, the cells that are here already stay in their old order. */
  show(
    header: Element | undefined,
    items: readonly Element[],
    footer: Element | undefined,
    isRushing: boolean,
  ): void {
    this.#headerSlots.set(header ? [header] : NONE);
    this.#footerSlots.set(footer ? [footer] : NONE);
    if (isRushing) this.#itemSlots.include(items);
    else this.#itemSlots.set(items);
  }
}
