import { ACTIVE, Listeners, windowOf } from '../../../viewport/dom.js';
import type { LiveCell } from '../../../viewport/types.js';
import { Aim } from '../aim.js';
import { Drag, type Context, type Gesture } from '../drag.js';
import { drop } from '../drop.js';
import { Preview } from '../feedback/preview.js';
import type { Point } from '../geometry.js';
import type { TrackedItems } from '../model/tracked-items.js';
import { SectionDrag } from '../sections/section-drag.js';

/** Items, or a section, that a mouse or a finger is carrying. */
export class PointerDrag implements Gesture {
  readonly #context: Context;
  readonly #drag: Drag | SectionDrag;
  readonly #preview: Preview;
  readonly #aim: Aim;
  readonly #listeners = new Listeners();
  #count: number | undefined;

  static start(context: Context, cell: LiveCell, origin: Point): PointerDrag | undefined {
    context.gesture?.cancel();
    const drag = (cell.kind === 'header' ? SectionDrag : Drag).pickUp(context, cell, 'pointer');
    return drag && new PointerDrag(context, drag, cell, origin);
  }

  private constructor(context: Context, drag: Drag | SectionDrag, cell: LiveCell, origin: Point) {
    const { collection, indicator } = context;
    this.#context = context;
    this.#drag = drag;
    this.#count = this.#items?.all.length;
    this.#preview = new Preview(collection, cell.element, this.#items, origin);
    this.#aim = new Aim(
      collection,
      indicator,
      origin,
      drag instanceof Drag ? undefined : drag.target,
    );
    context.gesture = this;
    drag.update();
    collection.dom.frame.classList.add('carrying');
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      // A dialog around the view must not close as well.
      event.preventDefault();
      event.stopImmediatePropagation();
      this.cancel();
    };
    this.#listeners.on(windowOf(context.view), 'keydown', onKey, { ...ACTIVE, capture: true });
    this.#listeners.on(windowOf(context.view), 'blur', () => this.cancel());
  }

  get #items(): TrackedItems | undefined {
    return this.#drag instanceof Drag ? this.#drag.items : undefined;
  }

  moveTo(point: Point): void {
    this.#aim.point = point;
    this.#preview.moveTo(point);
  }

  update(): void {
    const drag = this.#drag;
    if (!drag.update()) return this.cancel();
    if (this.#items?.all.length !== this.#count) {
      this.#count = this.#items?.all.length;
      this.#preview.render(drag.leadCell?.element, this.#items);
    }
    this.#aim.update();
  }

  drop(): void {
    const { spot } = this.#aim;
    const from = this.#preview.element.getBoundingClientRect();
    if (!this.#end()) return;
    if (this.#drag instanceof Drag) drop(this.#context, this.#drag, spot, from);
    else this.#drag.drop(spot, from);
  }

  cancel(): void {
    if (this.#end()) this.#context.announcer.say((labels) => labels.reorderCancelled);
  }

  /** Returns false if it was over already: Escape ends a drag while the pointer is still down. */
  #end(): boolean {
    const context = this.#context;
    if (context.gesture !== this) return false;
    context.gesture = undefined;
    context.collection.dom.frame.classList.remove('carrying');
    this.#listeners.clear();
    this.#aim.stop();
    this.#preview.remove();
    this.#drag.end();
    return true;
  }
}
