import type { LitElement, PropertyValues } from 'lit';
import { createRootAnywhere, restoreStyles } from '../cells/adopt-styles.js';
import type { RangeSource } from '../features/range/api.js';
import type { ScrollToItemOptions } from '../index.js';
import { isPending } from '../model/pending.js';
import { checkArray } from './checks.js';
import { tableError } from './errors.js';
import { ROW_TAG, TableRow } from './grid/table-row.js';
import { Loader } from './loader.js';
import { noticeStyles } from './notice-bar.js';
import { checkSource } from './source/server-rows.js';
import { tableStyles } from './styles.js';
import { TableController } from './table-controller.js';
import { TableSettings } from './table-settings.js';
import type { AnyRow } from './types.js';
import '../index.js';

/**
 * A table that recycles its rows and columns, sorts, searches, and reads CSV, TSV and JSON.
 *
 * @tagname ss-data-table
 *
 * @event {CustomEvent<SortDetail>} ss-sort - The user sorted by a header, or took the sort off.
 * @event {CustomEvent<ColumnResizeDetail>} ss-column-resize - The user gave a column another width.
 * @event {CustomEvent<{rows: Row[], headers: string[], notices: TableNotice[]}>} ss-load - All the rows of a file are in the table. `headers` has their keys in the file's order, and `notices` what was skipped, repaired or guessed.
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
 * @csspart resize-handle - The handle at the end of a header cell, with `resizable`.
 * @csspart row - A row of data.
 * @csspart cell - A cell of a row of data.
 * @csspart sorted - Each cell of the sorted column, with its header.
 * @csspart frozen - Each cell of a frozen column, with its header.
 * @csspart empty - The box around the `empty` slot.
 * @csspart loading - The box around the `loading` slot and the progress bar.
 * @csspart retry - The button in the message when rows of a `source` cannot be loaded.
 * @csspart progress - The progress bar.
 * @csspart notice - The summary above the header of what was skipped, repaired or guessed in a file.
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
export class SSDataTable<Row = AnyRow> extends TableSettings<Row> {
  static override styles = [tableStyles, noticeStyles];

  static {
    for (const name of ['data', 'source', 'selectedRows']) {
      this.createProperty(name, { attribute: false, noAccessor: true });
    }
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'lang', 'aria-label'];
  }

  readonly #table: TableController = new TableController(this);
  readonly #loader = new Loader(this, this.#table, (file) => {
    this.#data = file.rows as Row[];
  });
  #data: readonly Row[] = [];
  #isSynced = false;

  /** All the rows, in their own order: objects, or arrays with `headers`. */
  get data(): readonly Row[] {
    return this.#data;
  }

  set data(rows: readonly Row[] | null | undefined) {
    // A framework that has no rows to give must not empty a table that has a file.
    if (rows || !(this.src || this.source)) this.#setRows(rows ?? [], false);
  }

  /**
   * A `rangeSource` whose rows are loaded as they come into view. Its `load` also gets `sort` and
   * `search`. It takes the place of `data` and `src`, until one of those is set again.
   */
  get source(): RangeSource<Row> | undefined {
    return this.#table.server?.source as RangeSource<Row> | undefined;
  }

  set source(source: RangeSource<Row> | null | undefined) {
    if (source === undefined || source === null) {
      if (this.source) this.#table.setSource(undefined);
    } else {
      checkSource(source);
      this.#loader.forget();
      this.src = undefined;
      this.#data = [];
      if (source !== this.source) this.#table.setSource(source);
    }
    this.requestUpdate();
  }

  /** How many rows are shown, after the search. */
  get rowCount(): number {
    this.#settle();
    return this.#table.grid.rowCount;
  }

  /** The selected rows, in the order shown. Rows that are set are matched by their identity. */
  get selectedRows(): readonly Row[] {
    this.#settle();
    const rows = this.#table.grid.view.selectedItems.map(({ data }) => data as Row);
    return rows.filter((row) => !isPending(row));
  }

  set selectedRows(rows: readonly Row[] | null | undefined) {
    checkArray('selectedRows', rows ?? []);
    this.#settle();
    this.#table.select(rows ?? []);
  }

  /** Shows other rows, and draws only those that changed. Resolves when they are in place. */
  setData(rows: readonly Row[], { animated = false }: { animated?: boolean } = {}): Promise<void> {
    this.#setRows(rows, animated);
    return this.updateComplete.then(() => this.#table.animation);
  }

  /** The row at an index among those shown, after the sort and the search. Of a `source`, if it is loaded. */
  rowAt(index: number): Row | undefined {
    this.#settle();
    const { server, grid } = this.#table;
    return (server ? server.rowAt(index) : grid.rows[index]) as Row | undefined;
  }

  /** Scrolls to the row at an index among those shown. Resolves when it is in place. */
  async scrollToRow(index: number, options?: ScrollToItemOptions): Promise<void> {
    this.#settle();
    if (this.#table.server) await this.#table.server.whenSized();
    if (!(Number.isInteger(Number(index)) && index >= 0 && index < this.rowCount)) {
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
      this.#table.server?.pause();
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
    else if (changed.get('src')) this.#loader.forget();
    else this.#loader.followSettings();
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
    this.#loader.forget();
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
