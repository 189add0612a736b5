import { isElement } from '../../../cells/nodes.js';
import { ACTIVE, flatParent, Listeners, setAttribute, windowOf } from '../../../viewport/dom.js';
import type { LiveCell } from '../../../viewport/types.js';
import { Aim } from '../aim.js';
import type { Context, Gesture } from '../drag.js';
import { acceptsDrop, dropIn } from '../drop-in.js';
import { pointOf } from '../geometry.js';
import type { Input } from './input.js';
import { NativeDrag } from './native-drag.js';

/** The browser's own drag and drop, which alone can carry data to and from other places. */
export class NativeInput implements Input {
  readonly #context: Context;
  readonly #press = new Listeners();
  readonly #hover = new Listeners();
  #disarm: (() => void) | undefined;
  #aim: Aim | undefined;
  /** Stands for a drag that began elsewhere, while it is over the view. */
  readonly #visitor: Gesture = { update: () => this.#aim?.update(), cancel: () => this.#leave() };

  constructor(context: Context) {
    this.#context = context;
  }

  listen(listeners: Listeners): void {
    const { frame } = this.#context.collection.dom;
    listeners.on(frame, 'dragenter', (event) => this.#onOver(event), ACTIVE);
    listeners.on(frame, 'dragover', (event) => this.#onOver(event), ACTIVE);
    listeners.on(frame, 'drop', (event) => this.#onDrop(event), ACTIVE);
  }

  stop(): void {
    this.#release();
    this.#leave();
  }

  /** Lets the browser drag a cell for as long as it is pressed. */
  arm(cell: LiveCell, press: PointerEvent): void {
    const { element } = cell;
    this.#release();
    const own = element.getAttribute('draggable') ?? false;
    element.draggable = true;
    this.#disarm = () => setAttribute(element, 'draggable', own);
    const onStart = (event: DragEvent): void => {
      if (event.defaultPrevented) return;
      const onEnd = (): void => this.stop();
      if (!NativeDrag.start(this.#context, cell, event, pointOf(press), onEnd)) this.#release();
    };
    this.#press.on(element, 'dragstart', onStart, ACTIVE);
    this.#press.on(windowOf(this.#context.view), 'pointerup', () => this.#release(), {
      capture: true,
    });
    this.#press.on(windowOf(this.#context.view), 'touchstart', () => this.#release(), {
      capture: true,
    });
  }

  get #ownDrag(): NativeDrag | undefined {
    const { gesture } = this.#context;
    return gesture instanceof NativeDrag ? gesture : undefined;
  }

  #onOver(event: DragEvent): void {
    const context = this.#context;
    const own = this.#ownDrag;
    // Something in a cell, such as a nested view, may want the drop for itself.
    if (event.defaultPrevented || !(own ?? acceptsDrop(context, event))) return this.#leave();
    event.preventDefault();
    if (own) event.dataTransfer!.dropEffect = own.effect;
    if (!this.#aim) {
      if (!own) context.gesture?.cancel();
      context.gesture ??= this.#visitor;
      this.#aim = new Aim(context.collection, context.indicator, own?.origin ?? pointOf(event));
    }
    this.#aim.point = pointOf(event);
    this.#watchForLeaving(event.composedPath()[0]);
  }

  /**
   * A move to another element leaves the last one only after it has entered the next. So a leave
   * from the latest is real, and it is heard there even if recycling took that off the page.
   */
  #watchForLeaving(target: EventTarget): void {
    this.#hover.clear();
    const onLeave = (event: DragEvent): void => {
      // A move within a cell's shadow tree sends no dragenter out of it.
      if (event.composedPath()[0] === target && !this.#holds(event.relatedTarget)) this.#leave();
    };
    this.#hover.on(target, 'dragleave', onLeave);
    this.#hover.on(windowOf(this.#context.view), 'dragend', () => this.#leave(), { capture: true });
    // There are no pointer events during a drag, so one means that its end was missed.
    this.#hover.on(
      windowOf(this.#context.view),
      'pointermove',
      ({ buttons }) => buttons || this.#leave(),
    );
  }

  #holds(target: EventTarget | null): boolean {
    let node = isElement(target) ? target : undefined;
    while (node && node !== this.#context.collection.dom.frame) node = flatParent(node);
    return !!node;
  }

  #onDrop(event: DragEvent): void {
    const aim = this.#aim;
    if (aim) aim.point = pointOf(event);
    const spot = aim?.spot;
    this.#leave();
    if (!aim || event.defaultPrevented) return;
    event.preventDefault();
    if (this.#ownDrag) this.#ownDrag.drop(spot, aim.point);
    else NativeDrag.awaitVerdict(dropIn(this.#context, event.dataTransfer!, spot));
  }

  #leave(): void {
    if (this.#context.gesture === this.#visitor) this.#context.gesture = undefined;
    this.#hover.clear();
    this.#aim?.stop();
    this.#aim = undefined;
  }

  #release(): void {
    this.#press.clear();
    this.#disarm?.();
    this.#disarm = undefined;
  }
}
