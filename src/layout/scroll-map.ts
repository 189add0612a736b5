import { clamp } from './math.js';

/**
 * The longest element that every engine scrolls exactly. Firefox drops a length above 17 million
 * pixels, Chromium caps it at 33 million device pixels, and single floats lose half pixels here.
 */
const SAFE_LENGTH = 2 ** 23;
/** This much at each end is never scaled, so that the ends are reached pixel by pixel. */
const UNSCALED_END = 20_000;
const MOST_DRIFT = 100_000;

/**
 * Relates an offset in the content to a position of the scrolling element. They differ when the
 * content is longer than an element can be, and when it starts before 0, as a centred carousel's does.
 */
export class ScrollMap {
  /** The least offset. */
  min = 0;
  /** The length to give the content element. */
  length = 0;
  /** The greatest position. */
  span = 0;
  #excess = 0;
  #viewSize = 0;

  /** The greatest offset. */
  get max(): number {
    return this.min + this.span + this.#excess;
  }

  /** `trailing` is what scrolls after the content element. */
  setContent(start: number, end: number, viewSize: number, trailing: number): void {
    this.min = start;
    this.length = Math.min(end - start, SAFE_LENGTH);
    this.span = Math.max(0, this.length + trailing - viewSize);
    this.#excess = end - start - this.length;
    this.#viewSize = viewSize;
  }

  toOffset(position: number): number {
    return this.min + position + this.#share(position, this.span);
  }

  toPosition(offset: number): number {
    const distance = offset - this.min;
    return distance - this.#share(distance, this.span + this.#excess);
  }

  /** Whether a move is a drag of the scrollbar, rather than a step that must stay 1:1. */
  isJump(distance: number): boolean {
    return Math.abs(distance) > Math.max(2500, 2 * this.#viewSize);
  }

  /** Whether an element of another length would do as well, for a reader at this position. */
  isNearEnough(length: number, position: number): boolean {
    const remaining = Math.min(length, this.length) - position - 4 * this.#viewSize;
    return Math.abs(length - this.length) < remaining / 100;
  }

  /**
   * Whether the element must be moved to `ideal`. Writing a position stops a fling, so drift is
   * put up with while the user scrolls, except near an end, where the two must arrive together.
   */
  needsCorrection(position: number, ideal: number, isScrolling: boolean): boolean {
    const toEnd = Math.min(position, ideal, this.span - position, this.span - ideal);
    const allowed = toEnd < 2 * this.#viewSize ? 0 : Math.min(toEnd / 4, MOST_DRIFT);
    const atRest = this.#excess ? allowed / 2 : 0;
    return Math.abs(ideal - position) >= Math.max(1, isScrolling ? allowed : atRest);
  }

  #share(distance: number, whole: number): number {
    if (!this.#excess) return 0;
    return this.#excess * clamp((distance - UNSCALED_END) / (whole - 2 * UNSCALED_END), 0, 1);
  }
}
