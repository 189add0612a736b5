import { buildWith, type BuilderMethods } from '../model/builder.js';
import type { Build } from '../model/builder-types.js';
import { checkList, copyList } from '../model/checks.js';
import { isObject, show, warn } from '../model/errors.js';
import { toViewModel } from '../model/normalize.js';
import { editSection, feedSectionOf, listOf, type Section } from '../model/section.js';
import type { CellClass, CellType, Key, PageOptions, ViewModelInput } from '../model/types.js';
import { editModel, itemCount, ViewModel, withPaging } from '../model/view-model.js';
import { Controller } from './controller.js';
import type { Binding } from './feature.js';
import type { Internals } from './internals.js';
import { OWNED_NAMES, refuseMissing } from './owned-names.js';
import { registry } from './registry.js';

/** Page 0, so that the first page asked for is page 1. */
export const NO_PAGES = new ViewModel([], { page: 0 });

/** Turns each way of giving data (a model, a builder, `items`) into one model. */
export class BindingController extends Controller<Internals> implements Binding {
  readonly phase = 'data';
  cell: CellType | undefined;
  key: Key | undefined;
  itemText: ((data: never) => string) | undefined;
  #fallbackCell: CellClass | undefined;
  #fallbackModel: ViewModel | undefined;
  #source: 'fallback' | 'items' | 'model' = 'fallback';
  /**
   * What was bound last, until it is edited. Templates bind the same value on every render, and
   * that must not throw away the pages loaded since, or a request in flight.
   */
  #bound: unknown;
  /** The model made from `items`. Undefined while they wait for a cell. */
  #itemsModel: ViewModel | undefined;
  #items: readonly unknown[] = [];
  #hasWarned = false;

  get defaultCell(): CellType | undefined {
    return this.cell ?? this.#fallbackCell;
  }

  /** The data of all items, with any pages and edits since they were bound. */
  get items(): readonly unknown[] {
    const { sections } = this.collection.newestModel;
    const isAsBound = !this.#itemsModel || sections === this.#itemsModel.sections;
    if (this.#source === 'items' && isAsBound) return this.#items;
    return sections.flatMap((section) => {
      const list = listOf(section);
      return Array.from({ length: list.length }, (_, index) => list.dataAt(index));
    });
  }

  build(build: Build, options?: PageOptions): ViewModel {
    const onError = (error: Error): void => this.collection.report(error, 'model');
    return buildWith(builderMethods(), build, { ...options, onError });
  }

  bindModel(input: ViewModel | ViewModelInput | null | undefined): void {
    if (input === null || input === undefined) return this.#unbind('model');
    if (input === this.#bound && input instanceof ViewModel) return this.#touch();
    this.#replace(toViewModel(input), input.page, 'model');
    this.#bound = input;
    this.#takeHasPrevious(input);
  }

  bindBuild(build: Build, options?: PageOptions): void {
    const model = this.build(build, options);
    // A builder cannot say that a section is collapsed, so what the user collapsed stays so.
    const collapsed = new Set(
      this.collection.newestModel.sections.map((old) => old.collapsed && old.id),
    );
    const sections = model.sections.map((section) =>
      section.id && collapsed.has(section.id) ? editSection(section, { collapsed: true }) : section,
    );
    this.#replace(editModel(model, sections), options?.page, 'model');
    this.#takeHasPrevious(model);
  }

  bindItems(items: readonly unknown[] | null | undefined): void {
    if (items === null || items === undefined) return this.#unbind('items');
    checkList(items, 'items');
    const cell = this.defaultCell;
    const current = this.collection.newestModel;
    if (!cell) {
      this.#items = copyList(items, 'items');
      this.#source = 'items';
      this.#itemsModel = undefined;
      return this.collection.invalidate();
    }
    const previous = this.#itemsModel;
    const model =
      this.#revise(items) ??
      this.build((b) => b.cells<unknown, CellType>(items, cell, { key: this.key }));
    const isSame = model === previous || (!!previous && !itemCount(previous) && !itemCount(model));
    if (items === this.#bound && isSame) return this.#touch();
    const { page, isEdit, sections } =
      this.collection.observers.ask('relateItems', model, current) ?? {};
    this.#items = Array.isArray(items) ? items : copyList(items, 'items');
    this.#itemsModel = withPaging(model, { page: page ?? 1, hasNext: current.hasNext });
    if (isEdit && (sections || this.#source === 'items')) {
      this.#source = 'items';
      this.collection.setModel(sections ? editModel(current, sections) : this.#itemsModel, 'edit');
    } else this.#replace(this.#itemsModel, page, 'items');
    this.#bound = items;
  }

  /** For a framework's sections. Like `items`, they keep the feed's page when they go on from it. */
  bindSections(sections: readonly Section[]): void {
    const current = this.collection.newestModel;
    const model = editModel(current, sections);
    const relation = this.collection.observers.ask('relateItems', model, current);
    // The sections above a feed that is still empty are not its first page.
    const page = relation?.page ?? (feedSectionOf(sections)?.count ? 1 : 0);
    const next = editModel(
      current,
      relation?.sections ?? sections,
      { page },
      relation?.isEdit ? undefined : [],
    );
    if (relation?.isEdit) this.edit(next);
    else this.#replace(next, page, 'model');
  }

  /** Applies a new `cell` or `key`, or shows what changed inside the bound array. */
  rebindItems(isForced: boolean): void {
    if (this.#source !== 'items') return;
    const items = isForced ? this.items : this.#items;
    if (isForced) this.#bound = this.#itemsModel = undefined;
    if (isForced || this.#bound) this.bindItems(items);
  }

  edit(model: ViewModel): void {
    if (this.#source === 'fallback') this.#source = 'model';
    this.#bound = undefined;
    this.collection.setModel(model, 'edit');
  }

  setFallbackCell(cell: CellClass | undefined): void {
    this.#fallbackCell = cell;
    if (!this.cell) this.rebindItems(true);
  }

  setFallbackModel(model: ViewModel | undefined): void {
    this.#fallbackModel = model;
    if (this.#source === 'fallback') this.#showFallback();
  }

  passEnded(): void {
    if (this.#hasWarned || this.host.ownerDocument.readyState === 'loading') return;
    const mistake = this.#findMistake();
    if (mistake) warn(mistake);
    this.#hasWarned = !!mistake;
  }

  /** What would leave a developer looking at a blank view, or at a key that does nothing. */
  #findMistake(): string | undefined {
    const { host, collection, key } = this;
    const first = this.#source === 'items' ? this.#items[0] : undefined;
    // A template that waits for its import is named by another warning.
    if (first !== undefined && !this.#itemsModel && !host.querySelector(':scope > template')) {
      return 'items has no cell to show it. Set cell to a tag or a class, or add a <template> child.';
    }
    if (typeof key === 'string' && isObject(first) && !(key in first)) {
      return `item-key is ${show(key)}, but the first item has no such property.`;
    }
    const isSqueezed = !collection.isShown && !host.offsetWidth && host.getClientRects().length > 0;
    return isSqueezed && host.parentElement?.offsetWidth && itemCount(collection.newestModel)
      ? 'the view has no width, so it shows nothing. In a flex row, give it a width or flex: 1.'
      : undefined;
  }

  /** The model of the items bound before, changed to hold these, if that is quicker than a new one. */
  #revise(items: readonly unknown[]): ViewModel | undefined {
    const model = this.#source === 'items' ? this.#itemsModel : undefined;
    const [section] = model?.sections ?? [];
    const list = section && Array.isArray(items) ? listOf(section).revise(items) : undefined;
    if (!model || !list) return undefined;
    return list === listOf(section) ? model : editModel(model, [editSection(section, { list })]);
  }

  #replace(model: ViewModel, page: number | undefined, source: 'items' | 'model'): void {
    this.#source = source;
    this.#bound = undefined;
    const awaitsFirstPage = page === undefined && !itemCount(model);
    this.collection.setModel(awaitsFirstPage ? withPaging(model, { page: 0 }) : model, 'replace');
  }

  #takeHasPrevious({ hasPrevious }: PageOptions): void {
    if (hasPrevious !== undefined) Reflect.set(this.host, 'hasPrevious', hasPrevious);
  }

  #unbind(source: 'items' | 'model'): void {
    if (this.#source !== source) return;
    this.#source = 'fallback';
    this.#bound = undefined;
    this.#showFallback();
  }

  #showFallback(): void {
    const { hasNext } = this.collection.newestModel;
    this.collection.setModel(withPaging(this.#fallbackModel ?? NO_PAGES, { hasNext }), 'replace');
  }

  /** Counts as an update, although the model is the same. */
  #touch(): void {
    this.collection.setModel(this.collection.newestModel, 'touch');
  }
}

/** What features add to the builder. A method of one that is missing names its import. */
function builderMethods(): BuilderMethods {
  const methods: BuilderMethods = {};
  for (const [name, { feature }] of OWNED_NAMES) {
    if (!name.startsWith('b.')) continue;
    const method = name.slice('b.'.length);
    methods[method] =
      registry.features.get(feature)?.builder?.[method] ?? (() => refuseMissing(name));
  }
  return methods;
}
