import { LitElement } from 'lit';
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
import type { SelectionMode } from '../index.js';
import { checkArray, checkColumns, checkSort } from './checks.js';
import { refuse } from './errors.js';
import type { Column, ConfigureCell, TableSort, Truncation } from './types.js';

/** The properties of a table that are only checked and kept. Its element acts on them. */
export class TableSettings<Row> extends DeferHydrationMixin(LitElement) {
  static {
    defineOptions(this, {
      src: TEXT,
      header: choice('auto', 'first', 'none'),
      encoding: TEXT,
      strict: FLAG,
      search: { ...TEXT, initial: '' },
      frozenColumns: count(0),
      striped: FLAG,
      textLayout: choice('single-line', 'wrap', 'shrink'),
      maxLines: count(undefined, 1),
      resizable: FLAG,
      truncate: choice('tail', 'head', 'middle'),
      maxColumnWidth: length(undefined, 1),
      selection: choice('none', 'single', 'multiple'),
    });
    defineAttributes(this, 'rowKey');
    for (const name of ['columns', 'headers', 'sort', 'configureCell']) {
      this.createProperty(name, { attribute: false, noAccessor: true });
    }
  }

  /**
   * The URL of a CSV, TSV or JSON file to show.
   * @attr src
   */
  declare src: string | undefined;
  /**
   * Whether a file's first row is its header. `auto` decides from the types of the columns.
   * @attr header
   */
  declare header: 'auto' | 'first' | 'none';
  /**
   * The encoding of a file, as a WHATWG label. It wins over the guess.
   * @attr encoding
   */
  declare encoding: string | undefined;
  /**
   * Refuses a file that needs any repair.
   * @attr strict
   */
  declare strict: boolean;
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
   * Whether text that is too long for its column is cut, makes its row taller, or gets smaller type before it is cut.
   * @attr text-layout
   */
  declare textLayout: 'single-line' | 'wrap' | 'shrink';
  /**
   * The most lines that wrapped text may take.
   * @attr max-lines
   */
  declare maxLines: number | undefined;
  /**
   * Lets the user change the widths of columns, by pointer and by key.
   * @attr resizable
   */
  declare resizable: boolean;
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

  #columns: readonly Column<Row>[] | undefined;
  #headers: readonly string[] | undefined;
  #rowKey: string | number | ((row: Row) => unknown) | undefined;
  #sort: TableSort | undefined;
  #configureCell: ConfigureCell<Row> | undefined;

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
}
