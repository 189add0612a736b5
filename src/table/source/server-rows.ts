import type { RangeQuery } from '../../features/range/api.js';
import type { PagedSource, Reader } from '../../features/range/paged-source.js';
import type { ErrorDetail } from '../../index.js';
import { isObject } from '../../model/errors.js';
import { isPending } from '../../model/pending.js';
import { isShallowEqual } from '../../model/sequences.js';
import { refuse } from '../errors.js';
import { findColumn, nameColumn, type Field } from '../fields.js';
import type { Grid } from '../grid/grid.js';
import type { GridFocus } from '../grid/grid-focus.js';
import type { Arrangement } from '../order/arranger.js';
import type { Status } from '../status.js';
import type { TableHost, TableSort } from '../types.js';
import { FailureNotice } from './failure-notice.js';
import { KeptSelection, type KeyOf } from './kept-selection.js';

/** A search is sent once it has stayed the same for this long. */
const TYPING_PAUSE_MS = 250;

/** The parts of a table that its source works with. */
export interface TableParts {
  readonly grid: Grid;
  readonly focus: GridFocus;
  readonly status: Status;
  sync(): void;
  emit(name: string, detail: unknown): boolean;
  report(error: unknown, phase: ErrorDetail['phase']): void;
}

/** By its shape, as importing the class would put it in the bundle of every table. */
export function checkSource(source: unknown): asserts source is PagedSource {
  if (isObject(source) && typeof source.forQuery === 'function') return;
  refuse('source', 'made by rangeSource, from "ss-collection-view/range"', source);
}

/** Shows a `rangeSource` in a table, and leaves sorting and searching to its `load`. */
export class ServerRows implements Reader {
  readonly source: PagedSource;
  readonly selection: KeptSelection;
  /** The first rows that came. Columns and their widths are taken from these alone, to hold still. */
  sample: readonly unknown[] = [];
  readonly #host: TableHost;
  readonly #table: TableParts;
  readonly #notice: FailureNotice;
  readonly #listening = new AbortController();
  /** The answers to `#query`. Each query has its own, so a late answer cannot reach the screen. */
  #rows: PagedSource | undefined;
  #query: RangeQuery | undefined;
  #isSampleSearched = false;
  #waiters: (() => void)[] = [];

  constructor(source: PagedSource, host: TableHost, table: TableParts) {
    const { view } = table.grid;
    this.source = source;
    this.#host = host;
    this.#table = table;
    this.selection = new KeptSelection(view, () =>
      table.emit('ss-selection-change', { items: view.selectedItems }),
    );
    this.#notice = new FailureNotice(
      table.status,
      () => this.#retry(),
      () => void view.updateComplete.then(() => table.focus.focusStop({ preventScroll: true })),
    );
    // The table has messages of its own for these.
    view.labels = { loading: '', error: '', loaded: () => '' };
    view.addEventListener('keydown', (event) => this.#onKey(event), {
      capture: true,
      signal: this.#listening.signal,
    });
  }

  rowAt(index: number): unknown {
    return index < (this.#rows?.length ?? 0) ? this.#rows!.at(index) : undefined;
  }

  /** Resolves when the table knows its columns and its length, or has stopped finding out. */
  async whenSized(): Promise<void> {
    while (this.#isWaiting) await new Promise<void>((resolve) => this.#waiters.push(resolve));
    // A new query's move to the top must not come after the caller's own.
    if (this.#host.isConnected) await this.#table.grid.view.updateComplete;
  }

  /** `isSame` tells that the table's other properties are as they were the last time. */
  show(arrangement: Arrangement, keyOf: KeyOf, isSame: boolean): void {
    const { grid } = this.#table;
    const { sort, search } = this.#host;
    const query = { sort: sortToSend(sort, arrangement.fields), search: search.trim() };
    const last = this.#query;
    const isNewSearch = !!last && last.search !== query.search;
    const isNewQuery = !last || isNewSearch || !isShallowEqual(last.sort, query.sort);
    if (isNewQuery || this.#rows!.isOutdated) this.#ask(query, isNewSearch);
    else if (isSame) return this.#listen();
    const rows = this.#rows!;
    this.selection.carry(rows, keyOf, !isNewSearch, () =>
      grid.show(this.sample, arrangement, keyOf, rows),
    );
    if (isNewQuery) grid.scrollToTop();
    if (!last) grid.scroller.scrollLeft = 0;
    this.#listen();
  }

  /** Stops loading, until the next `show`. */
  pause(): void {
    this.#rows?.want(this, undefined);
    this.#wake();
  }

  stop(): void {
    this.pause();
    this.#rows = undefined;
    this.#listening.abort();
    this.#notice.hide();
    this.#table.status.setArranging(false);
  }

  sourceChanged(): void {
    const rows = this.#rows!;
    const [first = []] = rows.pages.values();
    // The few rows that a search found are a poor guide to the rest.
    const mayResample = !this.sample.length || (this.#isSampleSearched && !this.#query!.search);
    if (mayResample && first.length > this.sample.length) {
      this.sample = first;
      this.#isSampleSearched = !!this.#query!.search && first.length < rows.pageSize;
      this.#table.sync();
    }
    this.#showState();
    // The view is a reader too, and may be the later to hear.
    queueMicrotask(() => rows === this.#rows && this.selection.rowsArrived());
  }

  sourceFailed(error: unknown): void {
    // Once the view reads the rows too, it reports this itself.
    if (this.#rows!.readerCount === 1) this.#table.report(error, 'load');
  }

  get #hasColumns(): boolean {
    return this.#table.grid.sheet.fields.length > 0;
  }

  get #isWaiting(): boolean {
    const rows = this.#rows;
    return !!rows?.isLoading(this) && !(rows.isCounted && this.#hasColumns);
  }

  #ask(query: RangeQuery, isTyped: boolean): void {
    const previous = this.#rows;
    const ready = isTyped ? new Promise((done) => setTimeout(done, TYPING_PAUSE_MS)) : undefined;
    previous?.want(this, undefined);
    this.#query = query;
    this.#rows = this.source.forQuery(query, previous?.length, ready);
    this.#notice.hide();
  }

  /** The view asks for the rows, but has none to ask for until there are columns. */
  #listen(): void {
    const wants = { pages: this.#hasColumns ? [] : [0], kept: [] };
    this.#rows!.want(this, this.#host.isConnected ? wants : undefined);
    this.#showState();
  }

  #showState(): void {
    const { grid, status } = this.#table;
    const rows = this.#rows!;
    const { failures } = rows;
    const showsRows = this.#hasColumns && rows.length > 0;
    const isEmpty = rows.isCounted && !rows.length;
    grid.setRowCount(rows.length, rows.isCounted);
    status.setHasRows(!isEmpty || failures.length > 0);
    status.setArranging(!showsRows && !isEmpty && !failures.length);
    if (failures.length) this.#notice.show(failures[0]);
    else if (rows.isBusy) this.#notice.setRetrying(true);
    else this.#notice.hide();
    this.#wake();
  }

  #wake(): void {
    for (const resolve of this.#waiters.splice(0)) resolve();
  }

  #retry(): void {
    this.#rows!.retry();
    this.#showState();
  }

  #onKey(event: KeyboardEvent): void {
    const row = event.key === 'Enter' && this.#table.focus.spotOf(event)?.row;
    if (row && isPending(row.context!.id)) this.#retry();
  }
}

/** A server knows keys, so a title or an index becomes one where the column has one. */
function sortToSend(sort: TableSort | undefined, fields: readonly Field[]): RangeQuery['sort'] {
  if (!sort) return undefined;
  const { column, direction } = sort;
  // Columns that are still to be inferred will be named after their keys.
  if (!fields.length) return typeof column === 'string' ? { column, direction } : undefined;
  const index = findColumn(fields, column);
  return index < 0 ? undefined : { column: nameColumn(fields, index), direction };
}
