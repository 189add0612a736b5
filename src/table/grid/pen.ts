import { HAS_NO_LAYOUT } from '../../cells/no-layout.js';
import { lettersOf } from './letters.js';

const PRETEND_LETTER_WIDTH = 8;

/** Measures text in one font, with no layout. */
export class Pen {
  #context: CanvasRenderingContext2D | undefined;
  /** The letter spacing, where the canvas cannot apply it. */
  #missedSpacing = 0;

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
    context.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    if (context.letterSpacing === undefined) this.#missedSpacing = spacing;
    else context.letterSpacing = `${spacing}px`;
  }

  widthOf(text: string): number {
    if (HAS_NO_LAYOUT) return text.length * PRETEND_LETTER_WIDTH;
    const missed = this.#missedSpacing && this.#missedSpacing * lettersOf(text).length;
    return this.#context!.measureText(text).width + missed;
  }
}
