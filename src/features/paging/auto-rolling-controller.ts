import { Controller } from '../../core/controller.js';
import type { Collection } from '../../core/feature.js';
import { Listeners, prefersReducedMotion, windowOf } from '../../viewport/dom.js';
import type { Viewport } from '../../viewport/types.js';
import type { PageLifecycleController } from './page-lifecycle-controller.js';
import type { Pager } from './pager.js';
import type { Pagers } from './pagers.js';
import { PerCarousel } from './per-carousel.js';

/** Turns the pages of each auto-rolling carousel on a timer of its own. */
export class AutoRollingController extends Controller {
  readonly phase = 'late';
  readonly #rollers: PerCarousel<Roller>;
  /** What the user chose with the pause button, which outlasts a rail's time on screen. */
  readonly #paused = new WeakMap<Pager, boolean>();

  constructor(collection: Collection, pagers: Pagers, lifecycle: PageLifecycleController) {
    super(collection);
    const mayRoll = (pager: Pager): boolean => !this.isPaused(pager) && lifecycle.isOnScreen(pager);
    this.#rollers = new PerCarousel(
      pagers,
      (pager, viewport) => new Roller(collection, pager, viewport, () => mayRoll(pager)),
      (pager) => pager.settings.autoRolling,
    );
  }

  isPaused(pager: Pager): boolean {
    return this.#paused.get(pager) ?? prefersReducedMotion();
  }

  isRolling(pager: Pager): boolean {
    return !!this.#rollers.get(pager)?.isRolling;
  }

  togglePause(pager: Pager): void {
    this.#paused.set(pager, !this.isPaused(pager));
    // Whoever presses play is hovering or has the focus there, and still wants it to roll.
    this.#rollers.get(pager)?.holds.clear();
    this.collection.invalidate();
  }

  override hostDisconnected(): void {
    this.#rollers.clear();
  }

  passEnded(): void {
    this.#rollers.update();
  }
}

class Roller {
  readonly holds = new Set<'hover' | 'focus' | 'press'>();
  isRolling = false;
  readonly #pager: Pager;
  readonly #viewport: Viewport;
  readonly #mayRoll: () => boolean;
  readonly #listeners = new Listeners();
  #timer = 0;
  #isDue = false;
  /** The timer starts again when either of these changes. */
  #manualMoves = 0;
  #interval = 0;

  constructor(collection: Collection, pager: Pager, viewport: Viewport, mayRoll: () => boolean) {
    const { frame } = viewport.port.dom;
    const listeners = this.#listeners;
    this.#pager = pager;
    this.#viewport = viewport;
    this.#mayRoll = mayRoll;
    if (frame.matches(':focus-within')) this.holds.add('focus');
    if (frame.matches(':hover') && matchMedia('(hover)').matches) this.holds.add('hover');
    listeners.on(frame, 'pointerenter', (event) =>
      this.#hold('hover', event.pointerType !== 'touch'),
    );
    listeners.on(frame, 'pointerleave', () => this.#hold('hover', false));
    listeners.on(frame, 'pointerdown', () => this.#hold('press', true));
    // A tap moves the focus after the finger lifts, between mouse events of its own.
    listeners.on(frame, 'mousedown', () => this.#hold('press', true));
    for (const name of ['pointerup', 'pointercancel', 'mouseup', 'dragend'] as const) {
      listeners.on(windowOf(frame), name, () => this.#hold('press', false), { capture: true });
    }
    // Focus left behind by a click would stop the carousel for good, with nothing to show why.
    listeners.on(frame, 'focusin', (event) => {
      const isTyping = (event.composedPath()[0] as Element).matches(':focus-visible');
      this.#hold('focus', isTyping || !(this.holds.has('press') || collection.isMovingFocus));
    });
    listeners.on(frame, 'focusout', () => this.#hold('focus', false));
  }

  update(): void {
    const pager = this.#pager;
    const { activity, isAtRest, port } = this.#viewport;
    const { autoRollingInterval } = pager.settings;
    // Removing the focused element fires no focusout.
    if (!port.dom.frame.matches(':focus-within')) this.holds.delete('focus');
    const isHeld = this.holds.size > 0 || activity.isUserActive;
    this.isRolling = !isHeld && this.#mayRoll() && pager.canTurn(1);
    const restarts =
      pager.manualMoves !== this.#manualMoves || autoRollingInterval !== this.#interval;
    this.#manualMoves = pager.manualMoves;
    this.#interval = autoRollingInterval;
    if (!this.isRolling || restarts) this.#clear();
    // Waiting for rest gives a full interval after a move, and lets every page fire its events.
    if (!this.isRolling || !isAtRest) return;
    if (this.#isDue) {
      this.#clear();
      void pager.turn(1, false);
    }
    this.#timer ||= setTimeout(() => {
      this.#isDue = true;
      this.#viewport.screen.invalidate();
    }, autoRollingInterval * 1000);
  }

  stop(): void {
    this.#clear();
    this.#listeners.clear();
  }

  #hold(reason: 'hover' | 'focus' | 'press', isOn: boolean): void {
    if (isOn === this.holds.has(reason)) return;
    if (isOn) this.holds.add(reason);
    else this.holds.delete(reason);
    this.#viewport.screen.invalidate();
  }

  #clear(): void {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#isDue = false;
  }
}
