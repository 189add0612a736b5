import { findSection } from '../model/edits.js';
import { isObject, show, warn } from '../model/errors.js';
import { pathAt, countBefore } from '../model/flat-index.js';
import { detailAt, ItemHandle } from '../model/item-handle.js';
import { listOf } from '../model/section.js';
import type { SectionRef } from '../model/types.js';
import type { ViewModel } from '../model/view-model.js';
import type { Engine } from '../viewport/engine.js';
import { firstVisible, placeGoal } from '../viewport/goals.js';
import type { Goal } from '../viewport/move.js';
import type { Viewport } from '../viewport/viewport.js';
import { Controller } from './controller.js';
import type { PagingController } from './paging/paging-controller.js';
import type { ScrollController } from './scroll-controller.js';
import type { StickController } from './stick-controller.js';

/** An item, and how many pixels of the content after its start were scrolled out of view. */
export interface ScrollPlace {
  section: SectionRef;
  /** Left out where JSON cannot hold it. */
  id?: string | number;
  /** -1 stands for the section itself. */
  index: number;
  offset: number;
}

/** Plain JSON, for storing. */
export interface ScrollState {
  version: 1;
  /** Left out at the start of the content. */
  place?: ScrollPlace;
  /** The view was following its end. */
  atEnd?: true;
  /** The rails that were near the screen, where they had been scrolled. */
  rails?: ScrollPlace[];
}

/** Saves the reader's place by identity, and restores it once its item is there. */
export class ScrollStateController extends Controller<{ stickToEnd: boolean }> {
  readonly #paging: PagingController;
  readonly #scroll: ScrollController;
  readonly #stick: StickController;
  #pending: ScrollState | undefined;
  #triedModel: ViewModel | undefined;
  /** Held until something else scrolls, since the item may not have its full size yet. */
  #restored: Goal | undefined;
  #isRestoring = false;

  constructor(
    engine: Engine,
    scroll: ScrollController,
    stick: StickController,
    paging: PagingController,
  ) {
    super(engine);
    this.#scroll = scroll;
    this.#stick = stick;
    this.#paging = paging;
  }

  save(): ScrollState {
    const { engine } = this;
    // Takes in a scroll whose event has not come yet.
    engine.invalidate();
    engine.flush();
    if (this.#pending) return this.#pending;
    const [place, ...inRails] = engine.viewports.map((viewport) => this.#placeIn(viewport));
    const rails = inRails.filter((rail) => !!rail);
    const atEnd = this.host.stickToEnd && this.#stick.isAtEnd;
    return {
      version: 1,
      ...(place && { place }),
      ...(atEnd && { atEnd }),
      ...(rails.length && { rails }),
    };
  }

  restore(input: unknown): void {
    this.#pending = input === null || input === undefined ? undefined : parse(input);
    this.#triedModel = undefined;
    this.engine.invalidate();
  }

  willRender(): void {
    const { model, root } = this.engine;
    const state = this.#pending;
    if (!state || model === this.#triedModel || !countBefore(model.sections)) return;
    this.#triedModel = model;
    this.#pending = undefined;
    const { place, atEnd, rails = [] } = state;
    if (atEnd || !place) {
      const turned =
        !atEnd && this.#paging.divert(root, pathAt(model.sections, 0)!, 'start', false);
      if (!turned) void root.moveTo(() => (atEnd ? root.map.max : Math.min(0, root.offset)), false);
    } else {
      const [handle, isExact] = locate(model, place);
      const isPastEnd =
        !isExact && (handle.last.item < place.index || findSection(model, place.section) < 0);
      // The item may be on a page that is still to come. Resting at the end asks for that page.
      if (isPastEnd && model.hasNext) this.#pending = state;
      if (!this.#paging.divert(root, handle.last, 'start', false)) {
        this.#restored = placeGoal(root.layout, handle, isExact ? -place.offset : 0);
        this.#isRestoring = true;
        void root.moveTo(this.#restored, false);
      }
    }
    for (const rail of rails) {
      if (findSection(model, rail.section) < 0) continue;
      const [handle] = locate(model, rail);
      this.#scroll.moveRail(handle, false, 'start', (viewport, inner) =>
        placeGoal(viewport.layout, inner, -rail.offset),
      );
    }
  }

  viewportWillPlan(viewport: Viewport): void {
    if (viewport.owner || !this.#restored || this.#isRestoring) return;
    if (viewport.scrolledBy || viewport.isMoving) this.#restored = undefined;
    viewport.hold ??= this.#restored;
  }

  passEnded(): void {
    if (this.engine.isShown) this.#isRestoring = false;
    // The reader has taken over.
    if (this.#triedModel && this.engine.root.activity.isUserActive) this.#pending = undefined;
  }

  #placeIn(viewport: Viewport): ScrollPlace | undefined {
    const { sections } = this.engine.shownModel;
    const pager = this.#paging.pagers.of(viewport);
    const page = pager?.snaps ? pager.path : undefined;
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

function parse(input: unknown): ScrollState | undefined {
  let state = input;
  try {
    if (typeof input === 'string') state = JSON.parse(input);
  } catch {
    // Text that is not JSON gets the warning below.
  }
  if (isObject(state) && state.version !== 1) {
    warn(`scrollState has the unknown version ${show(state.version)}, and is ignored.`);
    return undefined;
  }
  const { place, rails = [] } = (state ?? {}) as Record<string, unknown>;
  if (
    isObject(state) &&
    (!place || isPlace(place)) &&
    Array.isArray(rails) &&
    rails.every(isPlace)
  ) {
    return state as unknown as ScrollState;
  }
  warn(`scrollState is ${show(input)}, not a value read from scrollState, and is ignored.`);
  return undefined;
}

function isPlace(place: unknown): boolean {
  if (!isObject(place) || !Number.isInteger(place.index) || !Number.isFinite(place.offset)) {
    return false;
  }
  return typeof place.section === 'string' || Number.isInteger(place.section);
}
