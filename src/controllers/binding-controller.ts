import { AuthoredCell } from '../cells/cell-contract.js';
import { buildViewModel } from '../model/builder.js';
import type { Build } from '../model/builder-types.js';
import { checkList, copyList } from '../model/checks.js';
import { isObject, show, warn } from '../model/errors.js';
import { continuesFeed, editsFeed } from '../model/feed.js';
import { toViewModel } from '../model/normalize.js';
import { editSection, listOf } from '../model/section.js';
import { withPaging } from '../model/section-edits.js';
import { isShallowEqual } from '../model/sequences.js';
import type { CellClass, CellType, Key, PageOptions, ViewModelInput } from '../model/types.js';
import { editModel, itemCount, ViewModel } from '../model/view-model.js';
import type { Engine } from '../viewport/engine.js';
import { Controller } from './controller.js';
import { NO_PAGES, type DiffingController } from './diffing-controller.js';

/** Turns each way of giving data (a model, a builder, `items`, authored children) into one model. */
export class BindingController extends Controller {
  cell: CellType | undefined;
  key: Key | undefined;
  /** The cell made from a `<template>` child. */
  #templateCell: CellClass | undefined;
  readonly #diffing: DiffingController;
  #source: 'children' | 'items' | 'model' = 'children';
  #children: readonly Element[] = [];
  /**
   * What was bound last, until it is edited. Templates bind the same value on every render, and
   * that must not throw away the pages loaded since, or a request in flight.
   */
  #bound: unknown;
  /** The model made from `items`. Undefined while they wait for a cell. */
  #itemsModel: ViewModel | undefined;
  #items: readonly unknown[] = [];
  #hasWarned = false;

  constructor(engine: Engine, diffing: DiffingController) {
    super(engine);
    this.#diffing = diffing;
  }

  /** The cell for plain data, if there is one. */
  get defaultCell(): CellType | undefined {
    return this.cell ?? this.#templateCell;
  }

  /** The data of all items, with any pages and edits since they were bound. */
  get items(): readonly unknown[] {
    const { sections } = this.#diffing.model;
    const isAsBound = !this.#itemsModel || sections === this.#itemsModel.sections;
    if (this.#source === 'items' && isAsBound) return this.#items;
    return sections.flatMap((section) => {
      const list = listOf(section);
      return Array.from({ length: list.length }, (_, index) => list.dataAt(index));
    });
  }

  build(build: Build, options?: PageOptions): ViewModel {
    const onError = (error: Error): void => this.engine.report(error, 'model');
    return buildViewModel(build, { ...options, onError });
  }

  bindModel(input: ViewModel | ViewModelInput | null | undefined): void {
    if (input === null || input === undefined) return this.#unbind('model');
    if (input === this.#bound && input instanceof ViewModel) return this.#diffing.touch();
    this.#replace(toViewModel(input), input.page, 'model');
    this.#bound = input;
  }

  bindBuild(build: Build, options?: PageOptions): void {
    const model = this.build(build, options);
    // A builder cannot say that a section is collapsed, so what the user collapsed stays so.
    const collapsed = new Set(this.#diffing.model.sections.map((old) => old.collapsed && old.id));
    const sections = model.sections.map((section) =>
      section.id && collapsed.has(section.id) ? editSection(section, { collapsed: true }) : section,
    );
    this.#replace(editModel(model, sections), options?.page, 'model');
  }

  bindItems(items: readonly unknown[] | null | undefined): void {
    if (items === null || items === undefined) return this.#unbind('items');
    checkList(items, 'items');
    const cell = this.defaultCell;
    const { model: current } = this.#diffing;
    if (!cell) {
      this.#items = copyList(items, 'items');
      this.#source = 'items';
      this.#itemsModel = undefined;
      return this.engine.invalidate();
    }
    const previous = this.#itemsModel;
    const model =
      this.#revise(items) ??
      this.build((b) => b.cells<unknown, CellType>(items, cell, { key: this.key }));
    const isSame = model === previous || (!!previous && !itemCount(previous) && !itemCount(model));
    if (items === this.#bound && isSame) return this.#diffing.touch();
    const page = continuesFeed(model, current) ? current.page : undefined;
    this.#items = Array.isArray(items) ? items : copyList(items, 'items');
    this.#itemsModel = withPaging(model, { page: page ?? 1, hasNext: current.hasNext });
    // An edit lets a request run on, or a list that changes often would never get its next page.
    const isEdit = this.#source === 'items' && current.hasNext && editsFeed(model, current);
    if (isEdit) this.#diffing.apply(this.#itemsModel, 'edit');
    else this.#replace(this.#itemsModel, page, 'items');
    this.#bound = items;
  }

  /** Applies a new `cell` or `key`, or shows what changed inside the bound array. */
  rebindItems(isForced: boolean): void {
    if (this.#source !== 'items') return;
    const items = isForced ? this.items : this.#items;
    if (isForced) this.#bound = this.#itemsModel = undefined;
    if (isForced || this.#bound) this.bindItems(items);
  }

  edit(model: ViewModel): void {
    if (this.#source === 'children') this.#source = 'model';
    this.#bound = undefined;
    this.#diffing.apply(model, 'edit');
  }

  setTemplateCell(cell: CellClass | undefined): void {
    this.#templateCell = cell;
    if (!this.cell) this.rebindItems(true);
  }

  setChildren(children: readonly Element[]): void {
    if (isShallowEqual(children, this.#children)) return;
    this.#children = children;
    if (this.#source === 'children') this.#showChildren();
  }

  passEnded(): void {
    if (this.#hasWarned || document.readyState === 'loading') return;
    const mistake = this.#findMistake();
    if (mistake) warn(mistake);
    this.#hasWarned = !!mistake;
  }

  /** What would leave a developer looking at a blank view, or at a key that does nothing. */
  #findMistake(): string | undefined {
    const { host, engine, key } = this;
    const first = this.#source === 'items' ? this.#items[0] : undefined;
    if (first !== undefined && !this.#itemsModel) {
      return 'items has no cell to show it. Set cell to a tag or a class, or add a <template> child.';
    }
    if (typeof key === 'string' && isObject(first) && !(key in first)) {
      return `item-key is ${show(key)}, but the first item has no such property.`;
    }
    const isSqueezed = !engine.isShown && !host.offsetWidth && host.getClientRects().length > 0;
    return isSqueezed && host.parentElement?.offsetWidth && itemCount(engine.newestModel)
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
    this.#diffing.apply(awaitsFirstPage ? withPaging(model, { page: 0 }) : model, 'replace');
  }

  #unbind(source: 'items' | 'model'): void {
    if (this.#source !== source) return;
    this.#source = 'children';
    this.#bound = undefined;
    this.#showChildren();
  }

  #showChildren(): void {
    const cell = AuthoredCell as unknown as CellClass;
    const model = this.build((b) => b.cells(this.#children, cell, { key: (child) => child }));
    const { hasNext } = this.#diffing.model;
    this.#diffing.apply(
      withPaging(this.#children.length ? model : NO_PAGES, { hasNext }),
      'replace',
    );
  }
}
