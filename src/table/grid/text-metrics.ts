import { create } from '../../viewport/dom.js';
import { Pen } from './pen.js';

const FALLBACK_ROW_HEIGHT = 36;
/** Type shrinks to this share of its size, and never below `SMALLEST_TYPE` pixels. */
const SMALLEST_SHARE = 0.75;
const SMALLEST_TYPE = 10;
const TYPE_STEP = 0.5;

/** Knows how much room text takes in a cell, from hidden cells that the page's styles reach too. */
export class TextMetrics {
  readonly element = create('div', { class: 'probe', 'aria-hidden': 'true' });
  rowHeight = FALLBACK_ROW_HEIGHT;
  /** The padding and borders on both sides of a cell. */
  padding = 0;
  headerPadding = 0;
  rtl = false;
  readonly #cell = create('div', { class: 'cell', part: 'cell' }, this.element);
  readonly #header = create('div', { class: 'cell title', part: 'header-cell' }, this.element);
  readonly #cellPen = new Pen();
  readonly #headerPen = new Pen();
  #titleCase = '';
  /** A canvas cannot draw digits of equal width, so they are all measured as the widest. */
  #digitExtra = 0;
  #size = '';

  constructor() {
    this.#cell.textContent = this.#header.textContent = '0000000000';
  }

  /** A font has loaded, or the styles have changed, since `read`. */
  get isStale(): boolean {
    return this.element.offsetWidth > 0 && this.#size !== this.#currentSize;
  }

  get #currentSize(): string {
    return `${this.element.offsetWidth} ${this.element.offsetHeight}`;
  }

  read(): void {
    const cell = getComputedStyle(this.#cell);
    const header = getComputedStyle(this.#header);
    this.#size = this.#currentSize;
    this.rowHeight = this.element.offsetHeight || FALLBACK_ROW_HEIGHT;
    this.rtl = cell.direction === 'rtl';
    this.padding = paddingOf(cell);
    this.headerPadding = paddingOf(header);
    this.#titleCase = header.textTransform;
    this.#cellPen.setFont(cell);
    this.#headerPen.setFont(header);
    const digitWidth = (parseFloat(cell.width) - this.padding) / 10;
    this.#digitExtra = Math.max(0, digitWidth - this.#cellPen.widthOf('0')) || 0;
  }

  /** `size` is that of the type, if it is not the cell's own. */
  widthOf(text: string, size?: number): number {
    let digits = 0;
    const evened = text.replace(/\d/g, () => (digits++, '0'));
    return this.#cellPen.widthOf(evened, size) + digits * this.#digitExtra;
  }

  /** The largest smaller type in which a text fits, or else the smallest. Undefined if it is not to shrink. */
  sizeToFit(text: string, room: number): number | undefined {
    const full = this.#cellPen.size;
    const smallest = Math.max(full * SMALLEST_SHARE, SMALLEST_TYPE);
    const width = this.widthOf(text);
    if (width <= room || smallest >= full) return undefined;
    let size = Math.floor((full * room) / width / TYPE_STEP) * TYPE_STEP;
    // Hinting and letter spacing do not scale with the type.
    while (size > smallest && this.widthOf(text, size) > room - 1) size -= TYPE_STEP;
    return Math.max(size, smallest);
  }

  /** With its padding, and room for the mark of a sorted column. */
  widthOfTitle(title: string): number {
    const text = this.#titleCase === 'uppercase' ? title.toUpperCase() : title;
    return this.#headerPen.widthOf(text) + this.headerPadding;
  }
}

function paddingOf(style: CSSStyleDeclaration): number {
  const sides = [
    style.paddingLeft,
    style.paddingRight,
    style.borderLeftWidth,
    style.borderRightWidth,
  ];
  return sides.reduce((sum, side) => sum + (parseFloat(side) || 0), 0);
}
