import { clamp } from '../layout/math.js';
import { prefersReducedMotion } from './dom.js';
import type { ScrollPort } from './scroll-port.js';

/**
 * The offset that the viewport should have, or NaN for no opinion. It is a function, asked again
 * after every measurement, because what it aims at keeps moving as sizes become known.
 */
export type Goal = () => number;

export const MOVE_MS = 400;
/** A far target is approached from this many viewports away, not through all that lies between. */
const LONGEST_APPROACH = 2;

/** One programmatic scroll. The browser's smooth scrolling cannot follow a target that moves. */
export class Move {
  readonly finished: Promise<void>;
  progress = 0;
  protected readonly port: ScrollPort;
  /** How far before its goal the move began. */
  protected distance = NaN;
  readonly #goal: Goal;
  #resolve!: () => void;
  #isAnimated: boolean;
  #startTime = NaN;

  constructor(goal: Goal, animated: boolean, port: ScrollPort) {
    this.#goal = goal;
    this.#isAnimated = animated && !prefersReducedMotion();
    this.port = port;
    this.finished = new Promise((resolve) => (this.#resolve = resolve));
  }

  get hasStarted(): boolean {
    return this.#startTime >= 0;
  }

  /** How far before the offset the screen also shows content. With a trail, a move needs no frames. */
  get trail(): number {
    return 0;
  }

  /** Lets callers go on, and returns how far the content appears to be behind the offset. */
  stop(): number {
    this.#isAnimated = false;
    this.#resolve();
    return 0;
  }

  /** Call at the start of each pass. */
  advance(): void {
    const now = performance.now();
    if (!this.hasStarted) this.#startTime = now;
    const isInstant = !this.#isAnimated || this.port.dom.frame.ownerDocument.hidden;
    this.progress = isInstant ? 1 : this.progressAfter(now - this.#startTime);
  }

  /** `limit` keeps an offset in range, and `current` is where the viewport would otherwise be. */
  offset(limit: (offset: number) => number, current: Goal): number {
    const target = limit(this.#goal());
    if (Number.isNaN(this.distance)) {
      const longest = LONGEST_APPROACH * this.port.size;
      this.distance = clamp(target - current(), -longest, longest);
    }
    if (!(Math.abs(this.distance) >= 1)) this.progress = 1;
    return this.progress === 1 ? target : this.approach(target);
  }

  protected progressAfter(elapsed: number): number {
    return Math.min(1, elapsed / MOVE_MS);
  }

  /** The offset to have while on the way. */
  protected approach(target: number): number {
    return target - this.distance * (1 - this.progress) ** 3;
  }
}
