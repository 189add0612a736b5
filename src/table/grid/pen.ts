import { HAS_NO_LAYOUT } from '../../cells/no-layout.js';
import { lettersOf } from './letters.js';

const PRETEND_LETTER_WIDTH = 8;

/** Measures text in one font, with no layout. */
export class Pen {
  #context: CanvasRenderingContext2D | undefined;
  /** The letter spacing, where the canvas cannot apply it. */
  #missedSpacing = 0;
  #fontAt: (size: number) => string = () => '';
  #drawnSize = 0;
  /** The font's own size, in pixels. */
  size = 0;

  setFont({
    fontStyle,
    fontWeight,
    fontSize,
    fontFamily,
    letterSpacing,
  }: CSSStyleDeclaration): void {
    if (HAS_NO_LAYOUT) return;
    const context = (this.#context ??= document.createElement('canvas').getContext('2d')!);
    const spacing = parseFloat(letterSpacing) || 0;
    this.#fontAt = (size) => `${fontStyle} ${fontWeight} ${size}px ${fontFamily}`;
    this.size = this.#drawnSize = parseFloat(fontSize) || 0;
    context.font = this.#fontAt(this.size);
    if (context.letterSpacing === undefined) this.#missedSpacing = spacing;
    else context.letterSpacing = `${spacing}px`;
  }

  widthOf(text: string, size = this.size): number {
    if (HAS_NO_LAYOUT) return text.length * PRETEND_LETTER_WIDTH;
    if (size !== this.#drawnSize) this.#context!.font = this.#fontAt(size);
    this.#drawnSize = size;
    const missed = this.#missedSpacing && this.#missedSpacing * lettersOf(text).length;
    return this.#context!.measureText(text).width + missed;
  }
}
