import { REPORT_FAILURE, type ReportingContext } from '../../cells/cell-contract.js';
import { engineOf } from '../../core/engine-of.js';
import type { CellClass } from '../../model/types.js';
import { INLINE_CELLS, type InlineCells } from '../../table/grid/inline-cells.js';
import type { Column, SSDataTable, TableCellContext } from '../../table/index.js';
import {
  changedProperties,
  ElementBinder,
  sortProps,
  type Props,
  type SortedProps,
} from './element-binder.js';
import type { EventTable } from './events.js';
import { InlineCellStore } from './inline-cell-store.js';
import type { Occasion, Row } from './row-store.js';
import type { TableEvents } from './table-types.js';

export const TABLE_TAG = 'ss-data-table';

const TABLE_EVENTS: EventTable<TableEvents<unknown>> = {
  onAction: 'ss-action',
  onColumnResize: 'ss-column-resize',
  onDeselect: 'ss-deselect',
  onError: 'ss-error',
  onLoad: 'ss-load',
  onSelect: 'ss-select',
  onSelectionChange: 'ss-selection-change',
  onSort: 'ss-sort',
};

/** The cells that one render of a component wrote inline. */
export interface InlineRenders<Render> {
  /** Changes when other columns are inline. Empty if none is. */
  readonly names: string;
  find(column: Column, identity: string): Render | undefined;
}

interface InlineColumn<Render> {
  readonly cell: CellClass;
  column: Column;
  render: Render;
}

export function toTableProps(props: Props): SortedProps {
  return sortProps(TABLE_TAG, TABLE_EVENTS, props);
}

/** All that a `DataTable` does, in any framework, but for rendering. */
export class TableBinder<Render> {
  readonly store = new InlineCellStore<Render>(() => this.#table!);
  readonly #element = new ElementBinder(due);
  /** By identity. A column keeps its cell, and so its state, when it is defined anew. */
  readonly #columns = new Map<string, InlineColumn<Render>>();
  readonly #identities = new WeakMap<Column, string>();
  /** The rows of the cells that have been reported to fail, by their signal. */
  readonly #failures = new WeakMap<AbortSignal, unknown>();
  #table: SSDataTable | undefined;
  #renders: InlineRenders<Render> | undefined;
  #isWaiting = false;

  /** Call after each render of the table. */
  update(table: SSDataTable, props: SortedProps, renders: InlineRenders<Render>): void {
    const hasOtherCells = renders.names !== (this.#renders?.names ?? '');
    this.#table = table;
    this.#renders = renders;
    if (hasOtherCells) {
      const cells: InlineCells = (column, identity) => this.#cellOf(column, identity);
      Reflect.set(table, INLINE_CELLS, cells);
      table.requestUpdate();
    }
    for (const [identity, inline] of this.#columns) {
      inline.render = renders.find(inline.column, identity) ?? inline.render;
    }
    this.#element.apply(table, props.properties, props.handlers);
    if (this.store.isEmpty) return;
    if (this.store.isEditing) {
      // Any later than the framework's own update, and a controlled field would lose its caret.
      showNow(table);
      this.#rerender('update');
    } else if (table.isUpdatePending || this.#isWaiting) void this.#rerenderWhenShown(table);
    else this.#rerender('update');
  }

  /** Reports a cell's error once, as a listener that sets state would make it fail again. */
  readonly reportFailure = (cell: Row<Render>, error: unknown): void => {
    const context = cell.context as ReportingContext & { row: unknown };
    const { signal, row } = context;
    // A framework may render a cell once more, with new state, before it hears that the row has left.
    void this.#table!.updateComplete.then(() => {
      if (!this.store.isCurrent(cell) || this.#failures.get(signal) === row) return;
      this.#failures.set(signal, row);
      context[REPORT_FAILURE]!(error);
    });
  };

  #cellOf(column: Column, identity: string): CellClass | undefined {
    const render = this.#renders!.find(column, identity);
    if (!render) return undefined;
    const inline: InlineColumn<Render> = this.#columns.get(identity) ?? {
      cell: this.store.createCell(() => inline.render),
      column,
      render,
    };
    this.#columns.set(identity, Object.assign(inline, { column, render }));
    this.#identities.set(column, identity);
    return inline.cell;
  }

  /** Until then the table has its old rows, which the app's new state may know nothing of. */
  async #rerenderWhenShown(table: SSDataTable): Promise<void> {
    if (this.#isWaiting) return;
    this.#isWaiting = true;
    try {
      await table.updateComplete;
    } finally {
      this.#isWaiting = false;
    }
    this.#rerender('pass');
  }

  #rerender(occasion: Occasion): void {
    this.store.rerender(({ context, render }) => {
      const identity = this.#identities.get((context as TableCellContext).column)!;
      return this.#columns.get(identity)?.render ?? render;
    });
    this.store.publish(occasion);
  }
}

/** Selected rows are looked up among the others, so they come last. */
function due(next: Props, previous: Props): string[] {
  const isLast = (name: string): number => Number(name === 'selectedRows');
  return changedProperties(next, previous).sort((a, b) => isLast(a) - isLast(b));
}

function showNow(table: SSDataTable): void {
  // Reading this makes the table take in its properties.
  void table.rowCount;
  engineOf(table.shadowRoot!.querySelector('ss-collection-view')!).flush();
}
