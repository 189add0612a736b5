import type { CellContext, ErrorDetail, ItemDetail, SelectionMode } from '../index.js';

// An element from `querySelector` or a template has no row type, and must take rows of any.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyRow = any;

export type Truncation = 'tail' | 'head' | 'middle';

export interface ColumnOptions<Row, Value> {
  /** The text of the header. */
  title: string;
  /** The text for a value. It is not called for `null` or `undefined`. */
  format?(value: Value, row: Row): string;
  /** Orders two values, ascending. It is not called for empty ones, which come last. */
  compare?(a: Value, b: Value): number;
  /** In pixels. Without it, the column is as wide as its content. */
  width?: number;
  minWidth?: number;
  /** Wins over the table's `max-column-width`. */
  maxWidth?: number;
  /** The default is `end` for numbers, and `start` for all else. */
  align?: 'start' | 'center' | 'end';
  /** Wins over the table's `truncate`. */
  truncate?: Truncation;
  /** A custom element, by class or by tag, that shows the value in place of text. */
  cell?: (new () => HTMLElement) | string;
}

type KeyedColumn<Row> = {
  [Key in keyof Row]-?: ColumnOptions<Row, NonNullable<Row[Key]>> & { value: Key };
}[keyof Row];

type LooseColumn<Row, Key> = ColumnOptions<Row, AnyRow> & { value: Key | ((row: Row) => unknown) };

type ComputedColumn<Row> = ColumnOptions<Row, unknown> & { value: (row: Row) => unknown };

/** `value` is a key of the row or a function of it. For an array, it is an index or a header. */
export type Column<Row = AnyRow> = unknown extends Row
  ? LooseColumn<AnyRow, PropertyKey>
  : [Row] extends [readonly unknown[]]
    ? LooseColumn<Row, number | string>
    : KeyedColumn<Row> | ComputedColumn<Row>;

export interface TableSort {
  /** A column's index, its `value` key or its title. */
  column: number | string;
  direction: 'asc' | 'desc';
}

export interface SortDetail {
  column: TableSort['column'];
  /** Undefined when the user has gone back to the order of the data. */
  direction: TableSort['direction'] | undefined;
}

export interface ColumnResizeDetail {
  column: TableSort['column'];
  /** In pixels. */
  width: number;
}

export interface TableCellInfo<Row = AnyRow> {
  readonly row: Row;
  readonly column: Column<Row>;
  /** Whether the table is sorted by this column. */
  readonly sorted: boolean;
}

/** What the `configure` of a column's `cell` gets after the value. */
export interface TableCellContext<Row = AnyRow> extends CellContext, TableCellInfo<Row> {}

export type ConfigureCell<Row = AnyRow> = (
  cell: HTMLElement,
  value: unknown,
  info: TableCellInfo<Row>,
) => void;

/** Something that was skipped, repaired or guessed while a file was read. */
export interface Notice {
  /** The line of the file, from 1. */
  line: number;
  kind:
    | 'encoding' // The encoding was guessed.
    | 'bad-bytes' // Bytes that are not in the encoding were replaced.
    | 'json' // JSON that breaks the standard was read all the same.
    | 'delimiter' // Spaces after the delimiter were dropped.
    | 'header' // The first row was taken for data, or a title was made up.
    | 'skipped' // The line is no row: a title, a comment, a note, or empty.
    | 'short-row' // Empty fields were added.
    | 'long-row' // Fields beyond the header got a column.
    | 'quote'; // A quote was kept as text.
  /** A sentence in English, without the line. */
  message: string;
}

export interface FileSettings {
  readonly header: 'auto' | 'first' | 'none';
  readonly encoding: string | undefined;
  readonly strict: boolean;
}

/** What the parts of a table read from its element. */
export interface TableHost extends HTMLElement {
  readonly columns: readonly Column[] | undefined;
  readonly headers: readonly string[] | undefined;
  readonly rowKey: string | number | ((row: AnyRow) => unknown) | undefined;
  readonly configureCell: ConfigureCell | undefined;
  readonly search: string;
  readonly frozenColumns: number;
  readonly maxColumnWidth: number | undefined;
  readonly striped: boolean;
  readonly textLayout: 'single-line' | 'wrap' | 'shrink';
  readonly maxLines: number | undefined;
  readonly resizable: boolean;
  readonly truncate: Truncation;
  readonly selection: SelectionMode;
  sort: TableSort | undefined;
}

export interface DataTableEventMap<Row = AnyRow> {
  'ss-sort': CustomEvent<SortDetail>;
  'ss-column-resize': CustomEvent<ColumnResizeDetail>;
  'ss-load': CustomEvent<{
    rows: readonly Row[];
    headers: readonly string[];
    notices: readonly Notice[];
  }>;
  'ss-select': CustomEvent<ItemDetail<Row>>;
  'ss-deselect': CustomEvent<ItemDetail<Row>>;
  'ss-selection-change': CustomEvent<{ items: ItemDetail<Row>[] }>;
  'ss-error': CustomEvent<ErrorDetail>;
}

declare global {
  interface HTMLElementEventMap {
    'ss-sort': DataTableEventMap['ss-sort'];
    'ss-column-resize': DataTableEventMap['ss-column-resize'];
    'ss-load': DataTableEventMap['ss-load'];
  }
}
