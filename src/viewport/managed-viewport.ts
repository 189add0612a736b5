import { HAS_NO_LAYOUT } from '../cells/no-layout.js';
import type { CollectionLayout, Slice } from '../layout/collection-layout.js';
import type { ScrollMap } from '../layout/scroll-map.js';
import { EMPTY, type LayoutEnvironment } from '../layout/types.js';
import type { Section } from '../model/section.js';
import { anchorIn, quickAnchorIn } from './anchor.js';
import { Layer } from './layer.js';
import { collectLive, leadFor, stretchAround, type Stretch } from './live-range.js';
import type { ManagedSection } from './managed-section.js';
import { Move, type Goal } from './move.js';
import { reportsScrollEnd, ScrollActivity } from './scroll-activity.js';
import type { ScrollPort } from './scroll-port.js';
import { ROUNDING, ScrollPosition, type Urgency } from './scroll-position.js';
import type { Stage } from './stage.js';
import type { LiveSection, Viewport, Wishes } from './types.js';

const MOST_ATTEMPTS = 20;

/** Decides the offset of one scrolling area, and which sections and cells are live there. */
export class ManagedViewport implements Viewport {
  readonly screen: Stage;
  readonly port: ScrollPort;
  readonly layout: CollectionLayout;
  readonly owner: LiveSection | undefined;
  readonly position: ScrollPosition;
  readonly activity: ScrollActivity;
  shownSections: readonly Section[] = [];
  scrolledBy = 0;
  /** The content that the last plan gave cells to. */
  live: Stretch = { from: 0, to: 0 };
  readonly #layer: Layer;
  #wishes: Wishes = {};
  #move: Move | undefined;
  #anchor: Goal | undefined;
  #shownEnv: LayoutEnvironment | undefined;
  #pendingDrag = 0;
  #lead = 0;
  #passedOffset = NaN;

  constructor(screen: Stage, port: ScrollPort, layout: CollectionLayout, owner?: LiveSection) {
    this.screen = screen;
    this.port = port;
    this.layout = layout;
    this.owner = owner;
    this.position = new ScrollPosition(port, () =>
      screen.observers.notify('viewportWillScroll', this),
    );
    this.activity = new ScrollActivity(screen.scheduler);
    this.activity.onArrival = () => this.position.isOverdue && screen.invalidate();
    this.#layer = new Layer(screen, this);
  }

  get sections(): ManagedSection[] {
    return this.#layer.sections;
  }

  get offset(): number {
    return this.position.offset;
  }

  get map(): ScrollMap {
    return this.position.map;
  }

  get isAtRest(): boolean {
    return !this.#move && !this.activity.isUserActive;
  }

  /** It is where the last pass left it, and is to stay there. */
  get isStill(): boolean {
    return !this.#move && !this.position.isLost && this.offset === this.#passedOffset;
  }

  get isMoving(): boolean {
    return !!this.#move;
  }

  get trail(): number {
    return this.#move?.trail ?? 0;
  }

  shows(start: number, size: number): boolean {
    const { offset, trail } = this;
    const from = offset - Math.max(0, trail);
    const to = offset - Math.min(0, trail) + this.port.size;
    return start + size > from + EMPTY && start < to - EMPTY;
  }

  readonly restingOffset: Goal = () => this.position.limit(this.#anchor?.() ?? this.offset);

  moveTo(goal: Goal, animated: boolean): Promise<void> {
    return this.start(new Move(goal, animated, this.port));
  }

  start(move: Move): Promise<void> {
    this.#endMove();
    this.activity.end();
    this.#move = move;
    this.screen.invalidate();
    return move.finished;
  }

  dragBy(distance: number): void {
    this.#endMove();
    this.activity.isDragging = true;
    this.#pendingDrag += distance;
    this.screen.invalidate();
  }

  endDrag(): void {
    if (this.activity.isDragging) this.screen.invalidate();
    this.activity.isDragging = false;
  }

  losePosition(): void {
    this.position.isLost = true;
    this.activity.end();
    for (const { rail } of this.sections) rail?.viewport.losePosition();
  }

  /** Nobody can see the viewport, so nobody should wait for it. */
  hide(): void {
    this.losePosition();
    this.#move?.stop();
  }

  /** The read phase of a pass. */
  begin(): void {
    const { position, map, port, activity } = this;
    const moved = position.read(activity.aimedMoves > 0);
    const distance = moved && !port.wasPushed(moved) ? moved : 0;
    this.#anchor = undefined;
    this.scrolledBy = distance + this.#pendingDrag;
    position.offset += this.#pendingDrag;
    this.#pendingDrag = 0;
    // Millions of pixels down, Firefox rounds a position again after reporting it.
    if (Math.abs(distance) > ROUNDING && this.#move?.hasStarted) this.#endMove();
    // With no `scrollend`, a script's steps look like one scroll. Only a page has other targets.
    const mayBeAimed = !this.#wishes.hold && (reportsScrollEnd() || !!port.outer);
    if (distance && !this.#move) activity.noteMove(mayBeAimed);
    if (!this.activity.isRushing || this.#wishes.hold) this.#lead = 0;
    else if (distance) this.#lead = leadFor(this, distance);
    const isLeap = distance > port.size || (distance > 0 && activity.aimedMoves > 1);
    if (isLeap && position.isAtEnd) {
      // A jump to the end means the last row, wherever measuring shows that to be.
      const past = Math.max(0, this.offset - map.max);
      this.#anchor = () => map.max + past;
    }
    this.#move?.advance();
  }

  /** Later in a pass, the view's neighbours may have moved it on its page. That is not to be undone. */
  catchUpWithPage(): void {
    if (this.port.outer && this.position.read()) this.#anchor = undefined;
  }

  /** Follows the scroll with the cells that are in place already. False if they will not do. */
  coast(): boolean {
    const { position, scrolledBy, live } = this;
    // The only scroll during a slide is its own, which it has planned for.
    if (this.isStill || (this.trail && !scrolledBy && !position.isLost)) return true;
    if (this.#move || position.isLost || !this.#lead || !scrolledBy) return false;
    const { from, to } = stretchAround(this, this.offset, 0);
    const isCovered = scrolledBy > 0 ? to < live.to + EMPTY : from > live.from - EMPTY;
    if (!isCovered) return false;
    this.#gatherWishes();
    if (this.#wishes.hold) return false;
    position.commit(this.#urgency());
    return Math.abs(position.shift - this.#layer.shift) < 0.01;
  }

  /** Settles the offset and the frames. No cell is made or configured yet. */
  plan(): void {
    const { layout, position } = this;
    const hasNewModel = layout.sections !== this.shownSections;
    const hasNewRoom = layout.env !== this.#shownEnv;
    if (hasNewModel || hasNewRoom) {
      for (const section of this.sections) section.relocate(layout.sections[section.box.index]);
    }
    if (hasNewModel || !this.#anchor) this.#anchor = this.#findAnchor(hasNewModel);
    if (hasNewModel || hasNewRoom) this.#carrySizes(hasNewRoom);
    this.shownSections = layout.sections;
    this.#shownEnv = layout.env;
    this.#gatherWishes();
    if (this.#move?.hasStarted === false) this.#move.advance();

    let slices: Slice[] = [];
    // Sizes learned on the way move the goal, and so the range.
    for (let attempt = 0, last = NaN; attempt < MOST_ATTEMPTS; attempt++) {
      const offset = this.#wantedOffset();
      if (Math.abs(offset - last) < 0.01) break;
      last = position.offset = offset;
      slices = this.#collect();
    }
    const wanted = position.offset;
    position.commit(this.#urgency(hasNewModel));
    if (position.offset !== wanted) slices = this.#collect();
    this.#layer.show(slices, this.#wishes.isPinned ? undefined : this.live);
  }

  /** The end of a pass. */
  finish(): void {
    this.#passedOffset = this.offset;
    if (this.#move?.progress === 1) this.#endMove();
    if (this.#move && !this.trail) this.screen.scheduler.invalidateNextFrame();
  }

  close(): void {
    this.#endMove();
    this.activity.stop();
    for (const section of this.sections.splice(0)) section.close();
    this.screen.observers.notify('viewportClosed', this);
  }

  #gatherWishes(): void {
    this.#wishes = {};
    this.screen.observers.notify('viewportWillPlan', this, this.#wishes);
    if (HAS_NO_LAYOUT) this.#wishes.circle = undefined;
    this.layout.circle = this.#wishes.circle;
  }

  #collect(): Slice[] {
    this.live = stretchAround(this, this.offset, this.#lead);
    const slices = collectLive(this, this.live, this.screen.included);
    this.#wishes.circle?.thin(slices);
    return slices;
  }

  #endMove(): void {
    // An interrupted slide is taken up from where it appears to be.
    this.position.offset -= this.#move?.stop() ?? 0;
    this.#move = undefined;
  }

  #findAnchor(hasNewModel: boolean): Goal {
    const { layout, map, offset, port, screen } = this;
    const isAtStart = offset < map.min + EMPTY && !layout.circle;
    if (isAtStart && !(this.#wishes.anchorsAtStart && offset > -port.size)) {
      const before = Math.min(0, offset - map.min);
      return () => map.min + before;
    }
    const past = Math.max(0, offset - map.max);
    if (port.outer && map.length && offset >= map.toOffset(map.length) + port.trailing) {
      // The reader is below the view, in content that must not move.
      const below = offset - map.toOffset(map.length);
      return () => layout.extent + below;
    }
    const { overscan } = screen.settings;
    const anchor = hasNewModel
      ? anchorIn(layout, this.sections, offset, port.size, overscan)
      : (quickAnchorIn(layout, this.sections, offset, port.size + overscan) ??
        quickAnchorIn(layout, layout.collect(offset, offset + port.size), offset, port.size));
    return anchor ?? (() => (layout.circle ? offset : Math.min(offset, map.max + past)));
  }

  /** The layout forgets what was measured when it is updated, but the live cells remember. */
  #carrySizes(hasNewRoom: boolean): void {
    for (const section of this.sections) {
      if (!hasNewRoom && section.box.index >= 0) section.submitSizes();
      for (const cell of section.cells.values()) {
        cell.needsMeasure = true;
        if (hasNewRoom) cell.main = cell.cross = NaN;
      }
    }
  }

  #wantedOffset(): number {
    const { layout, position } = this;
    const circle = layout.period > 0 && this.#wishes.circle;
    const limit = circle ? (offset: number): number => offset : position.limit;
    // A goal may depend on the bounds, and asking it may size more items, which moves them.
    if (!circle) this.#setBounds();
    let offset = this.#move?.offset(limit, () => limit(this.#anchor!())) ?? NaN;
    if (Number.isNaN(offset)) offset = this.#wishes.hold?.() ?? NaN;
    if (Number.isNaN(offset)) offset = this.#anchor!();
    if (circle) this.map.setContent(...circle.stretchAround(offset), this.port.size, 0);
    else this.#setBounds();
    return limit(offset);
  }

  #setBounds(): void {
    const { layout, map, port } = this;
    const reach = this.#wishes.reach?.();
    const end = reach ? Math.max(layout.extent, reach[1] + port.size) : layout.extent;
    map.setContent(reach ? Math.min(0, reach[0]) : 0, end, port.size, port.trailing);
  }

  #urgency(hasNewModel = false): Urgency {
    if (this.screen.sizes.isDelivering && this.port.followsContent) return 'never';
    if (this.#move || this.activity.isDragging) return 'now';
    if (this.activity.aimedMoves && !hasNewModel) return 'on-arrival';
    return this.activity.isScrolling ? 'while-scrolling' : 'at-rest';
  }
}
