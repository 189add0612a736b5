import { OwnedAttributes } from '../../core/access/owned-attributes.js';
import { Controller } from '../../core/controller.js';
import { itemOfEvent } from '../../core/event-origin.js';
import { isPending } from '../../model/pending.js';
import type { ItemDetail } from '../../model/types.js';
import type { LiveCell } from '../../viewport/types.js';

/** Asks the app's `isDisabled`, and marks the cells that it names. */
export class DisabledController extends Controller {
  readonly phase = 'state';
  readonly #attributes = new OwnedAttributes();
  readonly #marked = new WeakSet<Element>();
  /** A test that throws would do so for every item, and once for each model is enough. */
  #hasFailed = false;

  includes(item: ItemDetail): boolean {
    try {
      return !isPending(item.id) && !!this.host.isDisabled?.(item);
    } catch (error) {
      if (!this.#hasFailed) this.collection.report(error, 'selection');
      this.#hasFailed = true;
      return false;
    }
  }

  modelChanged(): void {
    this.#hasFailed = false;
  }

  /** A disabled cell that is a link leads nowhere. */
  handleInput(event: Event): void {
    const cell = event.type === 'click' && itemOfEvent(this.collection, event);
    if (cell && this.#marked.has(cell.element)) event.preventDefault();
  }

  cellPlaced(cell: LiveCell): void {
    this.#mark(cell, !!this.host.isDisabled && cell.kind === 'cell' && this.includes(cell.detail));
  }

  cellReleased(cell: LiveCell): void {
    this.#mark(cell, false);
  }

  #mark({ element }: LiveCell, isDisabled: boolean): void {
    if (isDisabled === this.#marked.has(element)) return;
    if (!this.#marked.delete(element)) this.#marked.add(element);
    this.#attributes.replace(element, isDisabled ? { disabled: '', 'aria-disabled': 'true' } : {});
  }
}
