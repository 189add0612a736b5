import { DEFAULT_INITIAL_COUNT } from '../cells/no-layout.js';
import { WHOLE } from '../layout/types.js';
import type { Build } from '../model/builder-types.js';
import { checkCell, checkKey, checkObject, copyList } from '../model/checks.js';
import { shownCount } from '../model/flat-index.js';
import { ItemHandle } from '../model/item-handle.js';
import { findPath, pathOf, sectionIndex } from '../model/refs.js';
import { listOf } from '../model/section.js';
import type {
  AnyCell,
  CellInfo,
  IndexPath,
  ItemDetail,
  ItemRef,
  PageOptions,
  SectionRef,
  Size,
  ViewModelInput,
} from '../model/types.js';
import type { ViewModel } from '../model/view-model.js';
import { DEFAULT_OVERSCAN } from '../viewport/engine.js';
import type { CollectionController, Labels, ScrollToItemOptions, ViewLayout } from './api.js';
import type { Constructor, ElementClass } from './constructor.js';
import { DeferHydrationMixin } from './defer-hydration-mixin.js';
import { engineOf } from './engine-of.js';
import { HostingMixin } from './hosting-mixin.js';
import { choice, count, defineAttributes, defineOptions, FLAG, length } from './options.js';
import { cellAt, indexPathFor, sizeForItem, visibleItems } from './queries.js';

/** Makes any `ReactiveElement` or `LitElement` a collection view. */
export function CollectionControllerMixin<T extends ElementClass>(
  Base: T,
): T & Constructor<CollectionController> {
  class CollectionElement extends DeferHydrationMixin(HostingMixin<ElementClass>(Base)) {
    static {
      defineAttributes(this, 'cell', 'itemKey');
      defineOptions(this, {
        dataSourceMode: choice('diffable', 'traditional'),
        direction: choice('vertical', 'horizontal'),
        columns: count(undefined, 1),
        minItemWidth: length(undefined, 1),
        gap: length(undefined),
        equalHeights: FLAG,
        separators: FLAG,
        overscan: length(DEFAULT_OVERSCAN),
        initialCount: count(DEFAULT_INITIAL_COUNT),
      });
    }

    constructor(...args: unknown[]) {
      super(...args);
      // A property that was set before the element was defined hides its accessor.
      for (const [name, value] of Object.entries(this)) {
        if (!(name in CollectionElement.prototype)) continue;
        try {
          Reflect.deleteProperty(this, name);
          Reflect.set(this, name, value);
        } catch (error) {
          engineOf(this).report(error, 'model');
        }
      }
    }

    get collectionRoot(): HTMLElement {
      return engineOf(this).dom.root;
    }

    get labels(): Labels {
      return engineOf(this).labels.all;
    }

    set labels(labels: Partial<Labels> | undefined) {
      engineOf(this).labels.replace(labels);
      this.requestUpdate();
    }

    get viewModel(): ViewModel {
      return engineOf(this).model;
    }

    set viewModel(model: ViewModel | ViewModelInput | null | undefined) {
      engineOf(this).binding.bindModel(model);
    }

    get items(): readonly unknown[] {
      return engineOf(this).binding.items;
    }

    set items(items: readonly unknown[] | null | undefined) {
      engineOf(this).binding.bindItems(items);
    }

    get cell(): AnyCell | undefined {
      return engineOf(this).binding.cell;
    }

    set cell(cell: AnyCell | undefined) {
      const engine = engineOf(this);
      const { binding } = engine;
      if (cell === binding.cell) return;
      try {
        binding.cell = cell ? checkCell(cell, 'cell') : undefined;
        binding.rebindItems(true);
      } catch (error) {
        // Set as an attribute, a throw could not be caught.
        engine.report(error, 'model');
      }
    }

    get itemKey(): CollectionController['itemKey'] {
      return engineOf(this).binding.key;
    }

    set itemKey(key: CollectionController['itemKey']) {
      const { binding } = engineOf(this);
      if (key === binding.key) return;
      binding.key = key ? checkKey(key, 'itemKey') : undefined;
      binding.rebindItems(true);
    }

    get itemText(): CollectionController['itemText'] {
      return engineOf(this).binding.itemText;
    }

    set itemText(itemText: CollectionController['itemText']) {
      const { binding } = engineOf(this);
      if (itemText === binding.itemText) return;
      binding.itemText = itemText ?? undefined;
      this.requestUpdate();
    }

    setViewModel(model: ViewModel | ViewModelInput): void {
      checkObject(model, 'a view model');
      this.viewModel = model;
    }

    buildViewModel(build: Build, options?: PageOptions): void {
      engineOf(this).binding.bindBuild(build, options);
    }

    async reloadData(): Promise<void> {
      const engine = engineOf(this);
      engine.binding.rebindItems(false);
      engine.setModel(engine.newestModel, 'reload');
      engine.reconfigure(() => true);
      await engine.whenSettled();
    }

    reconfigureItems(ids: Iterable<unknown>): void {
      const engine = engineOf(this);
      const wanted = new Set(copyList(ids, 'ids'));
      engine.setModel(engine.newestModel, 'touch');
      engine.reconfigure(({ kind, info }) => kind === 'cell' && wanted.has(info.id));
    }

    get layout(): ViewLayout | undefined {
      return engineOf(this).layout.layout;
    }

    set layout(layout: ViewLayout | undefined) {
      engineOf(this).layout.setLayout(layout);
    }

    get viewport(): HTMLElement {
      const { port, dom } = engineOf(this);
      return (port.outer as HTMLElement | undefined) ?? dom.scroller;
    }

    get visibleItems(): ItemDetail[] {
      return visibleItems(engineOf(this));
    }

    async scrollToItem(at: ItemRef, options: ScrollToItemOptions = {}): Promise<void> {
      const engine = engineOf(this);
      const { model } = engine;
      await engine.scrollTo(new ItemHandle(model.sections, pathOf(model, at)), options);
    }

    async scrollToSection(ref: SectionRef, options: ScrollToItemOptions = {}): Promise<void> {
      const engine = engineOf(this);
      engine.applyProperties();
      const { model } = engine;
      const section = sectionIndex(model, ref);
      // A carousel rests only on items.
      const item = engine.settings.paging && shownCount(model.sections[section]) ? 0 : WHOLE;
      await engine.scrollTo(new ItemHandle(model.sections, { section, item }), options);
    }

    itemAt(at: ItemRef): CellInfo | undefined {
      const { model } = engineOf(this);
      const path = findPath(model, at);
      return path && listOf(model.sections[path.section]).at(path.item);
    }

    indexPathFor(id: unknown, section?: SectionRef): IndexPath | undefined {
      return indexPathFor(engineOf(this).model, id, section);
    }

    cellAt(at: ItemRef): HTMLElement | undefined {
      return cellAt(engineOf(this), at);
    }

    sizeForItem(at: ItemRef): Size | undefined {
      return sizeForItem(engineOf(this), at);
    }

    /** Focuses the cell that Tab would, unless the element was made focusable itself. */
    override focus(options?: FocusOptions): void {
      const { pinned, tabOrder, dom } = engineOf(this);
      if (this.hasAttribute('tabindex')) return super.focus(options);
      (pinned?.element ?? tabOrder.firstStop?.element ?? dom.scroller).focus(options);
    }
  }
  return CollectionElement as unknown as T & Constructor<CollectionController>;
}
