import type { Collection } from '../../core/feature.js';
import { clamp } from '../../layout/math.js';
import { EdgeScroller } from './edge-scroller.js';
import type { Indicator } from './feedback/indicator.js';
import { clippersOf, intersect, visibleBoxOf, type Point } from './geometry.js';
import { hitTest, type Hit } from './hit-test.js';
import type { Spot } from './model/spot.js';

/** A drag that is further than this to the side of the view drops nothing. */
const REACH = 64;
/** A frame that comes late must not make the content leap. */
const LONGEST_FRAME_MS = 50;
/** Over a stretch with nowhere to drop, about two thirds of what is left go by in this time. */
const SKIP_MS = 120;

/** The kind of place that a drag is looking for. */
export interface Target {
  hitTest(collection: Collection, point: Point): Hit | undefined;
  /** How far the view can scroll before there is another such place. */
  emptyStretch?(collection: Collection, isForward: boolean): number;
}

/** Follows a pointer over the view: it shows where a drop would land, and scrolls at the edges. */
export class Aim {
  point: Point;
  readonly #collection: Collection;
  readonly #indicator: Indicator;
  readonly #target: Target;
  readonly #clippers: Element[];
  readonly #origin: Point;
  readonly #rootScroller: EdgeScroller;
  #railScroller: EdgeScroller | undefined;
  #frame = 0;
  #lastTime = performance.now();

  constructor(
    collection: Collection,
    indicator: Indicator,
    origin: Point,
    target: Target = { hitTest },
  ) {
    const leastSpeed = (isForward: boolean): number =>
      (target.emptyStretch?.(collection, isForward) ?? 0) / SKIP_MS;
    this.#target = target;
    this.#collection = collection;
    this.#indicator = indicator;
    this.#clippers = clippersOf(collection.dom.frame);
    this.point = this.#origin = origin;
    this.#rootScroller = new EdgeScroller(collection.root, this.#clippers, origin, leastSpeed);
    this.#frame = requestAnimationFrame(() => this.#advance());
  }

  /** In the model on screen. */
  get spot(): Spot | undefined {
    return this.#hit(this.#visibleBox())?.spot;
  }

  /** Call when the content has moved under the pointer. */
  update(): void {
    this.#indicator.show(this.spot);
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
    this.#rootScroller.stop();
    this.#railScroller?.stop();
    this.#indicator.show(undefined);
  }

  #advance(): void {
    const now = performance.now();
    const elapsed = Math.min(now - this.#lastTime, LONGEST_FRAME_MS);
    this.#lastTime = now;
    this.#frame = requestAnimationFrame(() => this.#advance());
    const visible = this.#visibleBox();
    const hit = this.#hit(visible);
    this.#indicator.show(hit?.spot);
    if (hit?.rail !== this.#railScroller?.viewport) {
      this.#railScroller?.stop();
      this.#railScroller = hit?.rail && new EdgeScroller(hit.rail, this.#clippers, this.#origin);
    }
    if (hit) this.#rootScroller.advance(this.point, visible, elapsed);
    else this.#rootScroller.stop();
    this.#railScroller?.advance(this.point, visible, elapsed);
  }

  /** Past either end of the scroll axis still counts, as that is where people go to scroll. */
  #hit({ left, right, top, bottom }: DOMRect): Hit | undefined {
    const { x, y } = this.point;
    const inside = { x: clamp(x, left, right), y: clamp(y, top, bottom) };
    const aside = this.#collection.port.axis.horizontal ? y - inside.y : x - inside.x;
    return Math.abs(aside) > REACH ? undefined : this.#target.hitTest(this.#collection, inside);
  }

  #visibleBox(): DOMRect {
    const { dom, port } = this.#collection;
    const box = this.#clippers
      .map(visibleBoxOf)
      .reduce(intersect, dom.frame.getBoundingClientRect());
    if (!port.outer) return box;
    // The bars of a view that the page scrolls lie over its content.
    const top = dom.topBar.getBoundingClientRect().bottom;
    const bottom = dom.bottomBar.getBoundingClientRect().top;
    return intersect(box, new DOMRect(box.left, top, box.width, Math.max(0, bottom - top)));
  }
}
