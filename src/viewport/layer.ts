import type { Slice } from '../layout/collection-layout.js';
import { BlankGuard } from './blank-guard.js';
import { ChildOrder } from './child-order.js';
import type { Stretch } from './live-range.js';
import { ManagedSection } from './managed-section.js';
import { BY_MARGINS, Placement } from './placement.js';
import type { Stage } from './stage.js';
import type { Viewport } from './types.js';

/** The layer moves in steps of this length, and covers three of them. */
const STEP = 2 ** 16;
/** The layer starts before the cells, and needs this much room before the content to stick in. */
const TRACK_LEAD = 4 * STEP;

/** Holds a viewport's live sections, near its scroll position. */
export class Layer {
  sections: ManagedSection[] = [];
  /** The `shift` of the scroll position that it was last placed for. */
  shift = 0;
  readonly #stage: Stage;
  readonly #viewport: Viewport;
  readonly #placement: Placement;
  readonly #order: ChildOrder;
  readonly #guard: BlankGuard;

  constructor(stage: Stage, viewport: Viewport) {
    this.#stage = stage;
    this.#viewport = viewport;
    this.#placement = new Placement(viewport.port.dom.spacer, BY_MARGINS);
    this.#order = new ChildOrder(viewport.port.dom.layer);
    this.#guard = new BlankGuard(viewport);
  }

  /** `live` is the content that the slices cover, and may scroll through before the next plan. */
  show(slices: Slice[], live: Stretch | undefined): void {
    const viewport = this.#viewport;
    const previous = this.sections;
    const matches = slices.map(({ box, lap }) =>
      previous.findIndex((section) => section.box === box && section.lap === lap),
    );
    this.sections = slices.map(
      (slice, i) => previous[matches[i]] ?? new ManagedSection(this.#stage, viewport, slice),
    );
    previous.forEach((section, i) => matches.includes(i) || section.close());

    const windowStart = (Math.floor(viewport.offset / STEP) - 1) * STEP;
    this.shift = viewport.position.shift;
    this.#placement.place(viewport.port, TRACK_LEAD + windowStart - this.shift, 0, NaN, NaN);
    this.#guard.cover(live, windowStart);
    const moved = this.#order.set(this.sections.map(({ dom }) => dom.element));
    for (const [i, section] of this.sections.entries()) {
      // Moving a scrolling element resets its position.
      if (moved.includes(section.dom.element)) section.rail?.viewport.losePosition();
      section.plan(slices[i].frames);
      section.place(windowStart, windowStart + 3 * STEP);
    }
  }
}
