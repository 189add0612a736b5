import { refuse } from '../model/errors.js';
import type { ItemHandle } from '../model/item-handle.js';
import { itemGoal } from '../viewport/goals.js';
import type { ScrollToItemOptions } from './api.js';
import { Controller } from './controller.js';
import type { ItemMove } from './feature.js';
import type { Internals } from './internals.js';

/** Scrolls to items. A feature may take a move over, or add a rail's to it. */
export class ScrollController extends Controller<Internals> {
  readonly phase = 'position';
  move: ItemMove | undefined;

  async scrollTo(
    handle: ItemHandle,
    { align = 'start', behavior, offset = 0 }: ScrollToItemOptions,
  ): Promise<void> {
    if (!['start', 'center', 'end', 'nearest'].includes(align)) {
      refuse('align', '"start", "center", "end" or "nearest"', align);
    }
    if (!Number.isFinite(offset)) refuse('offset', 'a number', offset);
    const { collection } = this;
    const { root } = collection;
    const animated = behavior === 'smooth';
    let arrival: Promise<void> | undefined;
    collection.applyProperties();
    this.move = { handle, align, offset, animated, waitFor: (other) => void (arrival = other) };
    await (collection.observers.ask('moveToItem', this.move) ??
      root.moveTo(itemGoal(root, handle, align, offset), animated));
    await arrival;
    await collection.whenSettled();
  }

  passEnded(): void {
    if (this.collection.isShown && !this.collection.root.isMoving) this.move = undefined;
  }
}
