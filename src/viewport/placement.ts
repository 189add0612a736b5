import type { Axis } from '../layout/axis.js';

export interface Orientation {
  readonly axis: Axis;
  readonly rtl: boolean;
}

const BY_INSETS = ['top', 'bottom', 'left', 'right', 'width', 'height', 'minHeight'] as const;
/** For what holds a sticky header: when only an inset changes, Firefox carries the header along. */
export const BY_MARGINS = [
  'marginTop',
  'marginBottom',
  'marginLeft',
  'marginRight',
  'width',
  'height',
  'minHeight',
] as const;

type Properties = typeof BY_INSETS | typeof BY_MARGINS;

/** Every engine lays out a length this long, and it is far off any screen. */
const FAR = 1e7;

/**
 * Positions one element and remembers what it wrote. It uses offsets and not a transform: they
 * snap to pixels with no seams, and leave `transform` to the cell's own styles.
 */
export class Placement {
  readonly #style: CSSStyleDeclaration;
  readonly #properties: Properties;
  readonly #values = BY_INSETS.map(() => NaN);
  /** What an authored child had inline. */
  readonly #originals: string[] = [];

  constructor(element: HTMLElement, properties: Properties = BY_INSETS) {
    this.#properties = properties;
    this.#style = element.style;
  }

  /** NaN leaves a length to CSS. With `stretches`, an automatic size fills the containing box. */
  place(
    { axis, rtl }: Orientation,
    start: number,
    cross: number,
    size: number,
    crossSize: number,
    stretches = false,
  ): void {
    const { horizontal } = axis;
    const x = horizontal ? start : cross;
    const xEnd = stretches && horizontal ? -start : NaN;
    this.#write(0, horizontal ? cross : start);
    this.#write(1, stretches && !horizontal ? -start : NaN);
    // Physical sides, since a logical one would follow the cell's own `dir`.
    this.#write(2, rtl ? xEnd : x);
    this.#write(3, rtl ? x : xEnd);
    this.#write(4, horizontal ? size : crossSize);
    this.#write(5, horizontal ? crossSize : size);
  }

  /** NaN lets the element have its own height again. */
  stretch(height: number): void {
    this.#write(6, height);
  }

  moveAway(): void {
    this.#write(0, -FAR);
    this.#write(1, NaN);
  }

  clear(): void {
    this.#values.forEach((_, index) => this.#write(index, NaN));
  }

  #write(index: number, length: number): void {
    if (Object.is(length, this.#values[index])) return;
    // Rounding to layout's own unit hides the noise of floating point.
    const value = Math.round(Math.max(-FAR, Math.min(length, FAR)) * 64) / 64 + 0;
    if (Object.is(value, this.#values[index])) return;
    const name = this.#properties[index];
    this.#originals[index] ??= this.#style[name];
    this.#values[index] = value;
    this.#style[name] = Number.isNaN(value) ? this.#originals[index] : `${value}px`;
  }
}
