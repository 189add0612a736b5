import { Controller } from '../../core/controller.js';
import { countBefore, pathAt } from '../../model/flat-index.js';
import { detailAt, ItemHandle } from '../../model/item-handle.js';
import { findSection } from '../../model/refs.js';
import { listOf } from '../../model/section.js';
import type { ViewModel } from '../../model/view-model.js';
import { firstVisible, placeGoal } from '../../viewport/goals.js';
import type { Goal } from '../../viewport/move.js';
import type { Viewport, Wishes } from '../../viewport/types.js';
import type { ChatController } from '../chat/index.js';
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
  /** The places of rails that may not be live yet. */
  #rails: [ItemHandle, number][] = [];

  get #paging(): PagingController | undefined {
    return this.collection.peer('paging');
  }

  get scrollState(): ScrollState {
    const { collection } = this;
    // Takes in a scroll whose event has not come yet.
    collection.invalidate();
    collection.flush();
    if (this.#pending) return this.#pending;
    const [place, ...inRails] = collection.viewports.map((viewport) => this.#placeIn(viewport));
    const rails = inRails.filter((rail) => !!rail);
    const atEnd = collection.peer<ChatController>('chat')?.isFollowing;
    return {
      version: 1,
      ...(place && { place }),
      ...(atEnd && { atEnd }),
      ...(rails.length && { rails }),
    };
  }

  set scrollState(input: unknown) {
    this.#pending = input === null || input === undefined ? undefined : parseScrollState(input);
    this.#triedModel = undefined;
    this.collection.invalidate();
  }

  willRender(): void {
    const { readyModel: model, root } = this.collection;
    const state = this.#pending;
    if (!state || model === this.#triedModel || !countBefore(model.sections)) return;
    this.#triedModel = model;
    this.#pending = undefined;
    const { place, atEnd, rails = [] } = state;
    if (atEnd || !place) {
      const turned =
        !atEnd && this.#paging?.divert(root, pathAt(model.sections, 0)!, 'start', false);
      if (!turned) void root.moveTo(() => (atEnd ? root.map.max : Math.min(0, root.offset)), false);
    } else {
      const [handle, isExact] = locate(model, place);
      const isPastEnd =
        !isExact && (handle.last.item < place.index || findSection(model, place.section) < 0);
      // The item may be on a page that is still to come. Resting at the end asks for that page.
      if (isPastEnd && model.hasNext) this.#pending = state;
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
    if (!this.#restored || this.#isRestoring) return;
    if (viewport.scrolledBy || viewport.isMoving) this.#restored = undefined;
    wishes.hold ??= this.#restored;
  }

  passEnded(): void {
    if (this.collection.isShown) this.#isRestoring = false;
    if (this.collection.isShown && !this.collection.root.isMoving) this.#rails = [];
    // The reader has taken over.
    if (this.#triedModel && this.collection.root.activity.isUserActive) this.#pending = undefined;
  }

  #restoreRail(rail: Viewport): void {
    this.#rails = this.#rails.filter(([handle, distance]) => {
      const goal = (inner: ItemHandle): Goal => placeGoal(rail.layout, inner, distance);
      return !this.#paging!.moveRail(rail, handle, 'start', false, goal);
    });
  }

  #placeIn(viewport: Viewport): ScrollPlace | undefined {
    const { sections } = this.collection.shownModel;
    const page = this.#paging?.pageIn(viewport);
    const [live, frame] = firstVisible(viewport) ?? [];
    if (!live || !frame || (!page && viewport.offset <= 0)) return undefined;
    const isItem = frame.item >= 0;
    const path = page ?? { section: live.outerBox.index, item: isItem ? frame.item : -1 };
    const start = isItem ? frame.start : viewport.layout.startOf(live.box.index);
    const { id } = detailAt(sections, path);
    return {
      section: sections[path.section].id ?? path.section,
      ...((typeof id === 'string' || Number.isFinite(id)) && { id: id as string | number }),
      index: path.item,
      offset: page ? 0 : viewport.offset - start,
    };
  }
}

/** The item of a place and true, or else the nearest thing to it and false. */
function locate(model: ViewModel, { section: ref, id, index }: ScrollPlace): [ItemHandle, boolean] {
  const { sections } = model;
  const section = findSection(model, ref);
  if (section < 0) {
    const fallback = pathAt(sections, model.hasNext ? countBefore(sections) - 1 : 0)!;
    return [new ItemHandle(sections, fallback), false];
  }
  const list = listOf(sections[section]);
  const found = id === undefined ? -1 : list.indexOf(id, index);
  const item = found < 0 ? Math.min(index, list.length - 1) : found;
  return [
    new ItemHandle(sections, { section, item }),
    found >= 0 || (id === undefined && item === index),
  ];
}
