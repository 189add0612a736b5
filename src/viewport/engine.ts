import { CellTypes } from '../cells/cell-types.js';
import { VERTICAL } from '../layout/axis.js';
import { CollectionLayout } from '../layout/collection-layout.js';
import { emptyViewModel, type ViewModel } from '../model/view-model.js';
import { CellPool } from './cell-pool.js';
import { editInPlace } from './edit-in-place.js';
import type { EngineSettings, ErrorPhase } from './engine-types.js';
import type { LiveCell } from './live-cell.js';
import type { LiveSection } from './live-section.js';
import { Observers } from './observers.js';
import { PassScheduler } from './pass-scheduler.js';
import { Recycler } from './recycler.js';
import { Room } from './room.js';
import { RootPort } from './root-port.js';
import { SizeWatcher } from './size-watcher.js';
import { Viewport } from './viewport.js';
import { CollectionDom } from './viewport-dom.js';

export const DEFAULT_OVERSCAN = 250;

/** Puts a view model on screen. It runs each step of a pass over the view and all its rails. */
export class Engine {
  readonly host: HTMLElement;
  readonly scheduler = new PassScheduler({
    render: () => this.#guard(() => this.#render()),
    measure: () => this.#guard(() => this.#measure()),
    finish: () => this.#guard(() => this.#finish()),
    remeasure: () => {
      for (const cell of this.cells) cell.needsMeasure = true;
      this.invalidate();
    },
  });
  readonly dom = new CollectionDom();
  readonly port = new RootPort(this.dom);
  readonly root = new Viewport(this, this.port, new CollectionLayout());
  readonly room = new Room(this);
  readonly recycler = new Recycler(this);
  readonly sizes = new SizeWatcher(this);
  readonly pool: CellPool;
  /** Makes the host hand over the properties that were set since its last update. */
  readonly applyProperties: () => void;
  readonly observers = new Observers();
  readonly cellTypes = new CellTypes({
    report: (error, phase) => this.report(error, phase),
    cellTypeDefined: () => this.relayout(),
  });
  settings: EngineSettings = {
    axis: VERTICAL,
    overscan: DEFAULT_OVERSCAN,
    paging: false,
    optionsFor: () => ({}),
  };
  newestModel: ViewModel = emptyViewModel;
  /** The newest model that is fit to show. */
  model: ViewModel = emptyViewModel;
  shownModel: ViewModel = emptyViewModel;
  /** A cell that is never recycled while its item exists. */
  pinned: LiveCell | undefined;
  /** The view itself, and not the user, is moving the focus. */
  isMovingFocus = false;
  /** In this render, every live cell is announced to the observers again. */
  isUpdating = false;
  /** Whether the last render found the view on the page, with a size. */
  isShown = false;
  #hasBegun = false;
  #isBusy = false;
  #hasSurplus = false;

  constructor(host: HTMLElement, applyProperties: () => void) {
    this.host = host;
    this.applyProperties = applyProperties;
    this.pool = new CellPool(host, (pooled) => this.sizes.unwatch(pooled));
  }

  /** The view's own viewport, then those of its live rails. */
  get viewports(): Viewport[] {
    const viewports = [this.root];
    for (const { rail } of this.root.sections) if (rail) viewports.push(rail.viewport);
    return viewports;
  }

  get sections(): readonly LiveSection[] {
    const { viewports } = this;
    return viewports.length > 1
      ? viewports.flatMap(({ sections }) => sections)
      : this.root.sections;
  }

  /** Every live cell, in reading order. */
  get cells(): readonly LiveCell[] {
    const { sections } = this.root;
    return sections.length === 1 && !sections[0].rail
      ? sections[0].ordered
      : sections.flatMap(cellsOf);
  }

  /** Asks for the pass that puts cells back in reading order, if one is owed. */
  endRush(): void {
    for (const { activity } of this.viewports) activity.endRush();
  }

  invalidate(): void {
    this.scheduler.invalidate();
  }

  /** Call when anything changes that sizes depend on. */
  relayout(): void {
    this.room.noteChange();
    this.invalidate();
  }

  /** Brings the layout up to date at once, for a query that cannot wait for the pass. */
  flush(): void {
    if (this.#isBusy) return;
    this.applyProperties();
    if (!this.scheduler.isDirty) return;
    this.#guard(() => this.#render());
    // The pass still has to measure and finish.
    this.invalidate();
  }

  connect(): void {
    this.port.forget();
    this.root.losePosition();
    this.room.isWatched = false;
    this.invalidate();
  }

  /** Returns false if a listener cancelled the event. */
  emit(name: string, detail: unknown, init?: EventInit): boolean {
    return this.host.dispatchEvent(new CustomEvent(name, init ? { detail, ...init } : { detail }));
  }

  report(error: unknown, phase: ErrorPhase): void {
    const init = { bubbles: true, composed: true, cancelable: true };
    if (this.emit('ss-error', { error, phase }, init)) console.error(error);
  }

  #guard(step: () => boolean | void): boolean {
    this.#isBusy = true;
    try {
      return !!step();
    } catch (error) {
      this.report(error, 'layout');
      return false;
    } finally {
      this.#isBusy = false;
    }
  }

  #render(): boolean {
    const { port, room, scheduler } = this;
    this.applyProperties();
    this.observers.notify('willRender');
    const { needsPlan } = scheduler;
    scheduler.isDirty = scheduler.needsPlan = false;
    if (!this.dom.root.isConnected) return this.#suspend();
    const wasInDoubt = room.review(!this.#hasBegun && this.model !== this.shownModel);
    this.isShown = port.isShown;
    if (!this.isShown) {
      for (const viewport of this.viewports) viewport.hide();
      return false;
    }
    if (!this.#hasBegun) for (const viewport of this.viewports) viewport.begin();
    this.#hasBegun = true;

    const previous = this.shownModel;
    const hasNewSections = this.model.sections !== previous.sections;
    if (hasNewSections) {
      this.observers.notify('modelWillShow');
      this.cellTypes.forgetErrors();
      port.releaseScrollbar();
    }
    this.shownModel = this.model;
    if (!needsPlan && !wasInDoubt && !this.isUpdating) {
      const { viewports, root, model } = this;
      if (!hasNewSections && viewports.every((viewport) => viewport.coast())) return false;
      const isStill = viewports.every((viewport) => viewport.isStill);
      if (hasNewSections && isStill && editInPlace(root, model.sections)) return true;
    }
    return this.#planAndFill(previous);
  }

  /** Returns whether any cell is to be measured. */
  #planAndFill(previous: ViewModel): boolean {
    const { root, port, room } = this;
    const isNew = this.shownModel.sections !== previous.sections || room.hasChanged;
    this.isUpdating ||= isNew;
    this.#hasSurplus ||= isNew;
    const overflowed = port.overflows;
    this.#planRoot();
    if (room.followScrollbar(overflowed)) this.#planRoot();
    for (const { rail } of root.sections) rail?.viewport.plan();

    if (isNew) this.recycler.adopt(previous.sections);
    this.recycler.releaseRetired();
    let needsMeasuring = false;
    for (const section of this.sections) needsMeasuring = section.fill() || needsMeasuring;
    this.pool.hideWaiting(root.activity.isRushing && !this.isUpdating);
    this.isUpdating = false;
    // A rail learns its height from the cells that it lays out, after its band was placed.
    if (root.sections.some(({ rail }) => rail?.isOutgrown)) this.invalidate();
    return needsMeasuring;
  }

  #planRoot(): void {
    const { root } = this;
    root.layout.update(this.shownModel.sections, this.room.environment);
    root.plan();
  }

  #measure(): boolean {
    let hasChanged = false;
    for (const section of this.sections) hasChanged = section.measure() || hasChanged;
    return hasChanged;
  }

  #finish(): void {
    const { root, port } = this;
    if (this.isShown) {
      for (const viewport of this.viewports) viewport.finish();
      if (port.axis.horizontal && !this.sizes.isDelivering) {
        const heights = root.sections.map(({ box }) => box.crossExtent);
        port.setCrossLength(port.grows ? Math.max(0, ...heights) : 0);
      }
      this.room.pageWatcher?.update();
    }
    if (this.#hasSurplus) this.pool.discardWaiting();
    this.#hasBegun = this.#hasSurplus = this.#isBusy = false;
    // Before its first update the element must stay as it is, for a framework to hydrate.
    if (this.dom.root.parentNode) this.observers.notify('passEnded');
  }

  /** Runs after the removal and not during it, so that moving the view costs its cells nothing. */
  #suspend(): false {
    for (const viewport of this.viewports) viewport.hide();
    if (this.room.isWatched) for (const cell of this.cells) cell.suspend();
    this.isShown = false;
    this.room.stopWatching();
    this.cellTypes.stopWaiting();
    this.scheduler.cancelNextFrame();
    return false;
  }
}

function cellsOf({ ordered, rail }: LiveSection): LiveCell[] {
  if (!rail) return ordered;
  const isHeader = (cell: LiveCell): boolean => cell.kind === 'header';
  const inRail = rail.viewport.sections.flatMap(cellsOf);
  return [...ordered.filter(isHeader), ...inRail, ...ordered.filter((cell) => !isHeader(cell))];
}
