import type { DataSourceMode } from '../controllers/diffing-controller.js';
import { choice, defineAttributes, defineOptions, FLAG } from '../controllers/options.js';
import type { Subscribable } from '../controllers/source-controller.js';
import type { Build, Builder } from '../model/builder-types.js';
import { checkCell, checkKey, checkObject, copyList } from '../model/checks.js';
import { sectionIndex } from '../model/edits.js';
import { setSupplement } from '../model/section-edits.js';
import type { AnyCell, PageOptions, SectionRef, ViewModelInput } from '../model/types.js';
import type { ViewModel } from '../model/view-model.js';
import { controllersOf, modelOf, type Constructor, type ElementClass } from './core-mixin.js';

export interface DataApi {
  /** What the view shows. Takes a view model, or the same shape as plain objects. */
  get viewModel(): ViewModel;
  set viewModel(model: ViewModel | ViewModelInput | null | undefined);
  /** Binds a view model. If it is malformed, this throws and the last one stays. */
  setViewModel(model: ViewModel | ViewModelInput): void;
  /** Builds a view model and binds it. If `build` throws, the last one stays. */
  buildViewModel(build: Build, options?: PageOptions): void;
  /** The data of a list with one section, shown with `cell`. Reading it includes later pages and edits. */
  get items(): readonly unknown[];
  set items(items: readonly unknown[] | null | undefined);
  /**
   * The cell for `items`: a tag or, as a property, also a class.
   * @attr cell
   */
  cell: AnyCell | undefined;
  /**
   * The property, or function, that gives each of `items` its identity. The default is `id`.
   * @attr item-key
   */
  itemKey: string | ((data: never) => unknown) | undefined;
  /**
   * `diffable` configures only the cells that changed. `traditional` configures every live cell.
   * @attr data-source-mode
   */
  dataSourceMode: DataSourceMode;
  /**
   * Animates every change of the model.
   * @attr animated
   */
  animated: boolean;
  /** Decides whether the changes made in this task are animated. Resolves when they are in place. */
  applySnapshot(options?: { animated?: boolean }): Promise<void>;
  /** Configures and sizes every live cell again. */
  reloadData(): Promise<void>;
  /** Configures and sizes these items again, after their data was changed in place. */
  reconfigureItems(ids: Iterable<unknown>): void;
  /** Gives a section's header new data. */
  reconfigureHeader(data: unknown, section: SectionRef): void;
  /** Gives a section's footer new data. */
  reconfigureFooter(data: unknown, section: SectionRef): void;
  /** Builds the model from each value of a live source. Returns a function that stops it. */
  connect<T>(source: Subscribable<T>, build: (b: Builder, value: T) => void): () => void;
}

export function DataMixin<T extends ElementClass>(Base: T): T & Constructor<DataApi> {
  class Data extends Base implements DataApi {
    static {
      defineOptions(this, { dataSourceMode: choice('diffable', 'traditional'), animated: FLAG });
      defineAttributes(this, 'cell', 'itemKey');
    }

    declare dataSourceMode: DataSourceMode;
    declare animated: boolean;

    get viewModel(): ViewModel {
      return modelOf(this);
    }

    set viewModel(model: ViewModel | ViewModelInput | null | undefined) {
      controllersOf(this).binding.bindModel(model);
    }

    get items(): readonly unknown[] {
      return controllersOf(this).binding.items;
    }

    set items(items: readonly unknown[] | null | undefined) {
      controllersOf(this).binding.bindItems(items);
    }

    get cell(): AnyCell | undefined {
      return controllersOf(this).binding.cell;
    }

    set cell(cell: AnyCell | undefined) {
      const { binding, engine } = controllersOf(this);
      if (cell === binding.cell) return;
      try {
        binding.cell = cell ? checkCell(cell, 'cell') : undefined;
        binding.rebindItems(true);
      } catch (error) {
        // Set as an attribute, a throw could not be caught.
        engine.report(error, 'model');
      }
    }

    get itemKey(): DataApi['itemKey'] {
      return controllersOf(this).binding.key;
    }

    set itemKey(key: DataApi['itemKey']) {
      const { binding } = controllersOf(this);
      if (key === binding.key) return;
      binding.key = key ? checkKey(key, 'itemKey') : undefined;
      binding.rebindItems(true);
    }

    setViewModel(model: ViewModel | ViewModelInput): void {
      checkObject(model, 'a view model');
      this.viewModel = model;
    }

    buildViewModel(build: Build, options?: PageOptions): void {
      controllersOf(this).binding.bindBuild(build, options);
    }

    async applySnapshot({ animated }: { animated?: boolean } = {}): Promise<void> {
      const { animation, diffing, engine } = controllersOf(this);
      animation.animatesNext = animated;
      diffing.touch();
      await engine.scheduler.whenSettled();
      await animation.whenIdle();
    }

    async reloadData(): Promise<void> {
      const { animation, binding, diffing, engine } = controllersOf(this);
      animation.animatesNext = false;
      binding.rebindItems(false);
      diffing.reconfigure(() => true);
      await engine.scheduler.whenSettled();
    }

    reconfigureItems(ids: Iterable<unknown>): void {
      const wanted = new Set(copyList(ids, 'ids'));
      controllersOf(this).diffing.reconfigure(
        ({ kind, info }) => kind === 'cell' && wanted.has(info.id),
      );
    }

    reconfigureHeader(data: unknown, section: SectionRef): void {
      this.#reconfigure('header', data, section);
    }

    reconfigureFooter(data: unknown, section: SectionRef): void {
      this.#reconfigure('footer', data, section);
    }

    connect<Value>(
      source: Subscribable<Value>,
      build: (b: Builder, value: Value) => void,
    ): () => void {
      return controllersOf(this).source.connect(source, build);
    }

    #reconfigure(kind: 'header' | 'footer', data: unknown, section: SectionRef): void {
      const { binding, diffing } = controllersOf(this);
      binding.edit(setSupplement(this.viewModel, kind, data, section));
      const index = sectionIndex(this.viewModel, section);
      diffing.reconfigure((cell) => cell.kind === kind && cell.indexPath.section === index);
    }
  }
  return Data;
}
