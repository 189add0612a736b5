import { Controller } from '../../core/controller.js';
import type { ModelChange } from '../../core/feature.js';
import { EMPTY } from '../../layout/types.js';
import { ItemHandle } from '../../model/item-handle.js';
import { placeGoal } from '../../viewport/goals.js';
import type { Goal } from '../../viewport/move.js';
import type { LiveCell, Viewport, Wishes } from '../../viewport/types.js';

/** Keeps a node where it is on screen while it opens or closes. */
export class PlaceKeeper extends Controller {
  readonly phase = 'position';
  #hold: Goal | undefined;
  /** Empty room after the last row, without which a close would pull the node down. Scrolling back uses it up. */
  #room = 0;

  /** Call before the model changes. */
  keep({ sectionIndex, item, frame, section, isVisible }: LiveCell): void {
    const { root, shownModel } = this.collection;
    if (!isVisible || section.viewport !== root || root.offset < EMPTY) return;
    const handle = new ItemHandle(shownModel.sections, { section: sectionIndex, item });
    this.#hold = placeGoal(root.layout, handle, frame.start - root.offset);
  }

  modelChanged(change: ModelChange): void {
    if (change !== 'replace' && change !== 'restart') return;
    this.#hold = undefined;
    this.#room = 0;
  }

  viewportWillPlan(viewport: Viewport, wishes: Wishes): void {
    if (viewport.owner) return;
    if (viewport.scrolledBy) this.#hold = undefined;
    const { layout, port } = viewport;
    const hold = this.#hold;
    wishes.hold ??= hold;
    // In a page, what follows the view is expected to move up.
    if (port.outer || !(hold ?? this.#room)) return;
    wishes.reach ??= () => [0, hold ? hold() || 0 : layout.extent + this.#room - port.size];
  }

  passEnded(): void {
    if (!this.#hold && !this.#room) return;
    const { offset, port, layout } = this.collection.root;
    const showing = offset < EMPTY ? 0 : Math.max(0, offset + port.size - layout.extent);
    const room = this.#hold ? showing : Math.min(this.#room, showing);
    if (room < this.#room) this.collection.invalidate();
    this.#room = room;
    this.#hold = undefined;
  }
}
