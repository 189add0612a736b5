import { clamp } from '../../layout/math.js';
import type { Grid } from './grid.js';
import { tableCellOf } from './table-cell.js';
import { HEADER_ROW, TableRow } from './table-row.js';

/** A cell, as found from an event. */
export interface Spot {
  row: TableRow;
  column: number;
  element: HTMLElement;
}

/** Keeps one cell as the table's tab stop, and moves the focus between cells. */
export class GridFocus {
  readonly #grid: Grid;
  #stop: Spot | undefined;
  #column = 0;

  constructor(grid: Grid) {
    this.#grid = grid;
    grid.view.addEventListener('focusin', (event) => this.#onFocus(event));
    grid.view.addEventListener('ss-update', () => this.#keepStop());
  }

  /** Cells of a table nested in this one are passed over. */
  spotOf(event: Event): Spot | undefined {
    const path = event.composedPath();
    const at = path.findIndex(
      (node) => node instanceof TableRow && node.parentNode === this.#grid.view,
    );
    const cell = at > 0 ? tableCellOf(path[at - 1]) : undefined;
    return cell && { row: path[at] as TableRow, column: cell.column, element: cell.element };
  }

  focusStop(options?: FocusOptions): void {
    this.#stop?.element.focus(options);
  }

  /** Goes as near to a place as the table allows, and returns the row there. */
  moveTo(rowIndex: number, columnIndex: number): TableRow | undefined {
    const { view, rowCount, sheet, header } = this.#grid;
    const item = clamp(rowIndex, HEADER_ROW, rowCount - 1);
    const column = clamp(columnIndex, 0, sheet.fields.length - 1);
    const at = { section: 0, item };
    if (item !== HEADER_ROW) void view.scrollToItem(at, { align: 'nearest' });
    const row = item === HEADER_ROW ? header : (view.cellAt(at) as TableRow | undefined);
    this.#grid.scrollToColumn(column);
    row?.keep(column)?.focus({ preventScroll: true });
    return row;
  }

  #onFocus(event: FocusEvent): void {
    const spot = this.spotOf(event);
    const origin = event.composedPath()[0] as Element;
    if (spot) {
      this.#setStop(spot.row, spot.column);
      // The browser does not know that frozen columns cover the others.
      if (origin.matches(':focus-visible')) this.#grid.scrollToColumn(spot.column);
    } else if (origin instanceof TableRow) {
      // The view hands the focus to a neighbour when the focused row is deleted.
      this.#setStop(origin, this.#column);
      this.focusStop({ preventScroll: true });
    }
  }

  #setStop(row: TableRow, wantedColumn: number): void {
    const previous = this.#stop;
    const column = Math.min(wantedColumn, this.#grid.sheet.fields.length - 1);
    const element = row.keep(column);
    this.#stop = element && { row, column, element };
    this.#column = Math.max(0, column);
    if (previous && previous.element !== element) previous.element.tabIndex = -1;
    if (previous && previous.row !== row && !previous.row.context!.signal.aborted) {
      previous.row.keep(-1);
    }
    if (element) element.tabIndex = 0;
    row.context!.signal.addEventListener('abort', this.#onRowGone);
  }

  /** After the pass, by when the view may have given the focus to another row. */
  readonly #onRowGone = ({ target }: Event): void => {
    const stop = this.#stop;
    if (stop?.row.context!.signal !== target) return;
    stop.element.tabIndex = -1;
    this.#stop = undefined;
    void this.#grid.view.updateComplete.then(() => this.#keepStop());
  };

  /** The header is always there, so the stop goes to it when its own row is recycled. */
  #keepStop(): void {
    const row = this.#stop?.row ?? this.#grid.header;
    if (row && !row.context!.signal.aborted) this.#setStop(row, this.#column);
  }
}
