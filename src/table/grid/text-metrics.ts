import { create } from '../../viewport/dom.js';

const FALLBACK_ROW_HEIGHT = 36;

/** Knows how much room text takes in a cell, from hidden cells that the page's styles reach too. */
export class TextMetrics {
  readonly element = create('div', { class: 'probe', 'aria-hidden': 'true' });
  rowHeight = FALLBACK_ROW_HEIGHT;
  /** The padding and borders on both sides of a cell. */
  padding = 0;
  rtl = false;
  readonly #cell = create('div', { class: 'cell', part: 'cell' }, this.element);
  readonly #header = create('div', { class: 'cell title', part: 'header-cell' }, this.element);
  #cellPen: CanvasRenderingContext2D | undefined;
  #headerPen: CanvasRenderingContext2D | undefined;
  #headerPadding = 0;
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
    this.#headerPadding = paddingOf(header);
    this.#titleCase = header.textTransform;
    this.#cellPen = penFor(cell, this.#cellPen);
    this.#headerPen = penFor(header, this.#headerPen);
    const digitWidth = (parseFloat(cell.width) - this.padding) / 10;
    this.#digitExtra = Math.max(0, digitWidth - this.#cellPen.measureText('0').width) || 0;
  }

  widthOf(text: string): number {
    let digits = 0;
    const evened = text.replace(/\d/g, () => (digits++, '0'));
    return this.#cellPen!.measureText(evened).width + digits * this.#digitExtra;
  }

  /** With its padding, and room for the mark of a sorted column. */
  widthOfTitle(title: string): number {
    const text = this.#titleCase === 'uppercase' ? title.toUpperCase() : title;
    return this.#headerPen!.measureText(text).width + this.#headerPadding;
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

function penFor(
  { fontStyle, fontWeight, fontSize, fontFamily, letterSpacing }: CSSStyleDeclaration,
  pen = document.createElement('canvas').getContext('2d')!,
): CanvasRenderingContext2D {
  pen.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
  pen.letterSpacing = `${parseFloat(letterSpacing) || 0}px`;
  return pen;
}
