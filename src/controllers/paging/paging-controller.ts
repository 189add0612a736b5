import { sectionIndex } from '../../model/edits.js';
import { message, show, warn } from '../../model/errors.js';
import { shownCount } from '../../model/flat-index.js';
import type { IndexPath, SectionRef } from '../../model/types.js';
import type { Engine } from '../../viewport/engine.js';
import type { Alignment } from '../../viewport/goals.js';
import type { Viewport } from '../../viewport/viewport.js';
import { Controller } from '../controller.js';
import type { DiffingController } from '../diffing-controller.js';
import type { Pager } from './pager.js';
import { Pagers } from './pagers.js';
import { PAGING_KEYS, type PagingSettings } from './paging-options.js';

export interface MoveOptions {
  /** True unless set. */
  animated?: boolean;
  /** The rail to move. Without it, the view itself moves. */
  section?: SectionRef;
}

/** Keeps each paging viewport on its page, and carries out moves. */
export class PagingController extends Controller<PagingSettings> {
  readonly pagers: Pagers;
  readonly #diffing: DiffingController;
  /** A page that was asked for before its item was there. */
  #awaitedPage: number | undefined;
  #hasWarnedOfHeight = false;
  readonly #onFirstUse: () => void;

  constructor(engine: Engine, diffing: DiffingController, onFirstUse: () => void) {
    super(engine);
    this.#diffing = diffing;
    this.#onFirstUse = onFirstUse;
    this.pagers = new Pagers(engine);
  }

  /** With the newest model and properties, which may not be on screen yet. */
  #pagerFor(section?: SectionRef): Pager {
    this.engine.applyProperties();
    const { model } = this.#diffing;
    if (!this.pagers.areInUse) {
      this.pagers.areInUse = true;
      this.#onFirstUse();
    }
    if (!this.host.hasUpdated) this.#readSettings();
    this.pagers.follow(model.sections);
    if (section === undefined) return this.pagers.root;
    const pager = this.pagers.forSection(sectionIndex(model, section));
    if (pager) return pager;
    throw new RangeError(message(`section ${show(section)} is not a rail, so it has no pages.`));
  }

  get currentPage(): number {
    // Lit reads every property once, which is no reason to set up paging.
    if (!this.pagers.areInUse && !this.host.hasUpdated) return 0;
    const pager = this.#pagerFor();
    this.#goToAwaitedPage();
    return pager.snaps ? pager.index : pager.nearestIndex;
  }

  set currentPage(index: number) {
    this.#awaitedPage = index;
    this.#goToAwaitedPage();
    this.engine.invalidate();
  }

  async moveToPage(index: number, { animated = true, section }: MoveOptions = {}): Promise<void> {
    const pager = this.#pagerFor(section);
    if (!Number.isInteger(index) || index < 0 || index >= pager.count) {
      throw new RangeError(message(describeMissingPage(index, pager)));
    }
    await this.#arrive(pager, pager.moveToIndex(index, animated));
  }

  async step(steps: 1 | -1, { animated = true, section }: MoveOptions = {}): Promise<void> {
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
    this.engine.applyProperties();
    if (!this.pagers.areInUse && !this.host.paging) return undefined;
    this.#pagerFor();
    const pager = this.pagers.of(viewport);
    if (!pager?.snaps || path.item < 0 || !shownCount(this.#diffing.model.sections[path.section])) {
      return undefined;
    }
    const isShown = this.pagers.isFollowing(this.engine.shownModel.sections);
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

  hostUpdate(): void {
    this.#readSettings();
  }

  willRender(): void {
    if (!this.pagers.areInUse && !this.engine.settings.paging) return;
    const pager = this.#pagerFor();
    this.#goToAwaitedPage();
    if (this.#awaitedPage === undefined || !pager.count) return;
    warn(describeMissingPage(this.#awaitedPage, pager));
    this.#awaitedPage = undefined;
  }

  viewportWillPlan(viewport: Viewport): void {
    const { owner } = viewport;
    if (!this.pagers.areInUse && !owner) return;
    if (!this.pagers.areInUse) this.#pagerFor();
    // While the screen waits for a cell's tag, its section indexes are not the model's.
    if (!this.pagers.isFollowing(this.engine.shownModel.sections)) return;
    const pager = owner
      ? this.pagers.forRail(owner.box.index, owner.box.options)
      : this.pagers.root;
    if (pager.viewport !== viewport) pager.attach(viewport);
    pager.prepare(viewport);
    if (pager.settings.paging && viewport.port.outer && !this.#hasWarnedOfHeight) {
      this.#hasWarnedOfHeight = true;
      warn('paging needs direction="horizontal", or a height on the view for vertical pages.');
    }
  }

  viewportClosed(viewport: Viewport): void {
    this.pagers.of(viewport)?.detach();
  }

  passEnded(): void {
    if (!this.engine.isShown || !this.pagers.areInUse) return;
    for (const pager of this.pagers.all) pager.settle();
  }

  #readSettings(): void {
    const { root } = this.pagers;
    const entries = PAGING_KEYS.map((key) => [key, this.host[key]]);
    const settings = Object.fromEntries(entries) as PagingSettings;
    if (settings.paging && !root.settings.paging) {
      this.pagers.follow(this.#diffing.model.sections);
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
    await this.engine.scheduler.whenSettled();
  }
}

function describeMissingPage(index: unknown, { count }: Pager): string {
  return `there is no page ${show(index)}: ${count ? `pages go from 0 to ${count - 1}` : 'there are none'}.`;
}
