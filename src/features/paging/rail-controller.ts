import { Controller } from '../../core/controller.js';
import type { Collection, ItemMove } from '../../core/feature.js';
import type { Band } from '../../layout/collection-layout.js';
import { modulo } from '../../layout/math.js';
import { isRail, type ItemsLayoutClass, type LayoutEnvironment } from '../../layout/types.js';
import { isShallowEqual } from '../../model/sequences.js';
import type { SectionLayout } from '../../model/types.js';
import { itemGoal } from '../../viewport/goals.js';
import type { LiveSection, Rail, Viewport } from '../../viewport/types.js';
import type { RailScrollDetail } from './api.js';
import type { PagingController } from './paging-controller.js';
import { LiveRail } from './rail.js';
import { RailBand } from './rail-band.js';

/** Turns sideways sections into rails, and scrolls the one that holds an item that is asked for. */
export class RailController extends Controller {
  readonly phase = 'position';
  readonly #paging: PagingController;
  readonly #Band: ItemsLayoutClass;
  #answered: ItemMove | undefined;
  readonly #reported = new WeakMap<Viewport, RailScrollDetail>();

  constructor(collection: Collection, paging: PagingController) {
    super(collection);
    this.#paging = paging;
    // The core's layout, or this feature's CDN file would need a copy of all of it.
    this.#Band = class extends RailBand {
      constructor() {
        super(collection.createLayout());
      }
    };
  }

  bodyFor(
    options: SectionLayout,
    { paging, axis }: LayoutEnvironment,
  ): ItemsLayoutClass | undefined {
    return !paging && !axis.horizontal && isRail(options) ? this.#Band : undefined;
  }

  openRail(section: LiveSection, band: Band): Rail {
    return new LiveRail(section, band);
  }

  passEnded(): void {
    for (const rail of this.collection.isShown ? this.collection.viewports : []) {
      const { owner, layout, map } = rail;
      if (!owner) continue;
      const { period } = layout;
      const detail = {
        section: owner.box.index,
        offset: period ? modulo(rail.offset, period) : rail.offset - map.min,
        atStart: !period && rail.offset < map.min + 1,
        atEnd: !period && rail.offset > map.max - 1,
      };
      if (isShallowEqual(detail, this.#reported.get(rail))) continue;
      this.#reported.set(rail, detail);
      this.collection.emit('ss-rail-scroll', { ...detail });
    }
  }

  /** The rail may come alive only when the view has got there. */
  viewportWillPlan(rail: Viewport): void {
    const move = this.collection.itemMove;
    if (!rail.owner || !move || move === this.#answered) return;
    const { handle, align, animated } = move;
    const arrival = this.#paging.moveRail(rail, handle, align, animated, (inner) =>
      itemGoal(rail, inner, align, align === 'center' ? 0 : rail.layout.box(0).inset.before),
    );
    if (!arrival) return;
    this.#answered = move;
    move.waitFor(arrival);
  }
}
