import { Listeners } from './dom.js';

const POLL_MS = 50;
/** How long the position must rest, after `scrollend`, for the scroll to count as over. */
const REST_AFTER_END_MS = 40;
/** With no such event. Fingers resting on a trackpad are quiet too, so wait longer if one may come. */
const REST_MS = 150;
const REST_AWAITING_END_MS = 1000;

/** Knows whether the user is still scrolling, momentum and resting fingers included. */
export class ScrollActivity {
  isScrolling = false;
  isTouching = false;
  /** A mouse drag is moving the content. */
  isDragging = false;
  readonly #onChange: () => void;
  readonly #listeners = new Listeners();
  #lastMoveTime = 0;
  #hasEnded = false;
  #timer = 0;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get isUserActive(): boolean {
    return this.isScrolling || this.isDragging;
  }

  listenTo(target: EventTarget): void {
    const listeners = this.#listeners;
    listeners.clear();
    listeners.on(target, 'scroll', this.#onChange);
    listeners.on(target, 'scrollend', () => (this.#hasEnded = true));
    listeners.on(target, 'touchstart', (event) => {
      this.isTouching = true;
      // A touch ends on the node where it began, even if recycling has taken that off the page.
      const touched = event.composedPath()[0];
      for (const name of ['touchend', 'touchcancel'] as const) {
        touched.addEventListener(name, this.#onTouchEnd, { once: true, passive: true });
      }
    });
  }

  noteMove(): void {
    this.isScrolling = true;
    this.#hasEnded = false;
    this.#lastMoveTime = performance.now();
    this.#timer ||= setInterval(() => this.#checkForRest(), POLL_MS);
  }

  /** The scroll is over, or something else has taken charge of the position. */
  end(): void {
    clearInterval(this.#timer);
    this.#timer = 0;
    this.isScrolling = false;
  }

  stop(): void {
    this.end();
    this.#listeners.clear();
    this.isTouching = this.isDragging = false;
  }

  readonly #onTouchEnd = (event: Event): void => {
    this.isTouching = (event as TouchEvent).touches.length > 0;
    this.#lastMoveTime = performance.now();
  };

  #checkForRest(): void {
    const withoutEnd = 'onscrollend' in window ? REST_AWAITING_END_MS : REST_MS;
    const rest = this.#hasEnded ? REST_AFTER_END_MS : withoutEnd;
    if (this.isTouching || performance.now() - this.#lastMoveTime < rest) return;
    this.end();
    this.#onChange();
  }
}
