import { CellTypes } from '../cells/cell-types.js';
import { DEFAULT_INITIAL_COUNT, HAS_NO_LAYOUT } from '../cells/no-layout.js';
import { renderNow } from '../cells/render-now.js';
import { VERTICAL } from '../layout/axis.js';
import { CollectionLayout } from '../layout/collection-layout.js';
import { listOf } from '../model/section.js';
import { emptyViewModel, type ViewModel } from '../model/view-model.js';
import { CellPool, type PooledElement } from './cell-pool.js';
import { editInPlace } from './edit-in-place.js';
import { managedCellOf, type ManagedCell } from './managed-cell.js';
import type { ManagedSection } from './managed-section.js';
import { ManagedViewport } from './managed-viewport.js';
import { Observers } from './observers.js';
import { PassScheduler } from './pass-scheduler.js';
import { cellsOf, viewportOf } from './rails.js';
import { Recycler } from './recycler.js';
import { Room } from './room.js';
import { RootPort } from './root-port.js';
import { ScrollPort } from './scroll-port.js';
import { SizeWatcher } from './size-watcher.js';
import type { Stage } from './stage.js';
import type {
  EngineSettings,
  ErrorPhase,
  ItemRange,
  LiveCell,
  LiveSection,
  PassMoments,
  Viewport,
} from './types.js';
import { CollectionDom, ViewportDom } from './viewport-dom.js';

export const DEFAULT_OVERSCAN = 250;

/** Puts a view model on screen. It runs each step of a pass over the view and all its rails. */
export abstract class Engine implements Stage {
  readonly host: HTMLElement;
  readonly dom = new CollectionDom();
  readonly scheduler = new PassScheduler(this.dom.root, {
    render: () => this.#guard(() => this.#render()),
    measure: () => this.#guard(() => this.#measure()),
    finish: () => this.#guard(() => this.#finish()),
    remeasure: () => {
      for (const cell of this.cells) cell.needsMeasure = true;
      this.invalidate();
    },
  });
  readonly port = new RootPort(this.dom);
  readonly observers = new Observers<PassMoments>();
  readonly root: ManagedViewport = new ManagedViewport(this, this.port, new CollectionLayout());
  readonly room: Room = new Room(this);
  readonly sizes: SizeWatcher = new SizeWatcher({
    roomResized: () => this.room.measure(),
    cellResized: ({ target, borderBoxSize }) => {
      const cell = managedCellOf(target);
      return cell?.screen === this && this.port.isShown && cell.noteSize(borderBoxSize[0]);
    },
    invalidate: () => this.invalidate(),
  });
  readonly pool: CellPool;
  readonly cellTypes = new CellTypes({
    report: (error, phase) => this.report(error, phase),
    cellTypeDefined: () => this.relayout(),
  });
  settings: EngineSettings = {
    axis: VERTICAL,
    overscan: DEFAULT_OVERSCAN,
    initialCount: DEFAULT_INITIAL_COUNT,
    paging: false,
    optionsFor: () => ({}),
  };
  newestModel: ViewModel = emptyViewModel;
  readyModel: ViewModel = emptyViewModel;
  shownModel: ViewModel = emptyViewModel;
  pinned: LiveCell | undefined;
  held: readonly LiveCell[] = [];
  included: ItemRange | undefined;
  isUpdating = false;
  isShown = false;
  readonly #recycler = new Recycler(this);
  #hasBegun = false;
  #isBusy = false;
  #hasSurplus = false;

  constructor(host: HTMLElement) {
    this.host = host;
    this.pool = new CellPool(host, (pooled) => this.sizes.watch(pooled, false));
  }

  /** Takes in whatever was set on the host since the last pass. */
  abstract applyProperties(): void;

  get viewports(): ManagedViewport[] {
    const viewports = [this.root];
    for (const { rail } of this.root.sections) if (rail) viewports.push(viewportOf(rail));
    return viewports;
  }

  get sections(): readonly ManagedSection[] {
    const { viewports } = this;
    return viewports.length > 1
      ? viewports.flatMap(({ sections }) => sections)
      : this.root.sections;
  }

  get cells(): readonly ManagedCell[] {
    const { sections } = this.root;
    return sections.length === 1 && !sections[0].rail
      ? sections[0].ordered
      : sections.flatMap(cellsOf);
  }

  cellOf(element: EventTarget): LiveCell | undefined {
    return managedCellOf(element);
  }

  createLayout(): CollectionLayout {
    return new CollectionLayout();
  }

  openViewport(owner: LiveSection, layout: CollectionLayout): Viewport {
    const port = new ScrollPort(new ViewportDom('rail'));
    const viewport = new ManagedViewport(this, port, layout, owner);
    viewport.position.isLost = false;
    viewport.activity.listenTo(port.dom.scroller);
    return viewport;
  }

  configure(settings: EngineSettings): void {
    this.settings = settings;
    this.invalidate();
  }

  keepAlive(cell: LiveCell | undefined): void {
    this.pinned = cell;
  }

  include(items: ItemRange | undefined): void {
    this.included = items;
    this.#hasSurplus = true;
    this.endRush();
    this.invalidate();
    if (!items) return;
    this.flush();
    for (const { element } of this.cells) renderNow(element);
  }

  retire(cell: ManagedCell): void {
    this.#recycler.retire(cell);
  }

  discard(pooled: PooledElement): void {
    this.pool.discard(pooled);
  }

  whenSettled(): Promise<void> {
    return this.scheduler.whenSettled();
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

  refreshCells(): void {
    this.isUpdating = true;
    this.invalidate();
  }

  remeasure(): void {
    if (this.isShown && this.room.measure()) this.invalidate();
  }

  reconfigure(matches: (cell: LiveCell) => boolean): void {
    for (const cell of this.#withBackgrounds()) cell.needsConfigure ||= matches(cell);
    this.relayout();
  }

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

  emit(name: string, detail: unknown, init?: EventInit): boolean {
    return this.host.dispatchEvent(new CustomEvent(name, init ? { detail, ...init } : { detail }));
  }

  report(error: unknown, phase: ErrorPhase): void {
    const init = { bubbles: true, composed: true, cancelable: true };
    if (this.emit('ss-error', { error, phase }, init)) console.error(error);
  }

  #withBackgrounds(): ManagedCell[] {
    return [
      ...this.cells,
      ...this.root.sections.flatMap(({ background }) => background.cell ?? []),
    ];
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
    if (this.newestModel !== this.readyModel && this.#isReady(this.newestModel)) {
      this.readyModel = this.newestModel;
    }
    this.observers.notify('willRender');
    const { needsPlan } = scheduler;
    scheduler.isDirty = scheduler.needsPlan = false;
    if (!this.dom.root.isConnected) return this.#suspend();
    const wasInDoubt = room.review(!this.#hasBegun && this.readyModel !== this.shownModel);
    this.isShown = port.isShown;
    if (!this.isShown) {
      for (const viewport of this.viewports) viewport.hide();
      return false;
    }
    if (!this.#hasBegun) for (const viewport of this.viewports) viewport.begin();
    else this.root.catchUpWithPage();
    this.#hasBegun = true;

    const previous = this.shownModel;
    const hasNewSections = this.readyModel.sections !== previous.sections;
    if (hasNewSections) {
      this.observers.notify('modelWillShow');
      this.cellTypes.forgetErrors();
      port.releaseScrollbar();
    }
    this.shownModel = this.readyModel;
    if (!needsPlan && !wasInDoubt && !this.isUpdating) {
      const { viewports, root, shownModel } = this;
      if (!hasNewSections && viewports.every((viewport) => viewport.coast())) return false;
      const isStill = viewports.every((viewport) => viewport.isStill);
      if (hasNewSections && isStill && editInPlace(root, shownModel.sections)) return true;
    }
    return this.#planAndFill(previous);
  }

  /** A model of nothing but undefined tags would blank the screen, so it waits for them. */
  #isReady({ sections }: ViewModel): boolean {
    const filled = sections.filter((section) => section.count);
    if (!filled.length || !this.root.sections.length) return true;
    try {
      return filled.some((section) => this.cellTypes.resolve(listOf(section).cellAt(0)));
    } catch {
      // A `choose` that throws is reported when its item is rendered.
      return true;
    }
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
    for (const { rail } of root.sections) if (rail) viewportOf(rail).plan();

    if (isNew) this.#recycler.adopt(this.sections, previous.sections);
    this.#recycler.releaseRetired();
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
        port.setCrossLength(
          port.grows ? (this.observers.ask('heightFor', root) ?? Math.max(0, ...heights)) : 0,
        );
      }
      this.room.pageWatcher?.update(root.live);
    }
    if (this.#hasSurplus) this.pool.discardWaiting();
    // Tests find cells in the order of the DOM, having no slots or boxes to go by.
    if (HAS_NO_LAYOUT) this.pool.sort(this.cells.map(({ element }) => element));
    this.#hasBegun = this.#hasSurplus = this.#isBusy = false;
    // Before its first update the element must stay as it is, for a framework to hydrate.
    if (this.dom.root.parentNode) this.observers.notify('passEnded');
  }

  /** Runs after the removal and not during it, so that moving the view costs its cells nothing. */
  #suspend(): false {
    for (const viewport of this.viewports) viewport.hide();
    if (this.room.isWatched) for (const cell of this.#withBackgrounds()) cell.suspend();
    this.isShown = false;
    this.room.stopWatching();
    this.cellTypes.stopWaiting();
    this.scheduler.cancelNextFrame();
    return false;
  }
}
