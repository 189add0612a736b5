import { clamp, modulo } from '../../layout/math.js';
import { countBefore, flatIndexOf, pathAt, shownCount } from '../../model/flat-index.js';
import { ItemHandle } from '../../model/item-handle.js';
import type { Section } from '../../model/section.js';
import type { IndexPath, SectionLayout } from '../../model/types.js';
import type { Goal } from '../../viewport/move.js';
import type { Viewport, Wishes } from '../../viewport/types.js';
import { closesCircle, Laps } from './laps.js';
import { toPagingSettings, type PagingSettings } from './paging-options.js';
import { Slide } from './slide.js';
import { Snapper } from './snapper.js';
import { Stops } from './stops.js';

/** Snap targets are kept this many stops each way, and further where a fling can pass many. */
const STOPS_AHEAD = 10;
const FLING_VIEWPORTS = 8;

/** The current page of the view or of one rail. It lasts while its viewport comes and goes. */
export class Pager {
  settings: PagingSettings = toPagingSettings(false);
  /** How a rail that is no carousel scrolls. */
  scrolling: SectionLayout['scrolling'];
  /** The rail's section index. Undefined for the view's own pager. */
  section: number | undefined;
  viewport: Viewport | undefined;
  count = 0;
  /** Counts every move but those of the timer. */
  manualMoves = 0;
  /** The user has scrolled away from the current page, and has not come to rest. */
  isAdrift = false;
  /** It was moved while it had no viewport. */
  owesMove = false;
  /** Where its viewport may go and where it should rest, as of the last `prepare`. */
  wishes: Wishes = {};
  #sections: readonly Section[] = [];
  /** On a circle this goes past both ends. */
  #page = 0;
  #handle: ItemHandle | undefined;
  #snapper: Snapper | undefined;
  #laps: Laps | undefined;

  constructor(section?: number) {
    this.section = section;
  }

  get index(): number {
    return this.count && modulo(this.#page, this.count);
  }

  /** The page under the user's finger, or else the current one. */
  get nearestIndex(): number {
    return this.count && modulo(this.#nearestPage(), this.count);
  }

  get placeCount(): number {
    return this.#stops?.placeCount ?? this.count;
  }

  get nearestPlace(): number {
    return this.#placeOf(this.nearestIndex);
  }

  get path(): IndexPath | undefined {
    return this.pathOf(this.index);
  }

  get isCarousel(): boolean {
    return this.settings.paging && !this.viewport?.port.outer;
  }

  get snaps(): boolean {
    return this.isCarousel || this.scrolling === 'snap' || this.scrolling === 'paging';
  }

  /** Its look depends on the offset, so a turn needs a pass in each frame. */
  get hasEffects(): boolean {
    const { autoHeight, effect, progress } = this.settings;
    return this.isCarousel && (autoHeight || progress || effect === 'fade');
  }

  get wraps(): boolean {
    return this.settings.looping || this.settings.infinite;
  }

  /** Undefined unless the layout is that of the newest model. */
  get #stops(): Stops | undefined {
    const { viewport } = this;
    if (!viewport?.layout.env || viewport.screen.shownModel.sections !== this.#sections) {
      return undefined;
    }
    const byScreenful = !this.isCarousel && this.scrolling === 'paging';
    return new Stops(
      viewport,
      this.settings.alignCenter,
      byScreenful ? 'page' : this.settings.perMove,
    );
  }

  pathOf(index: number): IndexPath | undefined {
    if (index >= this.count) return undefined;
    return this.section === undefined
      ? pathAt(this.#sections, index)
      : { section: this.section, item: index };
  }

  indexOf(path: IndexPath): number {
    return this.section === undefined ? flatIndexOf(this.#sections, path) : path.item;
  }

  /** Stays on the same item in a new model, or failing that at the same index. */
  follow(sections: readonly Section[]): void {
    if (sections === this.#sections) return;
    const lap = this.count && Math.floor(this.#page / this.count);
    const { index, section } = this;
    // Like any list, a rail that is at its start stays there.
    const path = this.isCarousel || this.#page ? this.#handle?.find(sections) : undefined;
    this.#sections = sections;
    this.count =
      section === undefined
        ? countBefore(sections)
        : section < 0
          ? 0
          : shownCount(sections[section]);
    // With no items, as while its section is collapsed, it remembers the one it was on.
    if (!this.count) return;
    const found = path && shownCount(sections[path.section]) ? this.indexOf(path) : index;
    this.#setPage(lap * this.count + clamp(found, 0, this.count - 1));
  }

  attach(viewport: Viewport): void {
    this.viewport = viewport;
    this.#snapper = new Snapper(viewport);
    this.#laps = new Laps(viewport);
    if (viewport.owner && (this.snaps || this.owesMove)) void this.#moveTo(this.index, false);
  }

  detach(): void {
    // An update that closes the viewport has already changed the layout under its frames.
    if (!this.viewport?.screen.isUpdating) this.takeNearest();
    this.isAdrift = false;
    this.viewport = this.#snapper = this.#laps = undefined;
    this.wishes = {};
  }

  suspendSnapping(): void {
    this.#snapper?.suspend();
  }

  /** Makes the page that the user scrolled to the current one. */
  takeNearest(): void {
    this.#setPage(this.#nearestPage());
    this.isAdrift = false;
  }

  /** On a circle, goes the short way round. */
  moveToIndex(index: number, animated: boolean): Promise<void> {
    const from = this.#nearestPage();
    const half = (this.count - 1) >> 1;
    const page = this.#isCircle ? from + modulo(index - from + half, this.count) - half : index;
    this.manualMoves++;
    return this.#moveTo(page, animated);
  }

  /** Goes one page on, although near the end that may move nothing. */
  step(steps: 1 | -1, animated: boolean): Promise<void> {
    this.manualMoves++;
    return this.#moveTo(this.#pageAfter(this.#nearestPage(), steps), animated);
  }

  /** Goes on to the next place where the viewport can rest. */
  turn(steps: 1 | -1, isManual = true): Promise<void> {
    if (isManual) this.manualMoves++;
    return this.#moveTo(this.#turnFrom(this.#nearestPage(), steps), true);
  }

  canTurn(steps: 1 | -1): boolean {
    const from = this.#nearestPage();
    return this.#turnFrom(from, steps) !== from;
  }

  moveToPlace(place: number): Promise<void> {
    return this.moveToIndex(place * (this.#stops?.stride ?? 1), true);
  }

  /** Ends a mouse drag. A flick turns the page even if it did not get halfway. */
  release(flick: 1 | -1 | 0): void {
    const nearest = this.#nearestPage();
    const turns =
      flick &&
      (this.#isCircle
        ? nearest === this.#page
        : this.#placeOf(nearest) === this.#placeOf(this.#page));
    this.manualMoves++;
    void this.#moveTo(turns ? this.#turnFrom(nearest, flick) : nearest, true);
  }

  /** Call before each plan. */
  prepare(viewport: Viewport): void {
    const { port, activity } = viewport;
    const { alignCenter, infinite } = this.settings;
    if (viewport.scrolledBy && !viewport.isMoving) this.isAdrift = true;
    const wishes: Wishes = (this.wishes = {});
    const isCircle =
      this.isCarousel && infinite && this.count > 0 && closesCircle(viewport, this.count);
    wishes.isPinned = this.isCarousel && this.settings.effect === 'fade';
    if (isCircle) wishes.circle = this.#laps;
    else this.#page = this.index;
    port.dom.frame.classList.toggle('paged', this.isCarousel);
    port.dom.frame.classList.toggle('stepwise', this.isCarousel || this.scrolling === 'paging');
    if (this.snaps) activity.awaitEndEvents();
    const stops = this.#stops;
    const isCentred = this.isCarousel && alignCenter && this.count > 0;
    if (isCentred && stops) {
      wishes.reach = () => [stops.offsetOf(0), stops.offsetOf(this.count - 1)];
    }
    if (this.snaps) {
      wishes.hold = () => (this.isAdrift || activity.isUserActive ? NaN : this.#goal());
    }
  }

  /** Takes up the page that the user scrolled to, and keeps the snap targets around it. */
  settle(): void {
    const { viewport } = this;
    const stops = this.#stops;
    if (!viewport || !stops) return;
    if (!this.snaps) {
      // Without snapping, an update too can put another item at the start.
      this.isAdrift = !viewport.isMoving;
      return this.#snapper!.clear();
    }
    if (this.isAdrift && viewport.isAtRest) {
      this.takeNearest();
      this.manualMoves++;
      if (Math.abs(stops.reachableOffsetOf(this.#page) - viewport.offset) >= 1) {
        void this.#moveTo(this.#page, true);
      }
    }
    const wasInterrupted = this.isAdrift && !viewport.port.dom.frame.classList.contains('snaps');
    if (viewport.isMoving || viewport.activity.isDragging) this.#snapper!.suspend();
    // Snapping that came back in the middle of a gesture would pull the content from the finger.
    else if (!wasInterrupted) this.#snapper!.snapTo(this.#offsetsAround(stops, viewport));
  }

  get #isCircle(): boolean {
    return !!this.viewport?.layout.circle;
  }

  readonly #goal: Goal = () => this.#stops?.offsetOf(this.#page) ?? NaN;

  #nearestPage(): number {
    return (this.isAdrift ? this.#stops?.nearest(this.#page) : undefined) ?? this.#page;
  }

  #pageAfter(page: number, steps: number): number {
    const { count } = this;
    if (count < 2) return page;
    const stops = this.#stops;
    const plain = this.#isCircle ? page + steps : clamp(page + steps, 0, count - 1);
    const isPastEnd =
      !this.#isCircle && (steps > 0 ? page + (stops?.stride ?? 1) >= count : page === 0);
    if (isPastEnd) return this.wraps ? (steps > 0 ? 0 : count - 1) : page;
    return stops?.step(page, steps) ?? plain;
  }

  #placeOf(index: number): number {
    return Math.min(Math.floor(index / (this.#stops?.stride ?? 1)), this.placeCount - 1);
  }

  #turnFrom(page: number, steps: number): number {
    if (this.#isCircle) return this.#pageAfter(page, steps);
    const { placeCount } = this;
    const place = this.#placeOf(page) + steps;
    const isPastEnd = place < 0 || place >= placeCount;
    if (placeCount < 2 || (isPastEnd && !this.wraps)) return page;
    return modulo(place, placeCount) * (this.#stops?.stride ?? 1);
  }

  #setPage(page: number): void {
    this.#page = page;
    const { path } = this;
    this.#handle = path && new ItemHandle(this.#sections, path);
  }

  async #moveTo(page: number, animated: boolean): Promise<void> {
    this.#setPage(page);
    this.isAdrift = false;
    this.owesMove = !this.viewport;
    const { viewport } = this;
    if (viewport && this.isCarousel && !this.hasEffects) {
      await viewport.start(new Slide(this.#goal, animated, viewport));
    } else await viewport?.moveTo(this.#goal, animated);
  }

  #offsetsAround(stops: Stops, viewport: Viewport): number[] {
    if (!this.count) return [];
    const page = this.#nearestPage();
    const far =
      this.scrolling === 'snap' && !this.isCarousel ? FLING_VIEWPORTS * viewport.port.size : 0;
    const offsets = [stops.reachableOffsetOf(page)];
    for (const direction of [-1, 1]) {
      for (let steps = 1, last = page; steps <= STOPS_AHEAD * 20; steps++) {
        const next = stops.step(last, direction);
        const offset = stops.reachableOffsetOf(next);
        if (next === last || (steps > STOPS_AHEAD && Math.abs(offset - viewport.offset) > far)) {
          break;
        }
        offsets.push(offset);
        last = next;
      }
    }
    return offsets;
  }
}
