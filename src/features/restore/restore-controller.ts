import { Controller } from '../../core/controller.js';
import type { ModelChange } from '../../core/feature.js';
import { countBefore, pathAt } from '../../model/flat-index.js';
import { detailAt, ItemHandle } from '../../model/item-handle.js';
import { findSection } from '../../model/refs.js';
import { listOf, stateOf, type Section } from '../../model/section.js';
import { itemCount, type ViewModel } from '../../model/view-model.js';
import { firstVisible, placeGoal } from '../../viewport/goals.js';
import type { Goal } from '../../viewport/move.js';
import type { Viewport, Wishes } from '../../viewport/types.js';
import type { ChatController } from '../chat/index.js';
import type { PaginationMembers } from '../pagination/index.js';
import type { PagingController } from '../paging/index.js';
import type { ScrollPlace, ScrollState } from './api.js';
import { parseScrollState } from './parse.js';

/** Saves the reader's place by identity, and restores it once its item is there. */
export class RestoreController extends Controller {
  readonly phase = 'state';
  #pending: ScrollState | undefined;
  #triedModel: ViewModel | undefined;
  /** Held until something else scrolls, since the item may not have its full size yet. */
  #restored: Goal | undefined;
  #isRestoring = false;
  #hasAskedForPage = false;
  #wasScrolled = false;
  /** Tells a scroll that a browser or a router makes to restore the same place, only less exactly. */
  isRivalScroll: (() => boolean) | undefined;
  /** The places of rails that may not be live yet. */
  #rails: [ItemHandle, number][] = [];

  get #paging(): PagingController | undefined {
    return this.collection.peer('paging');
  }

  get #pagination(): PaginationMembers | undefined {
    return this.collection.peer('pagination');
  }

  get isPending(): boolean {
    return !!this.#pending;
  }

  get scrollState(): ScrollState {
    const { collection } = this;
    // Takes in a scroll whose event has not come yet.
    collection.invalidate();
    collection.flush();
    return this.read();
  }

  set scrollState(input: unknown) {
    this.#giveUp();
    this.#pending = input === null || input === undefined ? undefined : parseScrollState(input);
    this.#triedModel = undefined;
    this.#hasAskedForPage = this.#wasScrolled = false;
    this.collection.invalidate();
  }

  /** As of the last pass. */
  read(): ScrollState {
    const { collection } = this;
    if (this.#pending) return this.#pending;
    const [place, ...inRails] = collection.viewports.map((viewport) => this.#placeIn(viewport));
    const rails = inRails.filter((rail) => !!rail);
    const atEnd = collection.peer<ChatController>('chat')?.isFollowing;
    return {
      version: 2,
      ...(place && { place }),
      ...(atEnd && { atEnd }),
      ...(rails.length && { rails }),
    };
  }

  willRender(): void {
    const { readyModel: model, root } = this.collection;
    const state = this.#pending;
    if (!state || model === this.#triedModel || this.#awaitsPage(state, model)) return;
    if (!countBefore(model.sections)) return;
    this.#triedModel = model;
    this.#pending = undefined;
    const { place, atEnd, rails = [] } = state;
    if (atEnd || !place) {
      const turned =
        !atEnd && this.#paging?.divert(root, pathAt(model.sections, 0)!, 'start', false);
      if (!turned) void root.moveTo(() => (atEnd ? root.map.max : Math.min(0, root.offset)), false);
    } else {
      const [nearest, isExact, isPastEnd] = locate(model, place);
      const pagination = this.#pagination;
      const isBeforeStart =
        !isExact && !!pagination?.hasPrevious && place.page! < pagination.firstPage;
      // The item may be on a page that is still to come. Resting at that end asks for the page.
      if (isBeforeStart || (isPastEnd && model.hasNext)) this.#pending = state;
      const handle = isBeforeStart
        ? new ItemHandle(model.sections, pathAt(model.sections, 0)!)
        : nearest;
      if (!this.#paging?.divert(root, handle.last, 'start', false)) {
        this.#restored = placeGoal(root.layout, handle, isExact ? -place.offset : 0);
        this.#isRestoring = true;
        void root.moveTo(this.#restored, false);
      }
    }
    this.#rails = rails
      .filter((rail) => findSection(model, rail.section) >= 0)
      .map((rail) => [locate(model, rail)[0], -rail.offset]);
  }

  viewportWillPlan(viewport: Viewport, wishes: Wishes): void {
    if (viewport.owner) return this.#restoreRail(viewport);
    // At the foot of a page, the browser follows a spinner that goes and comes back.
    const slack =
      (this.#pending ?? this.#restored) && viewport.port.outer && !viewport.activity.isByHand
        ? viewport.port.trailing + 1
        : 0;
    const isScrolled = Math.abs(viewport.scrolledBy) > slack && !this.isRivalScroll?.();
    this.#wasScrolled ||= isScrolled;
    if (!this.#restored || this.#isRestoring) return;
    if (isScrolled || viewport.isMoving) this.#restored = undefined;
    wishes.hold ??= this.#restored;
  }

  passEnded(): void {
    if (this.collection.isShown) this.#isRestoring = false;
    if (this.collection.isShown && !this.collection.root.isMoving) this.#rails = [];
    // The reader has taken over.
    const hasBegun =
      this.#triedModel ?? (this.#hasAskedForPage && itemCount(this.collection.shownModel));
    if (hasBegun && this.#wasScrolled) this.#giveUp();
    this.#wasScrolled = false;
  }

  /** The place belongs to the feed that is over. */
  modelChanged(change: ModelChange): void {
    if (change !== 'restart') return;
    this.#restored = undefined;
    if (this.#triedModel ?? this.#hasAskedForPage) this.#giveUp();
  }

  #giveUp(): void {
    if (this.#pending && this.#hasAskedForPage) this.#pagination?.cancelOpening();
    this.#pending = undefined;
  }

  /** Asks for the place's own page first, where the pages around that can be had too. */
  #awaitsPage({ place, atEnd }: ScrollState, model: ViewModel): boolean {
    const pagination = this.#pagination;
    if (pagination && place?.page !== undefined && !atEnd && !this.#hasAskedForPage) {
      const isThere =
        !pagination.isBetweenFeeds &&
        countBefore(model.sections) &&
        place.id !== undefined &&
        locate(model, place)[1];
      // A stale cursor leaves the feed to start from its first page.
      const onFailure = (): void => (this.#pending = undefined);
      this.#hasAskedForPage =
        !isThere && pagination.openAt({ ...place, page: place.page }, onFailure);
    }
    return !!pagination?.isBetweenFeeds;
  }

  #restoreRail(rail: Viewport): void {
    this.#rails = this.#rails.filter(([handle, distance]) => {
      const goal = (inner: ItemHandle): Goal => placeGoal(rail.layout, inner, distance);
      return !this.#paging!.moveRail(rail, handle, 'start', false, goal);
    });
  }

  #isInMidFeed({ owner, offset }: Viewport): boolean {
    return !owner && !offset && !!this.#pagination?.hasPrevious && this.#pagination.firstPage > 1;
  }

  #placeIn(viewport: Viewport): ScrollPlace | undefined {
    const { sections } = this.collection.shownModel;
    const page = this.#paging?.pageIn(viewport);
    const [live, frame] = firstVisible(viewport) ?? [];
    if (!live || !frame || (!page && viewport.offset <= 0 && !this.#isInMidFeed(viewport))) {
      return undefined;
    }
    const isItem = frame.item >= 0;
    const path = page ?? { section: live.outerBox.index, item: isItem ? frame.item : -1 };
    const start = isItem ? frame.start : viewport.layout.startOf(live.box.index);
    const { id } = detailAt(sections, path);
    return {
      section: sections[path.section].id ?? path.section,
      ...((typeof id === 'string' || Number.isFinite(id)) && { id: id as string | number }),
      index: path.item < 0 ? -1 : Math.max(0, path.item + leadOf(sections[path.section])),
      offset: page ? 0 : viewport.offset - start,
      ...(!viewport.owner && this.#pagination?.feedPlaceOf(sections[path.section], path.item)),
    };
  }
}

function leadOf(section: Section): number {
  return stateOf(section).lead ?? 0;
}

/** The item of a place, or else the nearest thing to it. */
function locate(
  model: ViewModel,
  place: ScrollPlace,
): [handle: ItemHandle, isExact: boolean, isPastEnd: boolean] {
  const { sections } = model;
  const section = findSection(model, place.section);
  if (section < 0) {
    const fallback = pathAt(sections, model.hasNext ? countBefore(sections) - 1 : 0)!;
    return [new ItemHandle(sections, fallback), false, true];
  }
  const list = listOf(sections[section]);
  const index = place.index < 0 ? -1 : Math.max(0, place.index - leadOf(sections[section]));
  const found = place.id === undefined ? -1 : list.indexOf(place.id, index);
  const item = found < 0 ? Math.min(index, list.length - 1) : found;
  const isExact = found >= 0 || (place.id === undefined && item === index);
  return [new ItemHandle(sections, { section, item }), isExact, !isExact && item < index];
}
