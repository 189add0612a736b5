import { Controller } from '../../core/controller.js';
import type { Collection, ItemMove } from '../../core/feature.js';
import { count, parseOption } from '../../core/options.js';
import { message, show, warn } from '../../model/errors.js';
import { countBefore, shownCount } from '../../model/flat-index.js';
import { ItemHandle } from '../../model/item-handle.js';
import { sectionIndex } from '../../model/refs.js';
import type { IndexPath, PagingOptions, SectionRef } from '../../model/types.js';
import type { Alignment } from '../../viewport/goals.js';
import type { Goal } from '../../viewport/move.js';
import type { Viewport, Wishes } from '../../viewport/types.js';
import type { MoveOptions } from './api.js';
import type { Pager } from './pager.js';
import { Pagers } from './pagers.js';
import { PAGING_KEYS, toPagingOptions, type PagingSettings } from './paging-options.js';

/** Keeps each paging viewport on its page, and carries out moves. */
export class PagingController extends Controller {
  readonly phase = 'position';
  readonly pagers: Pagers;
  /** A page that was asked for before its item was there. */
  #awaitedPage: number | undefined;
  #hasWarnedOfHeight = false;

  constructor(collection: Collection) {
    super(collection);
    this.pagers = new Pagers(collection);
  }

  /** With the newest model and properties, which may not be on screen yet. */
  #pagerFor(section?: SectionRef): Pager {
    this.collection.applyProperties();
    const { model } = this.collection;
    if (!this.host.hasUpdated) this.#readSettings();
    this.pagers.follow(model.sections);
    if (section === undefined) return this.pagers.root;
    const pager = this.pagers.forSection(sectionIndex(model, section));
    if (pager) return pager;
    throw new RangeError(message(`section ${show(section)} is not a rail, so it has no pages.`));
  }

  get currentPage(): number {
    const pager = this.#pagerFor();
    this.#goToAwaitedPage();
    return pager.snaps ? pager.index : pager.nearestIndex;
  }

  set currentPage(value: number) {
    const index = parseOption('current-page', count(undefined), value, undefined);
    if (index === undefined) return;
    this.#awaitedPage = index;
    this.#goToAwaitedPage();
    this.collection.invalidate();
  }

  get pageCount(): number {
    return countBefore(this.collection.model.sections);
  }

  setPagingEnabled(options: PagingOptions | boolean = true): void {
    const given = toPagingOptions(options);
    for (const key of PAGING_KEYS) {
      if (!given.paging || key in given) {
        Reflect.set(this.host, key, given.paging ? given[key] : undefined);
      }
    }
  }

  moveToNextPage(options?: MoveOptions): Promise<void> {
    return this.#step(1, options);
  }

  moveToPreviousPage(options?: MoveOptions): Promise<void> {
    return this.#step(-1, options);
  }

  async moveToPage(index: number, { animated = true, section }: MoveOptions = {}): Promise<void> {
    const pager = this.#pagerFor(section);
    if (!Number.isInteger(index) || index < 0 || index >= pager.count) {
      throw new RangeError(message(describeMissingPage(index, pager)));
    }
    await this.#arrive(pager, pager.moveToIndex(index, animated));
  }

  async #step(steps: 1 | -1, { animated = true, section }: MoveOptions = {}): Promise<void> {
    const pager = this.#pagerFor(section);
    this.#goToAwaitedPage();
    await this.#arrive(pager, pager.step(steps, animated));
  }

  /** Scrolls to an item by way of its page, in a viewport that can only rest on pages. */
  divert(
    viewport: Viewport,
    path: IndexPath,
    align: Alignment,
    animated: boolean,
  ): Promise<void> | undefined {
    this.#pagerFor();
    const pager = this.pagers.of(viewport);
    if (
      !pager?.snaps ||
      path.item < 0 ||
      !shownCount(this.collection.newestModel.sections[path.section])
    ) {
      return undefined;
    }
    const isShown = this.pagers.isFollowing(this.collection.shownModel.sections);
    const isInView =
      isShown &&
      viewport.sections.some(({ cells }) => {
        const cell = cells.get(path.item);
        const start = cell?.sectionIndex === path.section ? cell.frame.start - viewport.offset : -1;
        return start > -1 && start + cell!.frame.size < viewport.port.size + 1;
      });
    if (align === 'nearest' && isInView && !viewport.isMoving) return Promise.resolve();
    return pager.moveToIndex(pager.indexOf(path), animated);
  }

  /** Scrolls a rail to an item of the model, if it is that item's rail. */
  moveRail(
    rail: Viewport,
    handle: ItemHandle,
    align: Alignment,
    animated: boolean,
    goal: (inner: ItemHandle) => Goal,
  ): Promise<void> | undefined {
    const path = handle.find(this.collection.shownModel.sections);
    if (path?.section !== rail.owner!.box.index || path.item < 0) return undefined;
    const inner = new ItemHandle(rail.layout.sections, { section: 0, item: path.item });
    return this.divert(rail, path, align, animated) ?? rail.moveTo(goal(inner), animated);
  }

  /** The item that a viewport rests on, if it rests only on pages. */
  pageIn(viewport: Viewport): IndexPath | undefined {
    const pager = this.pagers.of(viewport);
    return pager?.snaps ? pager.path : undefined;
  }

  moveToItem({ handle, align, animated }: ItemMove): Promise<void> | undefined {
    return this.divert(this.collection.root, handle.last, align, animated);
  }

  willLayOut(defaults: { paging: boolean }): void {
    defaults.paging = this.host.paging;
  }

  optionsChanged(): void {
    this.#readSettings();
  }

  willRender(): void {
    const pager = this.#pagerFor();
    this.#goToAwaitedPage();
    if (this.#awaitedPage === undefined || !pager.count) return;
    warn(describeMissingPage(this.#awaitedPage, pager));
    this.#awaitedPage = undefined;
  }

  viewportWillPlan(viewport: Viewport, wishes: Wishes): void {
    const { owner } = viewport;
    const { newestModel, shownModel } = this.collection;
    this.pagers.follow(newestModel.sections);
    // While the screen waits for a cell's tag, its section indexes are not the model's.
    if (!this.pagers.isFollowing(shownModel.sections)) {
      return void Object.assign(wishes, this.pagers.of(viewport)?.wishes);
    }
    const pager = owner
      ? this.pagers.forRail(owner.box.index, owner.box.options)
      : this.pagers.root;
    if (pager.viewport !== viewport) pager.attach(viewport);
    pager.prepare(viewport);
    Object.assign(wishes, pager.wishes);
    if (pager.settings.paging && viewport.port.outer && !this.#hasWarnedOfHeight) {
      this.#hasWarnedOfHeight = true;
      warn('paging needs direction="horizontal", or a height on the view for vertical pages.');
    }
  }

  viewportWillScroll(viewport: Viewport): void {
    this.pagers.of(viewport)?.suspendSnapping();
  }

  viewportClosed(viewport: Viewport): void {
    this.pagers.of(viewport)?.detach();
  }

  passEnded(): void {
    if (!this.collection.isShown) return;
    for (const pager of this.pagers.all) pager.settle();
  }

  #readSettings(): void {
    const { root } = this.pagers;
    const entries = PAGING_KEYS.map((key) => [key, this.host[key]]);
    const settings = Object.fromEntries(entries) as PagingSettings;
    if (settings.paging && !root.settings.paging) {
      this.pagers.follow(this.collection.newestModel.sections);
      root.takeNearest();
    }
    root.settings = settings;
  }

  #goToAwaitedPage(): void {
    const index = this.#awaitedPage;
    if (index === undefined) return;
    const pager = this.#pagerFor();
    if (index >= pager.count) return;
    this.#awaitedPage = undefined;
    // An app that mirrors the page back, from an event, must not cut the move short.
    if (index !== (pager.snaps ? pager.index : -1)) void pager.moveToIndex(index, false);
  }

  async #arrive(pager: Pager, move: Promise<void>): Promise<void> {
    if (pager === this.pagers.root) this.#awaitedPage = undefined;
    await move;
    await this.collection.whenSettled();
  }
}

function describeMissingPage(index: unknown, { count }: Pager): string {
  return `there is no page ${show(index)}: ${count ? `pages go from 0 to ${count - 1}` : 'there are none'}.`;
}
