import { clamp } from '../layout/math.js';
import { prefersReducedMotion } from './dom.js';

/**
 * The offset that the viewport should have, or NaN for no opinion. It is a function, asked again
 * after every measurement, because what it aims at keeps moving as sizes become known.
 */
export type Goal = () => number;

const GLIDE_MS = 400;
/** A far target is approached from this many viewports away, not through all that lies between. */
const LONGEST_GLIDE = 3;

/** One programmatic scroll. The browser's smooth scrolling cannot follow a target that moves. */
export class Move {
  readonly finished: Promise<void>;
  finish!: () => void;
  progress = 0;
  readonly #goal: Goal;
  #duration: number;
  #startTime = NaN;
  #distance = NaN;

  constructor(goal: Goal, animated: boolean) {
    this.#goal = goal;
    this.#duration = animated && !prefersReducedMotion() ? GLIDE_MS : 0;
    this.finished = new Promise((resolve) => (this.finish = resolve));
  }

  get hasStarted(): boolean {
    return this.#startTime >= 0;
  }

  /** For a view that nobody can see: it will be in place when shown, and no caller waits for that. */
  skipAnimation(): void {
    this.#duration = 0;
    this.finish();
  }

  /** Call once a frame. */
  advance(): void {
    const now = performance.now();
    if (!this.hasStarted) this.#startTime = now;
    const isInstant = !this.#duration || document.hidden;
    this.progress = isInstant ? 1 : Math.min(1, (now - this.#startTime) / this.#duration);
  }

  /** `limit` keeps an offset in range, and `current` is where the viewport would otherwise be. */
  offset(limit: (offset: number) => number, current: Goal, viewSize: number): number {
    const target = limit(this.#goal());
    if (Number.isNaN(this.#distance)) {
      const longest = LONGEST_GLIDE * viewSize;
      this.#distance = clamp(target - current(), -longest, longest);
    }
    if (!(Math.abs(this.#distance) >= 1)) this.progress = 1;
    return target - this.#distance * (1 - this.progress) ** 3;
  }
}
