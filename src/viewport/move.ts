import { clamp } from '../layout/math.js';
import { prefersReducedMotion } from './dom.js';
import type { ScrollPort } from './scroll-port.js';

/**
 * The offset that the viewport should have, or NaN for no opinion. It is a function, asked again
 * after every measurement, because what it aims at keeps moving as sizes become known.
 */
export type Goal = () => number;

/**
 * `scroll` sets the position in every frame. `slide` sets it once and lets the compositor bring the
 * layer after it, which costs no frames of script, but takes sticky headers along.
 */
export type Motion = 'instant' | 'scroll' | 'slide';

const DURATION_MS = 400;
/** The curve 1 - (1 - t)³. */
const EASING = 'cubic-bezier(0.33, 1, 0.67, 1)';
/** A far target is approached from this many viewports away, not through all that lies between. */
const LONGEST_APPROACH = 2;

/** One programmatic scroll. The browser's smooth scrolling cannot follow a target that moves. */
export class Move {
  readonly finished: Promise<void>;
  progress = 0;
  readonly #goal: Goal;
  readonly #port: ScrollPort;
  readonly #onSlideEnd: () => void;
  #resolve!: () => void;
  #motion: Motion;
  #startTime = NaN;
  #distance = NaN;
  #slide: Animation | undefined;

  constructor(goal: Goal, motion: Motion, port: ScrollPort, onSlideEnd: () => void) {
    this.#goal = goal;
    this.#motion = prefersReducedMotion() ? 'instant' : motion;
    this.#port = port;
    this.#onSlideEnd = onSlideEnd;
    this.finished = new Promise((resolve) => (this.#resolve = resolve));
  }

  get hasStarted(): boolean {
    return this.#startTime >= 0;
  }

  /** How far before the offset a slide began. All of that stretch passes over the screen. */
  get trail(): number {
    return this.#slide && this.progress < 1 ? this.#distance : 0;
  }

  /** Lets callers go on, and returns how far a slide still had to go. */
  stop(): number {
    const remaining = this.trail * (1 - (this.#slide?.effect!.getComputedTiming().progress ?? 1));
    this.#slide?.cancel();
    this.#slide = undefined;
    this.#motion = 'instant';
    this.#resolve();
    return remaining;
  }

  /** Call at the start of each pass. */
  advance(): void {
    const now = performance.now();
    if (!this.hasStarted) this.#startTime = now;
    if (this.#motion === 'instant' || document.hidden) this.progress = 1;
    else if (this.#slide) this.progress = Number(this.#slide.playState === 'finished');
    else if (this.#motion === 'scroll') {
      this.progress = Math.min(1, (now - this.#startTime) / DURATION_MS);
    }
  }

  /** `limit` keeps an offset in range, and `current` is where the viewport would otherwise be. */
  offset(limit: (offset: number) => number, current: Goal): number {
    const target = limit(this.#goal());
    if (Number.isNaN(this.#distance)) {
      const longest = LONGEST_APPROACH * this.#port.size;
      this.#distance = clamp(target - current(), -longest, longest);
    }
    if (!(Math.abs(this.#distance) >= 1)) this.progress = 1;
    if (this.progress === 1) return target;
    if (this.#motion === 'scroll') return target - this.#distance * (1 - this.progress) ** 3;
    this.#slide ??= this.#startSlide();
    return target;
  }

  #startSlide(): Animation {
    const { axis, rtl, dom } = this.#port;
    const distance = this.#distance;
    const from = axis.horizontal ? `${rtl ? -distance : distance}px 0` : `0 ${distance}px`;
    const timing = { duration: DURATION_MS, easing: EASING };
    const animation = dom.layer.animate({ translate: [from, '0 0'] }, timing);
    animation.onfinish = this.#onSlideEnd;
    return animation;
  }
}
