import type { PagedSource } from '../features/range/paged-source.js';
import type { ErrorDetail } from '../index.js';
import { show } from '../model/errors.js';
import { create, setAttribute } from '../viewport/dom.js';
import { tableError } from './errors.js';
import { areAlike, Field, findColumn, inferColumns, nameColumn, readerOf } from './fields.js';
import type { TableFile } from './files/table-file.js';
import { ColumnResizer } from './grid/column-resizer.js';
import { Grid } from './grid/grid.js';
import { GridFocus } from './grid/grid-focus.js';
import { GridInput } from './grid/grid-input.js';
import { inlineCellsOf } from './grid/inline-cells.js';
import { languagesOf } from './languages.js';
import { Arranger, type Arrangement } from './order/arranger.js';
import { ServerRows } from './source/server-rows.js';
import { Status } from './status.js';
import type { SortDetail, TableHost, TableSort } from './types.js';

const FORWARDED_EVENTS = ['ss-select', 'ss-deselect', 'ss-selection-change'] as const;

/** Turns a table's properties into rows on screen, and what the user does into its events. */
export class TableController {
  readonly root = create('div', { class: 'root' });
  readonly grid = new Grid((error, phase) => this.report(error, phase));
  readonly focus = new GridFocus(this.grid);
  readonly status = new Status(this.root, () => this.focus.focusStop());
  readonly arranger = new Arranger({
    arranged: (rows, arrangement) => this.#show(rows, arrangement),
    sortFailed: (error) => this.#dropSort(error),
    busyChanged: (isBusy) => this.status.setArranging(isBusy),
  });
  /** Resolves when the rows last shown have come to rest. */
  animation: Promise<void> | undefined;
  /** Undefined unless the table has a `source`. */
  server: ServerRows | undefined;
  readonly #host: TableHost;
  #rows: readonly unknown[] = [];
  #file: TableFile | undefined;
  #fields: readonly Field[] = [];
  #fieldSettings = '';
  #requested: Arrangement | undefined;
  #shown: Arrangement | undefined;
  #rowKey: TableHost['rowKey'];
  #isAnimated = false;
  #startsAtTop = false;
  #isSelecting = false;
  #reportedSort: TableSort | undefined;

  constructor(host: TableHost) {
    const { view, sheet } = this.grid;
    this.#host = host;
    this.root.append(view, sheet.metrics.element);
    new GridInput(this.grid, this.focus, (column) => this.#sortByUser(column));
    const resizer = new ColumnResizer(this.grid, this.focus, (detail) =>
      this.emit('ss-column-resize', detail),
    );
    this.root.append(resizer.announcer, resizer.hint);
    for (const name of FORWARDED_EVENTS) {
      view.addEventListener(name, ({ detail }) => this.#isSelecting || this.emit(name, detail));
    }
  }

  setRows(rows: readonly unknown[], isAnimated: boolean, file?: TableFile): void {
    if (this.server) this.setSource(undefined);
    // Another file is another table, with widths and a place of its own.
    if (file) this.#fieldSettings = '';
    this.#startsAtTop ||= !!file;
    this.#rows = rows;
    this.#file = file;
    this.#isAnimated = isAnimated;
    this.status.clearError();
    this.status.showNotices([]);
  }

  /** The rows that were just set are more of the same file. */
  stayInPlace(): void {
    this.#startsAtTop = false;
  }

  /** Returns a way back to these rows, with their selection and their place on screen. */
  remember(): (update: () => Promise<unknown>) => Promise<void> {
    const { view, scroller } = this.grid;
    const [rows, file] = [this.#rows, this.#file];
    const source = this.server?.source;
    const { notices } = this.status;
    const { scrollState } = view;
    const { scrollLeft } = scroller;
    const selected = view.selectedItems.map(({ data }) => data);
    return async (update) => {
      this.#fieldSettings = '';
      if (source) this.setSource(source);
      else this.setRows(rows, false, file);
      this.status.showNotices(notices);
      await update();
      if (source ? this.server?.source !== source : this.#rows !== rows || !rows.length) return;
      this.select(selected);
      view.scrollState = scrollState;
      scroller.scrollLeft = scrollLeft;
    };
  }

  /** Starts afresh, with no rows but those of the source. */
  setSource(source: PagedSource | undefined): void {
    this.server?.stop();
    this.server = this.#requested = this.#shown = undefined;
    this.arranger.cancel();
    this.setRows([], false);
    this.#fieldSettings = '';
    this.#startsAtTop = !source;
    this.server = source && new ServerRows(source, this.#host, this);
    this.grid.view.clearSelection();
  }

  emit(name: string, detail: unknown, init?: EventInit): boolean {
    return this.#host.dispatchEvent(new CustomEvent(name, { detail, ...init }));
  }

  report(error: unknown, phase: ErrorDetail['phase']): void {
    const init = { bubbles: true, composed: true, cancelable: true };
    if (this.emit('ss-error', { error, phase }, init)) console.error(error);
  }

  /** Takes in the properties as they are now. It does little if none has changed. */
  sync(): void {
    const { grid } = this;
    const { view } = grid;
    const host = this.#host;
    const { truncate, frozenColumns, maxColumnWidth, configureCell } = host;
    grid.setOptions({
      wraps: host.textLayout === 'wrap',
      shrinks: host.textLayout === 'shrink',
      maxLines: host.maxLines,
      resizable: host.resizable,
      inlineCells: inlineCellsOf(host),
      truncate,
      frozenColumns,
      maxColumnWidth,
      configureCell,
    });
    if (view.selection !== host.selection) view.selection = host.selection;
    view.classList.toggle('striped', host.striped);
    view.classList.toggle('selectable', host.selection !== 'none');
    this.#arrange();
    this.#describe();
  }

  /** Tells listeners once, and not for each row. */
  select(rows: readonly unknown[]): void {
    if (this.server) return this.server.selection.set(rows);
    const { view, rows: shown } = this.grid;
    const keyOf = (row: unknown): unknown => this.#keyOf(row) ?? row;
    const wanted = new Set(rows.map(keyOf));
    const current = view.selectedItems;
    if (current.length === wanted.size && current.every(({ id }) => wanted.has(id))) return;
    const items = [...shown.keys()].filter((item) => wanted.has(keyOf(shown[item])));
    this.#isSelecting = true;
    view.clearSelection();
    if (items.length > 1 && items.length === shown.length) view.selectAll();
    else for (const item of items) view.selectItem({ section: 0, item });
    this.#isSelecting = false;
    const selected = view.selectedItems;
    if (selected.length || current.length) this.emit('ss-selection-change', { items: selected });
  }

  /** The id that the inner view knows a row by. */
  get #keyOf(): (row: unknown) => unknown {
    const { rowKey, headers } = this.#host;
    if (rowKey !== undefined) return readerOf(rowKey, headers);
    // A column of a file may be called "id" and still repeat its values.
    return this.#file ? (row) => row : readerOf('id', headers);
  }

  #describe(): void {
    const host = this.#host;
    const { scroller, sheet } = this.grid;
    const isGrid = sheet.fields.length > 0;
    setAttribute(scroller, 'aria-label', isGrid && (host.getAttribute('aria-label') ?? false));
    setAttribute(
      scroller,
      'aria-multiselectable',
      isGrid && host.selection === 'multiple' && 'true',
    );
  }

  #arrange(): void {
    const host = this.#host;
    const last = this.#requested;
    if (this.server) this.#rows = this.server.sample;
    const languages = languagesOf(host);
    const fields = this.#updateFields(languages.locale);
    const next: Arrangement = {
      ...languages,
      rows: this.#rows,
      lines: this.#file?.lines,
      decimalMark: this.#file ? this.#file.decimalMark : '.',
      fields,
      sort: this.#resolveSort(fields),
      search: host.search,
    };
    const isSame =
      last?.rows === next.rows &&
      last.fields === fields &&
      last.statedLocale === next.statedLocale &&
      this.#rowKey === host.rowKey &&
      hasSameOrder(last, next);
    this.#requested = next;
    this.#rowKey = host.rowKey;
    if (this.server) this.server.show(next, this.#keyOf, isSame);
    else if (!isSame) this.arranger.arrange(next);
  }

  /** Columns that are written anew for every render, but alike, are the same columns. */
  #updateFields(locale: string | undefined): readonly Field[] {
    const { headers, columns: given } = this.#host;
    const settings = JSON.stringify([locale, headers]);
    const current = this.#fields.map(({ column }) => column);
    // A table that runs out of rows keeps its header.
    const keepsColumns = !this.#rows.length && !this.#file && settings === this.#fieldSettings;
    const columns =
      given ?? (keepsColumns ? current : inferColumns(this.#rows, this.#file?.names ?? headers));
    if (settings !== this.#fieldSettings || !areAlike(columns, current)) {
      this.#fields = columns.map((column) => new Field(column, headers, locale));
    }
    this.#fieldSettings = settings;
    return this.#fields;
  }

  #resolveSort(fields: readonly Field[]): Arrangement['sort'] {
    const { sort } = this.#host;
    if (!sort) return undefined;
    const column = findColumn(fields, sort.column);
    if (column >= 0) return { column, direction: sort.direction };
    // A sort may be waiting for its data, or be left from the last file.
    if (this.#rows.length && !this.#file && sort !== this.#reportedSort) {
      this.#reportedSort = sort;
      const text = `there is no column ${show(sort.column)} to sort by.`;
      this.report(tableError(`${text} Give a column's index, key or title.`, RangeError), 'model');
    }
    return undefined;
  }

  #show(rows: readonly unknown[], arrangement: Arrangement): void {
    const { grid } = this;
    const isReordered = !!this.#shown && !hasSameOrder(this.#shown, arrangement);
    this.#shown = arrangement;
    grid.show(rows, arrangement, this.#keyOf);
    if (isReordered || this.#startsAtTop) grid.scrollToTop();
    if (this.#startsAtTop) grid.scroller.scrollLeft = 0;
    this.animation = this.#isAnimated ? grid.view.applySnapshot({ animated: true }) : undefined;
    this.#isAnimated = this.#startsAtTop = false;
    this.status.setHasRows(rows.length > 0);
    this.#describe();
  }

  /** The rows go on in the order that they had, or, if they are new, in their own. */
  #dropSort(error: unknown): void {
    const shown = this.#shown;
    const failed = this.#requested!;
    const canStay =
      shown?.rows === failed.rows &&
      shown.fields === failed.fields &&
      shown.sort?.column !== failed.sort?.column;
    const sort = canStay ? shown.sort : undefined;
    this.#host.sort = sort && { ...sort, column: nameColumn(failed.fields, sort.column) };
    this.#arrange();
    this.status.showError(error);
    this.report(error, 'model');
  }

  #sortByUser(index: number): void {
    const host = this.#host;
    const { fields } = this.grid.sheet;
    const current = host.sort && findColumn(fields, host.sort.column) === index && host.sort;
    const direction = !current ? 'asc' : current.direction === 'asc' ? 'desc' : undefined;
    const column = nameColumn(fields, index);
    this.status.clearError();
    host.sort = direction && { column, direction };
    this.emit('ss-sort', { column, direction } satisfies SortDetail);
  }
}

function hasSameOrder(a: Arrangement, b: Arrangement): boolean {
  return (
    a.search === b.search &&
    a.sort?.column === b.sort?.column &&
    a.sort?.direction === b.sort?.direction
  );
}
