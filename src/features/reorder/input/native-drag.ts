import { Listeners, windowOf } from '../../../viewport/dom.js';
import type { LiveCell } from '../../../viewport/types.js';
import { Drag, type Context, type Gesture } from '../drag.js';
import { drop } from '../drop.js';
import { Preview } from '../feedback/preview.js';
import type { Point } from '../geometry.js';
import { guard } from '../hooks.js';
import type { Spot } from '../model/spot.js';
import type { ReorderHooks } from '../types.js';

/** Safari and Firefox start no drag that has no data. */
const OWN_TYPE = 'application/x-ss-collection-view';

/** Items of this view that the browser is carrying, so that they can leave it. */
export class NativeDrag implements Gesture {
  /** A page has one such drag at a time. */
  static #current: NativeDrag | undefined;
  readonly origin: Point;
  /** What a drop in the view itself shows. It must be one that the drag allows. */
  readonly effect: DataTransfer['dropEffect'];
  readonly #context: Context;
  readonly #drag: Drag;
  readonly #box: DOMRect;
  readonly #preview: Preview;
  readonly #listeners = new Listeners();
  readonly #onEnd: () => void;
  readonly #timer: number;
  #isTaken = Promise.resolve(true);

  /** The browser calls a drop a move even if the view under it then refuses the data, or fails. */
  static awaitVerdict(isTaken: Promise<boolean>): void {
    if (NativeDrag.#current) NativeDrag.#current.#isTaken = isTaken;
  }

  /** Returns false, and stops the browser's drag, if there is nothing to carry. */
  static start(
    context: Context,
    cell: LiveCell,
    event: DragEvent,
    origin: Point,
    onEnd: () => void,
  ): boolean {
    const { collection, view } = context;
    const transfer = event.dataTransfer!;
    context.gesture?.cancel();
    const drag = Drag.pickUp(context, cell, 'pointer');
    // The press may have been on a link or an image, which brings data of its own.
    transfer.clearData();
    transfer.effectAllowed = 'copyMove';
    const answer =
      drag && guard(collection, () => ({ onDropped: view.dragOut!(transfer, drag.items.details) }));
    if (!drag || !answer) {
      event.preventDefault();
      return false;
    }
    if (!transfer.types.length) transfer.setData(OWN_TYPE, ' ');
    new NativeDrag(context, drag, cell, event, origin, onEnd).#watch(event, answer.onDropped);
    return true;
  }

  private constructor(
    context: Context,
    drag: Drag,
    { element }: LiveCell,
    event: DragEvent,
    origin: Point,
    onEnd: () => void,
  ) {
    const transfer = event.dataTransfer!;
    const allows = (effect: string): boolean =>
      transfer.effectAllowed === 'all' || transfer.effectAllowed.toLowerCase().includes(effect);
    this.origin = origin;
    this.effect = (['move', 'copy', 'link'] as const).find(allows) ?? 'move';
    this.#context = context;
    this.#drag = drag;
    this.#onEnd = onEnd;
    this.#box = element.getBoundingClientRect();
    this.#preview = new Preview(context.collection, element, drag.items, origin);
    const { left, top } = this.#preview.element.getBoundingClientRect();
    transfer.setDragImage(this.#preview.element, origin.x - left, origin.y - top);
    context.gesture = NativeDrag.#current = this;
    // The browser takes its picture after this event.
    this.#timer = setTimeout(() => {
      this.#preview.remove();
      this.update();
    });
  }

  update(): void {
    if (!this.#drag.update()) this.cancel();
  }

  drop(spot: Spot | undefined, { x, y }: Point): void {
    const { left, top, width, height } = this.#box;
    const from = new DOMRect(left + x - this.origin.x, top + y - this.origin.y, width, height);
    this.#end();
    drop(this.#context, this.#drag, spot, from);
  }

  cancel(): void {
    this.#end();
    this.#sayCancelled();
  }

  #sayCancelled(): void {
    this.#context.announcer.say((labels) => labels.reorderCancelled);
  }

  #watch(start: DragEvent, onDropped: ReturnType<Required<ReorderHooks>['dragOut']>): void {
    const source = start.composedPath()[0] as Node;
    // On the node itself, which an update may take off the page.
    this.#listeners.on(source, 'dragend', ({ dataTransfer }) => {
      const effect = dataTransfer!.dropEffect;
      if (effect === 'none') return this.cancel();
      this.#end();
      void this.#isTaken.then((isTaken) => {
        if (!isTaken) return this.#sayCancelled();
        if (typeof onDropped === 'function') {
          guard(this.#context.collection, () => onDropped(effect));
        }
      });
    });
    // Not every browser tells such a node. There are no pointer events while the drag lasts.
    this.#listeners.on(windowOf(this.#context.view), 'pointermove', ({ buttons }) => {
      if (!buttons && !source.isConnected) this.cancel();
    });
    this.#listeners.on(windowOf(this.#context.view), 'pointerdown', () => this.cancel(), {
      capture: true,
    });
  }

  #end(): void {
    this.#context.gesture = undefined;
    if (NativeDrag.#current === this) NativeDrag.#current = undefined;
    clearTimeout(this.#timer);
    this.#listeners.clear();
    this.#preview.remove();
    this.#drag.end();
    this.#onEnd();
  }
}
