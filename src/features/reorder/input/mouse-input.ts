import { ACTIVE, Listeners, windowOf } from '../../../viewport/dom.js';
import type { LiveCell } from '../../../viewport/types.js';
import type { Context } from '../drag.js';
import { pointOf } from '../geometry.js';
import { pointerGripOf } from '../grip.js';
import { guard, hasHook } from '../hooks.js';
import { prevent, type Input } from './input.js';
import type { NativeInput } from './native-input.js';
import { PointerDrag } from './pointer-drag.js';

/** A press that moves less than this is a click. */
const SLOP = 5;
const CAPTURE = { ...ACTIVE, capture: true };

/** Drags with a mouse, or with a pen that acts as one. */
export class MouseInput implements Input {
  readonly #context: Context;
  readonly #native: NativeInput;
  readonly #press = new Listeners();
  readonly #click = new Listeners();
  #clickTimer = 0;
  #drag: PointerDrag | undefined;

  constructor(context: Context, native: NativeInput) {
    this.#context = context;
    this.#native = native;
  }

  listen(listeners: Listeners): void {
    const { content } = this.#context.collection.dom;
    // On the content, so that a cell's own listeners come before and dragging to scroll comes after.
    listeners.on(content, 'pointerdown', (event) => this.#onPress(event), ACTIVE);
  }

  stop(): void {
    this.#release();
    this.#click.clear();
    clearTimeout(this.#clickTimer);
  }

  #onPress(press: PointerEvent): void {
    const { collection, view } = this.#context;
    if (press.pointerType === 'touch' || press.button) return;
    this.#release();
    const cell = pointerGripOf(collection, press)?.cell;
    if (!cell) return;
    // A rail or a carousel would take the drag, and scroll.
    if (cell.section.viewport.owner ?? collection.settings.paging) press.preventDefault();
    const canLeave = cell.kind === 'cell' && guard(collection, () => hasHook(view, 'dragOut'));
    if (canLeave) return this.#native.arm(cell, press);

    const on = this.#press.on.bind(this.#press);
    collection.dom.root.classList.add('held');
    on(
      windowOf(this.#context.view),
      'pointermove',
      (event) => this.#onMove(event, press, cell),
      CAPTURE,
    );
    on(
      windowOf(this.#context.view),
      'pointerup',
      (event) => this.#onRelease(event, press),
      CAPTURE,
    );
    on(windowOf(this.#context.view), 'pointercancel', () => this.#release(), CAPTURE);
    // A pen that can scroll is dealt with as a finger.
    on(windowOf(this.#context.view), 'touchstart', () => this.#drag ?? this.#release(), {
      capture: true,
    });
    // A link or an image would start a drag of its own.
    on(windowOf(this.#context.view), 'dragstart', prevent, CAPTURE);
  }

  #onMove(event: PointerEvent, press: PointerEvent, cell: LiveCell): void {
    if (event.pointerId !== press.pointerId) return;
    // The release went to something else, such as a context menu.
    if (!(event.buttons & 1)) return this.#release();
    if (!this.#drag) {
      if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < SLOP) return;
      this.#drag = PointerDrag.start(this.#context, cell, pointOf(press));
      if (!this.#drag) return this.#release();
      // Otherwise a frame would swallow the moves, and whatever is passed over would light up.
      if (event.isTrusted) this.#context.collection.dom.frame.setPointerCapture(event.pointerId);
    }
    this.#drag.moveTo(pointOf(event));
  }

  #onRelease(event: PointerEvent, press: PointerEvent): void {
    if (event.pointerId !== press.pointerId) return;
    const drag = this.#drag;
    if (drag) this.#swallowClick();
    drag?.moveTo(pointOf(event));
    drag?.drop();
    this.#release();
  }

  #release(): void {
    this.#press.clear();
    this.#context.collection.dom.root.classList.remove('held');
    this.#drag?.cancel();
    this.#drag = undefined;
  }

  /** The browser sends a click after any release. It must not select, or follow a link. */
  #swallowClick(): void {
    const swallow = (event: Event): void => {
      if (!event.isTrusted) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    this.#click.on(windowOf(this.#context.view), 'click', swallow, CAPTURE);
    this.#click.on(windowOf(this.#context.view), 'pointerdown', () => this.#click.clear(), CAPTURE);
    clearTimeout(this.#clickTimer);
    this.#clickTimer = setTimeout(() => this.#click.clear());
  }
}
