import { show, warn } from '../model/errors.js';
import { listOf } from '../model/section.js';
import { ViewModel } from '../model/view-model.js';
import type { Engine } from '../viewport/engine.js';
import type { LiveCell } from '../viewport/live-cell.js';
import { Controller } from './controller.js';

export type DataSourceMode = 'diffable' | 'traditional';

/** `replace` binds other data, `edit` changes what is there, and `page` adds a requested page. */
export type ModelChange = 'replace' | 'edit' | 'page';

/** Page 0, so that the first page asked for is page 1. */
export const NO_PAGES = new ViewModel([], { page: 0 });

/** Holds the view model, and decides which live cells a change configures again. */
export class DiffingController extends Controller<{ dataSourceMode: DataSourceMode }> {
  readonly changeListeners: ((change: ModelChange, previous: ViewModel) => void)[] = [];
  #isUnannounced = false;
  #configuresAll = false;
  #hasWarnedOfDuplicates = false;
  readonly #cellsById = new Map<unknown, LiveCell>();

  constructor(engine: Engine) {
    super(engine);
    this.model = NO_PAGES;
  }

  get model(): ViewModel {
    return this.engine.newestModel;
  }

  set model(model: ViewModel) {
    this.engine.newestModel = model;
  }

  apply(model: ViewModel, change: ModelChange): void {
    const previous = this.model;
    this.model = model;
    this.touch();
    for (const listener of this.changeListeners) listener(change, previous);
  }

  /** Counts as an update, whether or not the model is a new one. */
  touch(): void {
    this.#isUnannounced = true;
    this.engine.scheduler.request();
  }

  /** Configures cells again and asks their sizes anew, although their data compares equal. */
  reconfigure(matches: (cell: LiveCell) => boolean): void {
    for (const cell of this.engine.cells) cell.needsConfigure ||= matches(cell);
    this.#isUnannounced = true;
    this.engine.relayout();
  }

  willRender(): void {
    const { engine, model } = this;
    if (model !== engine.model && this.#isDrawable(model)) engine.model = model;
    if (this.#isUnannounced && !this.#configuresAll && this.host.dataSourceMode === 'traditional') {
      this.reconfigure(() => true);
      this.#configuresAll = true;
    }
  }

  cellPlaced(cell: LiveCell): void {
    const { kind, info, section } = cell;
    if (kind !== 'cell' || this.#hasWarnedOfDuplicates) return;
    const other = this.#cellsById.get(info.id);
    this.#cellsById.set(info.id, cell);
    if (!other || other === cell || other.section !== section) return;
    this.#hasWarnedOfDuplicates = true;
    warn(`a section has the duplicate id ${show(info.id)}. Give each item its own id or key.`);
  }

  cellReleased(cell: LiveCell): void {
    if (this.#cellsById.get(cell.info.id) === cell) this.#cellsById.delete(cell.info.id);
  }

  passEnded(): void {
    this.#configuresAll = false;
  }

  /** Call last in a pass, so that listeners find everything in place. */
  announce(): void {
    const { engine, model } = this;
    if (
      this.#isUnannounced &&
      engine.isShown &&
      !engine.scheduler.isDirty &&
      engine.shownModel === model
    ) {
      this.#isUnannounced = false;
      engine.emit('ss-update', { viewModel: model });
    }
  }

  /** A model of nothing but undefined tags would blank the screen, so it waits for them. */
  #isDrawable({ sections }: ViewModel): boolean {
    const { cellTypes, root } = this.engine;
    const filled = sections.filter((section) => section.count);
    if (!filled.length || !root.sections.length) return true;
    try {
      return filled.some((section) => cellTypes.resolve(listOf(section).cellAt(0)));
    } catch {
      // A `choose` that throws is reported when its item is rendered.
      return true;
    }
  }
}
