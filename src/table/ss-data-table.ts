import { LitElement, type PropertyValues } from 'lit';
import { createRootAnywhere, restoreStyles } from '../cells/adopt-styles.js';
import { DeferHydrationMixin } from '../core/defer-hydration-mixin.js';
import {
  choice,
  count,
  defineAttributes,
  defineOptions,
  FLAG,
  length,
  TEXT,
} from '../core/options.js';
import type { ScrollToItemOptions, SelectionMode } from '../index.js';
import { checkArray, checkColumns, checkSort } from './checks.js';
import { refuse, tableError } from './errors.js';
import { ROW_TAG, TableRow } from './grid/table-row.js';
import { Loader } from './loader.js';
import { tableStyles } from './styles.js';
import { TableController } from './table-controller.js';
import type { AnyRow, Column, ConfigureCell, TableSort, Truncation } from './types.js';
import '../index.js';

/**
 * A table that recycles its rows and columns, sorts, searches, and reads CSV, TSV and JSON.
 *
 * @tagname ss-data-table
 *
 * @event {CustomEvent<SortDetail>} ss-sort - The user sorted by a header, or took the sort off.
 * @event {CustomEvent<{rows: Row[]}>} ss-load - The rows of a file are on screen.
 * @event {CustomEvent<ItemDetail>} ss-select - The user tapped, clicked or pressed Enter on a row.
 * @event {CustomEvent<ItemDetail>} ss-deselect - The user took a row out of the selection.
 * @event {CustomEvent<{items: ItemDetail[]}>} ss-selection-change - The selection changed, for any reason.
 * @event {CustomEvent<ActionDetail>} ss-action - A column's custom cell sent an action. Bubbles.
 * @event {CustomEvent<ErrorDetail>} ss-error - Something failed. Bubbles. Cancel it to keep it out of the console.
 *
 * @slot empty - Shown when there are no rows, or none that match the search.
 * @slot loading - The label of the progress bar.
 *
 * @csspart viewport - The scrolling element.
 * @csspart header - The header row.
 * @csspart header-cell - A cell of the header row.
 * @csspart row - A row of data.
 * @csspart cell - A cell of a row of data.
 * @csspart sorted - Each cell of the sorted column, with its header.
 * @csspart frozen - Each cell of a frozen column, with its header.
 * @csspart empty - The box around the `empty` slot.
 * @csspart loading - The box around the `loading` slot and the progress bar.
 * @csspart progress - The progress bar.
 * @csspart error - The message above the header when a file cannot be read or sorted.
 *
 * @cssproperty [--ss-table-row-height=2.5em] - The height of a row, or its least height when text wraps.
 * @cssproperty [--ss-table-cell-padding=0.85em] - The space on each side of a cell's text.
 * @cssproperty [--ss-table-background=Canvas] - The colour of rows. Frozen columns need it opaque.
 * @cssproperty --ss-table-header-background - The colour of the header row.
 * @cssproperty --ss-table-stripe-background - The colour of every second row, with `striped`.
 * @cssproperty --ss-table-selected-background - The colour of selected rows.
 * @cssproperty --ss-table-sorted-background - The tint that lies over the sorted column.
 * @cssproperty --ss-table-border-color - The colour of the lines.
 * @cssproperty --ss-accent - The colour of the sort mark, the selection and the progress bar.
 * @cssproperty --ss-focus-outline - The outline of the focused cell.
 */
export class SSDataTable<Row = AnyRow> extends DeferHydrationMixin(LitElement) {
  static override styles = tableStyles;

  static {
    defineOptions(this, {
      src: TEXT,
      search: { ...TEXT, initial: '' },
      frozenColumns: count(0),
      striped: FLAG,
      textLayout: choice('single-line', 'wrap'),
      truncate: choice('tail', 'head', 'middle'),
      maxColumnWidth: length(undefined, 1),
      selection: choice('none', 'single', 'multiple'),
    });
    defineAttributes(this, 'rowKey');
    for (const name of ['data', 'columns', 'headers', 'sort', 'configureCell', 'selectedRows']) {
      this.createProperty(name, { attribute: false, noAccessor: true });
    }
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'lang', 'aria-label'];
  }

  /**
   * The URL of a CSV, TSV or JSON file to show.
   * @attr src
   */
  declare src: string | undefined;
  /**
   * Shows only the rows that hold each of these words, whatever their case and accents.
   * @attr search
   */
  declare search: string;
  /**
   * How many leading columns stay in place while the others scroll.
   * @attr frozen-columns
   */
  declare frozenColumns: number;
  /**
   * Tints every second row.
   * @attr striped
   */
  declare striped: boolean;
  /**
   * Whether text that is too long for its column is cut, or makes its row taller.
   * @attr text-layout
   */
  declare textLayout: 'single-line' | 'wrap';
  /**
   * Where a single line is cut.
   * @attr truncate
   */
  declare truncate: Truncation;
  /**
   * The most pixels for a column that has no `maxWidth` of its own.
   * @attr max-column-width
   */
  declare maxColumnWidth: number | undefined;
  /**
   * How many rows can stay selected.
   * @attr selection
   */
  declare selection: SelectionMode;

  readonly #table: TableController = new TableController(this);
  readonly #loader = new Loader(this.#table, (file) => {
    this.#data = file.rows as Row[];
    this.#table.setRows(file.rows, false, file);
    this.requestUpdate();
    return this.updateComplete;
  });
  #data: readonly Row[] = [];
  #columns: readonly Column<Row>[] | undefined;
  #headers: readonly string[] | undefined;
  #rowKey: string | number | ((row: Row) => unknown) | undefined;
  #sort: TableSort | undefined;
  #configureCell: ConfigureCell<Row> | undefined;
  #isSynced = false;

  /** All the rows, in their own order: objects, or arrays with `headers`. */
  get data(): readonly Row[] {
    return this.#data;
  }

  set data(rows: readonly Row[] | null | undefined) {
    // A framework that has no rows to give must not empty a table that has a file.
    if (rows || !this.src) this.#setRows(rows ?? [], false);
  }

  /** What to show of each row. Without them, columns are inferred from the data. */
  get columns(): readonly Column<Row>[] | undefined {
    return this.#columns;
  }

  set columns(columns: readonly Column<Row>[] | null | undefined) {
    if (columns) checkColumns(columns as readonly Column[]);
    this.#columns = columns ?? undefined;
    this.requestUpdate();
  }

  /** The titles of the columns, for rows that are arrays. */
  get headers(): readonly string[] | undefined {
    return this.#headers;
  }

  set headers(headers: readonly string[] | null | undefined) {
    if (headers) checkArray('headers', headers);
    this.#headers = headers?.map(String);
    this.requestUpdate();
  }

  /**
   * The key, header or function that gives a row its identity. The default is `id`.
   * @attr row-key
   */
  get rowKey(): string | number | ((row: Row) => unknown) | undefined {
    return this.#rowKey;
  }

  set rowKey(key: string | number | ((row: Row) => unknown) | null | undefined) {
    if (key && typeof key === 'object') refuse('rowKey', 'a key of the row or a function', key);
    this.#rowKey = key ?? undefined;
    this.requestUpdate();
  }

  /** The column that the rows are sorted by. Setting it does not fire `ss-sort`. */
  get sort(): TableSort | undefined {
    return this.#sort;
  }

  set sort(sort: TableSort | null | undefined) {
    if (sort) checkSort(sort);
    this.#sort = sort || undefined;
    this.requestUpdate();
  }

  /** Styles a cell each time it shows a value. The table undoes all of it before the next. */
  get configureCell(): ConfigureCell<Row> | undefined {
    return this.#configureCell;
  }

  set configureCell(configure: ConfigureCell<Row> | null | undefined) {
    if (configure && typeof configure !== 'function') {
      refuse('configureCell', 'a function', configure);
    }
    this.#configureCell = configure ?? undefined;
    this.requestUpdate();
  }

  /** How many rows are shown, after the search. */
  get rowCount(): number {
    return this.#shownRows.length;
  }

  /** The selected rows, in the order shown. Rows that are set are matched by their identity. */
  get selectedRows(): readonly Row[] {
    this.#settle();
    return this.#table.grid.view.selectedItems.map(({ data }) => data as Row);
  }

  set selectedRows(rows: readonly Row[] | null | undefined) {
    checkArray('selectedRows', rows ?? []);
    this.#settle();
    this.#table.select(rows ?? []);
  }

  get #shownRows(): readonly Row[] {
    this.#settle();
    return this.#table.grid.rows as readonly Row[];
  }

  /** Shows other rows, and draws only those that changed. Resolves when they are in place. */
  setData(rows: readonly Row[], { animated = false }: { animated?: boolean } = {}): Promise<void> {
    this.#setRows(rows, animated);
    return this.updateComplete.then(() => this.#table.animation);
  }

  /** The row at an index among those shown, after the sort and the search. */
  rowAt(index: number): Row | undefined {
    return this.#shownRows[index];
  }

  /** Scrolls to the row at an index among those shown. Resolves when it is in place. */
  async scrollToRow(index: number, options?: ScrollToItemOptions): Promise<void> {
    if (!(index in this.#shownRows)) {
      throw tableError(`there is no row ${index} among the ${this.rowCount} shown.`, RangeError);
    }
    await this.#table.grid.view.scrollToItem({ section: 0, item: index }, options);
  }

  /**
   * Reads a CSV, TSV or JSON file of up to 100 MB. If it cannot, the rows stay, `ss-error` fires
   * and the promise rejects. It resolves early if other data takes the file's place.
   */
  load(source: string | URL | Blob): Promise<void> {
    return this.#loader.load(source);
  }

  /** Focuses the cell that Tab would. */
  override focus(options?: FocusOptions): void {
    if (this.hasAttribute('tabindex')) super.focus(options);
    else this.#table.focus.focusStop(options);
  }

  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    // The base class calls this before the fields of this one exist.
    if (#isSynced in this) this.#isSynced = false;
    super.requestUpdate(...change);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#table.grid.connect();
    this.#loader.resume();
    // The language of the new place may be another.
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#table.grid.disconnect();
    // Not at once, as the table may only be moving.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#loader.suspend();
      this.#table.grid.sheet.tags.stopWaiting();
    });
  }

  /** @internal */
  adoptedCallback(): void {
    restoreStyles(this);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return createRootAnywhere(this, () => super.createRenderRoot());
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    // A name needs a role to be spoken.
    if (!this.hasUpdated && !this.hasAttribute('role')) this.setAttribute('role', 'group');
    if (!this.#table.root.parentNode) this.renderRoot.append(this.#table.root);
    if (changed.has('src') && this.src) this.#loader.loadSrc(this.src);
    else if (changed.get('src')) this.#loader.cancel();
    this.#sync();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const { arranger, grid } = this.#table;
    do {
      await super.getUpdateComplete();
      await arranger.running;
      if (this.isConnected) await grid.view.updateComplete;
    } while (this.isUpdatePending || arranger.running);
    return true;
  }

  #setRows(rows: readonly Row[], isAnimated: boolean): void {
    checkArray('data', rows);
    this.#loader.cancel();
    this.#data = rows;
    // A copy, since a long sort must not see the array change under it.
    this.#table.setRows(rows.slice(), isAnimated);
    this.requestUpdate();
  }

  #sync(): void {
    if (this.#isSynced) return;
    this.#isSynced = true;
    this.#table.sync();
  }

  #settle(): void {
    this.#sync();
    this.#table.arranger.finish();
  }
}

// A page may load the package twice, as a bundle and from a CDN.
if (!customElements.get('ss-data-table')) {
  customElements.define(ROW_TAG, TableRow);
  customElements.define('ss-data-table', SSDataTable);
}

declare global {
  interface HTMLElementTagNameMap {
    'ss-data-table': SSDataTable;
  }
}
