import { stepFrom } from '../model/flat-index.js';
import { ItemHandle } from '../model/item-handle.js';
import type { Engine } from '../viewport/engine.js';
import { itemGoal, type Alignment } from '../viewport/goals.js';
import type { Goal } from '../viewport/move.js';
import type { Viewport } from '../viewport/viewport.js';
import { Controller } from './controller.js';
import type { PagingController } from './paging/paging-controller.js';
import type { StickController } from './stick-controller.js';

export interface ScrollToItemOptions {
  /** Where in the viewport the item lands. The default is `start`. */
  align?: Alignment;
  behavior?: ScrollBehavior;
  /** Pixels to leave between the item and the edge that it is aligned to. */
  offset?: number;
}

type RailGoal = (rail: Viewport, handle: ItemHandle) => Goal;

/** Scrolls to items, on both axes for one in a rail. */
export class ScrollController extends Controller<{ stickToEnd: boolean }> {
  readonly #paging: PagingController;
  readonly #stick: StickController;
  /** Moves for rails that may not be live yet. Each returns true once it has met its rail. */
  #railMoves: ((rail: Viewport) => boolean)[] = [];
  #railArrival: Promise<void> | undefined;

  constructor(engine: Engine, paging: PagingController, stick: StickController) {
    super(engine);
    this.#paging = paging;
    this.#stick = stick;
  }

  async scrollTo(handle: ItemHandle, options: ScrollToItemOptions): Promise<void> {
    const { root, scheduler } = this.engine;
    const { align = 'start', behavior, offset = 0 } = options;
    const animated = behavior === 'smooth';
    this.#railMoves = [];
    this.moveRail(handle, animated, align, (rail, inner) =>
      itemGoal(rail, inner, align, align === 'center' ? 0 : rail.layout.box(0).inset.before),
    );
    // In a chat, the last item means the end, whatever inset follows and whatever arrives meanwhile.
    const isLast = !stepFrom(this.engine.newestModel.sections, handle.last, 1);
    const meansEnd = this.host.stickToEnd && isLast && align === 'end' && !offset;
    const goal = meansEnd ? (): number => this.#stick.end() : itemGoal(root, handle, align, offset);
    await (this.#paging.divert(root, handle.last, align, animated) ?? root.moveTo(goal, animated));
    await this.#railArrival;
    await scheduler.whenSettled();
  }

  /** Moves the rail that holds an item, if there is one, as soon as it is live. */
  moveRail(handle: ItemHandle, animated: boolean, align: Alignment, goal: RailGoal): void {
    this.#railMoves.push((rail) => {
      const path = handle.find(this.engine.shownModel.sections);
      if (path?.section !== rail.owner!.box.index || path.item < 0) return false;
      const inner = new ItemHandle(rail.layout.sections, { section: 0, item: path.item });
      this.#railArrival =
        this.#paging.divert(rail, path, align, animated) ??
        rail.moveTo(goal(rail, inner), animated);
      return true;
    });
  }

  viewportWillPlan(viewport: Viewport): void {
    if (viewport.owner) this.#railMoves = this.#railMoves.filter((move) => !move(viewport));
  }

  passEnded(): void {
    if (this.engine.isShown && !this.engine.root.isMoving) this.#railMoves = [];
  }
}
