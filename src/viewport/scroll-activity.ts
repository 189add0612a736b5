import { Listeners } from './dom.js';
import type { PassScheduler } from './pass-scheduler.js';

const TOUCH_ENDS = ['touchend', 'touchcancel'] as const;
const POLL_MS = 50;
/** Moves this close together are in successive frames. */
const FRAME_GAP_MS = 40;
/** How long the position must rest for a scroll to count as over. */
const REST_MS = 100;
/**
 * The same before `scrollend`, which does not come for every kind of move, nor in every browser.
 * A busy page can stall a smooth scroll for many frames, and to take that for its end would stop it.
 */
const REST_BEFORE_END_MS = 1000;

/** A scroll that starts this soon after the wheel or a key is the user's own. */
const INPUT_LAG_MS = 200;
/** These keys send the browser to a place, as a link does. Any other takes a step. */
const AIMING_KEYS = ['Home', 'End', 'Enter'];

/** Knows whether the user is still scrolling, momentum and resting fingers included. */
export class ScrollActivity {
  isScrolling = false;
  /**
   * The user is scrolling in every frame. Moving a cell's slot makes the browser build its boxes
   * again, so in a rush reading order waits. It is put right as soon as the scroll pauses.
   */
  isRushing = false;
  /** This scroll comes from the wheel, a finger or a key. */
  isByHand = false;
  /** A mouse drag is moving the content. */
  isDragging = false;
  /** How many moves this scroll has made, if it is one that the browser makes towards a fixed place. */
  aimedMoves = 0;
  /** Called when such a scroll has arrived. */
  onArrival: (() => void) | undefined;
  readonly #scheduler: PassScheduler;
  readonly #listeners = new Listeners();
  #isTouching = false;
  #lastMoveTime = -Infinity;
  #awaitsEndEvent = false;
  #hasEnded = false;
  #lastInputTime = -Infinity;
  #timer = 0;

  constructor(scheduler: PassScheduler) {
    this.#scheduler = scheduler;
  }

  get isUserActive(): boolean {
    return this.isScrolling || this.isDragging;
  }

  listenTo(target: EventTarget): void {
    const listeners = this.#listeners;
    listeners.clear();
    this.#awaitsEndEvent = false;
    listeners.on(target, 'scroll', () => this.#scheduler.request());
    listeners.on(target, 'scrollend', () => {
      this.#hasEnded = this.#awaitsEndEvent;
      if (this.aimedMoves) this.onArrival?.();
      this.aimedMoves = 0;
    });
    const noteInput = (): void => void (this.#lastInputTime = performance.now());
    listeners.on(target, 'wheel', noteInput);
    listeners.on(target, 'keydown', ({ key }) => AIMING_KEYS.includes(key) || noteInput());
    // The middle button scrolls for as long as the mouse is held away.
    listeners.on(target, 'mousedown', ({ button }) => (this.isByHand ||= button === 1));
    listeners.on(target, 'touchstart', (event) => {
      this.#isTouching = true;
      // Once recycling has taken its node off the page, a touch ends there or around it, by browser.
      const touched = event.composedPath()[0];
      for (const name of TOUCH_ENDS) {
        touched.addEventListener(name, this.#onTouchEnd, { once: true, passive: true });
      }
    });
    for (const name of TOUCH_ENDS) listeners.on(target, name, this.#onTouchEnd);
  }

  /** For a viewport that acts on the end of a scroll: fingers resting on a trackpad are quiet too. */
  awaitEndEvents(): void {
    this.#awaitsEndEvent = reportsScrollEnd();
  }

  /** `mayBeAimed` is false where the viewport has places of its own to rest at. */
  noteMove(mayBeAimed: boolean): void {
    const now = performance.now();
    this.isByHand ||= this.#isTouching || now - this.#lastInputTime < INPUT_LAG_MS;
    this.aimedMoves = mayBeAimed && !this.isByHand ? this.aimedMoves + 1 : 0;
    this.isScrolling = true;
    this.isRushing = now - this.#lastMoveTime < FRAME_GAP_MS;
    this.#hasEnded = false;
    this.#lastMoveTime = now;
    this.#timer ||= setInterval(() => this.#checkForRest(), POLL_MS);
  }

  /** Asks for the pass that restores reading order, if one is owed. */
  endRush(): void {
    if (this.isRushing) this.#scheduler.invalidate();
    this.isRushing = false;
  }

  /** The scroll is over, or something else has taken charge of the position. */
  end(): void {
    clearInterval(this.#timer);
    this.#timer = 0;
    this.isScrolling = this.isRushing = this.isByHand = false;
    this.aimedMoves = 0;
  }

  stop(): void {
    this.end();
    this.#listeners.clear();
    this.#isTouching = this.isDragging = false;
  }

  readonly #onTouchEnd = (event: Event): void => {
    this.#isTouching = (event as TouchEvent).touches.length > 0;
    this.#lastMoveTime = performance.now();
  };

  #checkForRest(): void {
    const quiet = performance.now() - this.#lastMoveTime;
    const wanted = this.#hasEnded
      ? FRAME_GAP_MS
      : this.#awaitsEndEvent || this.aimedMoves
        ? REST_BEFORE_END_MS
        : REST_MS;
    if (quiet >= FRAME_GAP_MS) this.endRush();
    if (this.#isTouching || quiet < wanted) return;
    this.end();
    this.#scheduler.invalidate();
  }
}

export function reportsScrollEnd(): boolean {
  return 'onscrollend' in window;
}
