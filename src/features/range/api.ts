import type { AnyCell, CellOptions } from '../../model/types.js';

/** What an `<ss-data-table>` wants of its `source`. */
export interface RangeQuery {
  /** `column` is the column's key, or its index if it has none. Undefined for the list's own order. */
  sort: { column: string | number; direction: 'asc' | 'desc' } | undefined;
  /** The table's `search`, less the space around it. */
  search: string;
}

/** Only a table gives `sort` and `search`. */
export interface RangeRequest extends Partial<RangeQuery> {
  start: number;
  /** Exclusive. */
  end: number;
  /** Aborted when the reader has left these rows behind. */
  signal: AbortSignal;
}

/** The rows from `start` up to `end`, and with them a new length if it has changed. */
export type RangeAnswer<T> = readonly T[] | { items: readonly T[]; count?: number };

export interface RangeOptions<T> {
  /** How many rows there are. Without it, the first answer must say. */
  count?: number;
  /** The default is 100. */
  pageSize?: number;
  load(this: void, request: RangeRequest): RangeAnswer<T> | PromiseLike<RangeAnswer<T>>;
}

/** A list of known length that lives elsewhere. */
export interface RangeSource<T = unknown> {
  readonly count: number;
  /** The row at an index, if it is loaded. */
  at(index: number): T | undefined;
  /** Loads again what is on screen, and shows the old rows meanwhile. */
  invalidate(options?: { count?: number }): void;
}

/** @uses b.range */
export interface RangeCellOptions<T> extends CellOptions<T> {
  /** The cell of a row that is not loaded yet. Without one, the row keeps its room, empty. */
  placeholder?: AnyCell;
}

declare module '../../model/builder-types.js' {
  interface Builder {
    /** Fills a section from a `rangeSource`. */
    range<T, C extends AnyCell>(
      source: RangeSource<T>,
      cell: C & NoInfer<Takes<C, T>>,
      options?: RangeCellOptions<NoInfer<T>>,
    ): void;
  }
}
