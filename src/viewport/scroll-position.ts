import { clamp } from '../layout/math.js';
import { ScrollMap } from '../layout/scroll-map.js';
import type { ScrollPort } from './scroll-port.js';

/** Engines round a position to a device pixel, so a write may miss by about this much. */
export const ROUNDING = 1.5;

export type Urgency = 'now' | 'at-rest' | 'while-scrolling' | 'never';

/**
 * Keeps the content offset and the scrolling element in step. Whatever they differ by, the layer
 * is shifted by, so the content can be moved by a fraction of a pixel or in the middle of a fling.
 */
export class ScrollPosition {
  readonly map = new ScrollMap();
  offset = 0;
  /** The browser has reset the element's position, so reading it tells nothing about the user. */
  isLost = true;
  readonly #port: ScrollPort;
  /** Called before the element is scrolled from code. */
  readonly #onWrite: () => void;
  #position = 0;

  constructor(port: ScrollPort, onWrite: () => void) {
    this.#onWrite = onWrite;
    this.#port = port;
  }

  /** What to subtract from a content offset to get a place in the content element. */
  get shift(): number {
    return this.offset - this.#position;
  }

  get isAtEnd(): boolean {
    return this.#position >= this.map.span - ROUNDING;
  }

  /** Follows the user's scrolling, and returns how far it went. */
  read(): number {
    const { map } = this;
    // An ancestor's position is not ours to restore.
    if (this.isLost && !this.#port.outer) return 0;
    const position = this.#readPort();
    const distance = position - this.#position;
    if (!this.isLost && Math.abs(distance) < 0.01) return 0;
    this.#position = position;
    const startsAnew = this.isLost || position <= 0 || this.isAtEnd || map.isJump(distance);
    this.offset = startsAnew ? map.toOffset(position) : this.offset + distance;
    return this.isLost ? 0 : distance;
  }

  /** Keeps an offset in range. With an ancestor scrolling, the view may be anywhere on its page. */
  readonly limit = (offset: number): number =>
    this.#port.outer ? offset : clamp(offset, this.map.min, this.map.max);

  /** Sizes and scrolls the element for `offset`, which changes if the element cannot follow. */
  commit(urgency: Urgency): void {
    const { map } = this;
    const port = this.#port;
    // A new length costs a layout and a paint of the scrollbar, and far from the end it can wait.
    const canWait =
      urgency === 'while-scrolling' && !port.outer && map.isNearEnough(port.length, this.#position);
    const isResized = urgency !== 'never' && !canWait && port.setLength(map.length);
    // The browser may answer a new length by scrolling the page itself.
    if (this.isLost || (isResized && port.outer)) this.#position = this.#readPort();
    const ideal = map.toPosition(this.offset);
    const mustWrite =
      urgency === 'now' || this.isLost
        ? Math.abs(ideal - this.#position) >= 0.5
        : map.needsCorrection(this.#position, ideal, urgency === 'while-scrolling');
    if (urgency === 'never') return;
    this.isLost = false;
    if (!mustWrite) return;
    this.#onWrite();
    port.write(ideal);
    this.#position = this.#readPort();
    if (Math.abs(this.#position - ideal) > ROUNDING) this.offset = map.toOffset(this.#position);
  }

  #readPort(): number {
    const position = this.#port.read();
    // Elastic overscroll reports positions past the ends.
    return this.#port.outer ? position : clamp(position, 0, this.map.span);
  }
}
