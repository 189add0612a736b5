import { elementsOf } from '../../../core/event-origin.js';
import { followTouch } from '../../../core/gestures.js';
import { ACTIVE, Listeners, windowOf } from '../../../viewport/dom.js';
import type { Context } from '../drag.js';
import { pointOf, type Point } from '../geometry.js';
import { pointerGripOf } from '../grip.js';
import { prevent, type Input } from './input.js';
import { PointerDrag } from './pointer-drag.js';

/** Shorter than the browsers' own long press, which would open a menu or select text. */
const LONG_PRESS_MS = 350;
/** A finger that moves further than this while it waits is scrolling. */
const SLOP = 10;

/** Drags with a finger. It uses touch events, as only they can stop a scroll after a long press. */
export class TouchInput implements Input {
  readonly #context: Context;
  readonly #press = new Listeners();
  #timer = 0;
  #drag: PointerDrag | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  listen(listeners: Listeners): void {
    const { content } = this.#context.collection.dom;
    listeners.on(content, 'touchstart', (event) => this.#onTouch(event), ACTIVE);
    // Safari lets a move be prevented only if there was such a listener before the touch began.
    listeners.on(content, 'touchmove', (event) => this.#drag && prevent(event), ACTIVE);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#press.clear();
    this.#context.collection.dom.root.classList.remove('gripped');
    this.#drag?.cancel();
    this.#drag = undefined;
  }

  #onTouch(start: TouchEvent): void {
    const { collection } = this.#context;
    if (this.#drag && start.touches.length > 1) return prevent(start);
    this.stop();
    const grip = start.touches.length === 1 && pointerGripOf(collection, start);
    if (!grip) return;
    const { identifier } = start.touches[0];
    const origin = pointOf(start.touches[0]);
    const pickUp = (): void => {
      this.#drag = PointerDrag.start(this.#context, grip.cell, origin);
      if (!this.#drag) this.stop();
    };
    const follow = (handle: (event: TouchEvent, point: Point) => void) => (event: TouchEvent) => {
      const touch = [...event.changedTouches].find((one) => one.identifier === identifier);
      if (touch) handle(event, pointOf(touch));
    };

    const [touched] = elementsOf(start);
    const onMove = follow((event, point) => this.#onMove(event, point, origin));
    const onLift = follow((event) => this.#onLift(event));
    followTouch(this.#press, touched, 'touchmove', onMove);
    followTouch(this.#press, touched, 'touchend', onLift);
    followTouch(this.#press, touched, 'touchcancel', () => this.stop());
    this.#press.on(windowOf(this.#context.view), 'contextmenu', prevent, ACTIVE);
    this.#press.on(windowOf(this.#context.view), 'dragstart', prevent, ACTIVE);
    collection.dom.root.classList.add('gripped');
    if (grip.isOnHandle) {
      prevent(start);
      pickUp();
    } else this.#timer = setTimeout(pickUp, LONG_PRESS_MS);
  }

  #onMove(event: TouchEvent, point: Point, origin: Point): void {
    if (!this.#drag) {
      if (Math.hypot(point.x - origin.x, point.y - origin.y) > SLOP) this.stop();
      return;
    }
    // The browser is scrolling already, and will not give the finger back.
    if (!event.cancelable) return this.stop();
    event.preventDefault();
    this.#drag.moveTo(point);
  }

  #onLift(event: TouchEvent): void {
    // This keeps the click from being sent.
    if (this.#drag) prevent(event);
    this.#drag?.drop();
    this.stop();
  }
}
