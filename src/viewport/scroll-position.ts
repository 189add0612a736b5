import { clamp } from '../layout/math.js';
import { ScrollMap } from '../layout/scroll-map.js';
import type { ScrollPort } from './scroll-port.js';

/** Engines round a position to a device pixel, so a write may miss by about this much. */
export const ROUNDING = 1.5;

/** `on-arrival` is for a scroll to a place that the browser has fixed, which any change would spoil. */
export type Urgency = 'now' | 'at-rest' | 'while-scrolling' | 'on-arrival' | 'never';

/**
 * Keeps the content offset and the scrolling element in step. Whatever they differ by, the layer
 * is shifted by, so the content can be moved by a fraction of a pixel or in the middle of a fling.
 */
export class ScrollPosition {
  readonly map = new ScrollMap();
  offset = 0;
  /** The browser has reset the element's position, so reading it tells nothing about the user. */
  isLost = true;
  /** The last `commit` left something undone, for the end of the browser's scroll. */
  isOverdue = false;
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
    return this.#position >= this.#span - ROUNDING;
  }

  /** The greatest position of the element, whose length may lag behind the map's. */
  get #span(): number {
    const { map } = this;
    return this.isOverdue ? Math.max(0, map.span + this.#port.length - map.length) : map.span;
  }

  /** Follows the user's scrolling, and returns how far it went. */
  read(isAimed = false): number {
    const { map } = this;
    // An ancestor's position is not ours to restore.
    if (this.isLost && !this.#port.outer) return 0;
    const position = this.#readPort();
    const distance = position - this.#position;
    if (!this.isLost && Math.abs(distance) < 0.01) return 0;
    const step = isAimed && !this.isLost ? this.#aimedStep(distance) : undefined;
    this.#position = position;
    if (this.isAtEnd && position > 0) this.offset = map.max + position - this.#span;
    else if (this.isLost || position <= 0 || (step === undefined && map.isJump(distance))) {
      this.offset = map.toOffset(position);
    } else this.offset += step ?? distance;
    return this.isLost ? 0 : distance;
  }

  /** Near an end, the content goes as much faster or slower as it takes to arrive with the element. */
  #aimedStep(distance: number): number {
    const { map, offset } = this;
    const ahead = distance > 0 ? this.#span - this.#position : this.#position;
    const contentAhead = distance > 0 ? map.max - offset : offset - map.min;
    const isFar = Math.min(ahead, contentAhead) - Math.abs(distance) > 2 * this.#port.size;
    const isPlain = (isFar && !map.isJump(distance)) || ahead < 1;
    return isPlain ? distance : (distance * Math.max(0, contentAhead)) / ahead;
  }

  /** Keeps an offset in range. With an ancestor scrolling, the view may be anywhere on its page. */
  readonly limit = (offset: number): number =>
    this.#port.outer ? offset : clamp(offset, this.map.min, this.map.max);

  /** Sizes and scrolls the element for `offset`, which changes if the element cannot follow. */
  commit(urgency: Urgency): void {
    const { map } = this;
    const port = this.#port;
    const isScrolling = urgency === 'while-scrolling' || urgency === 'on-arrival';
    // A new length costs a layout and a paint of the scrollbar, and far from the end it can wait.
    const canWait = isScrolling && !port.outer && map.isNearEnough(port.length, this.#position);
    this.isOverdue =
      urgency === 'on-arrival' &&
      !this.isLost &&
      ((!canWait && Math.abs(map.length - port.length) >= 0.01) ||
        map.needsCorrection(this.#position, map.toPosition(this.offset), true));
    if (this.isOverdue) return;
    const isResized = urgency !== 'never' && !canWait && port.setLength(map.length);
    // The browser may answer a new length by scrolling the page itself.
    if (this.isLost || (isResized && port.outer)) this.#position = this.#readPort();
    const ideal = map.toPosition(this.offset);
    const mustWrite =
      urgency === 'now' || this.isLost
        ? Math.abs(ideal - this.#position) >= 0.5
        : map.needsCorrection(this.#position, ideal, isScrolling);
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
    return this.#port.outer ? position : clamp(position, 0, this.#span);
  }
}
