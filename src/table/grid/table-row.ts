import type { CellContext } from '../../index.js';
import { isPending } from '../../model/pending.js';
import { isShallowEqual } from '../../model/sequences.js';
import { hasFocusWithin, setAttribute } from '../../viewport/dom.js';
import { inlineContentIn } from './inline-cells.js';
import { sheets, type Sheet } from './sheet.js';
import { TableCell } from './table-cell.js';

export const ROW_TAG = 'ss-data-table-row';
export const HEADER_ROW = -1;

// A server has no HTMLElement, and never makes a row.
const Base = globalThis.HTMLElement ?? Object;

/** A row, or the header, as a cell of the inner view. It recycles its own cells sideways. */
export class TableRow extends Base {
  static equals = (a: unknown, b: unknown): boolean =>
    isPending(a) === isPending(b) && isShallowEqual(a, b);

  context: CellContext | undefined;
  #sheet: Sheet | undefined;
  #data: unknown;
  #onLoad: (() => void) | undefined;
  #cells: TableCell[] = [];
  #spares: TableCell[] = [];
  #index = NaN;
  /** The column of the table's tab stop, which keeps its cell however far away it is. */
  #keptColumn = -1;
  /** A wrapped row would change its height as these came and went, so they stay too. */
  #tallColumns: number[] = [];
  #version = -1;

  /** Among the rows shown, or `HEADER_ROW`. */
  get index(): number {
    return this.context!.indexPath.item;
  }

  configure(data: unknown, context: CellContext): void {
    if (context !== this.context) this.#keptColumn = -1;
    this.#data = data;
    setAttribute(this, 'aria-busy', isPending(data) && 'true');
    this.context = context;
    this.refresh(true);
    if (this.#onLoad && !isPending(data)) queueMicrotask(this.#onLoad);
    this.#onLoad = undefined;
  }

  /** Acts at once, or for a placeholder when its row has come, if it still has the focus then. */
  whenLoaded(act: () => void): void {
    if (isPending(this.#data)) this.#onLoad = () => hasFocusWithin(this) && act();
    else act();
  }

  connectedCallback(): void {
    if (this.#sheet || !this.context) return;
    this.#sheet = sheets.get(this.parentNode!);
    const isHeader = this.index === HEADER_ROW;
    this.setAttribute('role', 'row');
    this.setAttribute('part', isHeader ? 'header' : 'row');
    this.className = isHeader ? 'row header' : 'row';
    // The focus is for cells. With a tabindex of its own, a row is left out of the view's tab order.
    this.tabIndex = -1;
    this.refresh(true);
  }

  /** Gives a column a cell for as long as this row is shown, or until another column is kept. */
  keep(column: number): HTMLElement | undefined {
    this.#keptColumn = column;
    this.refresh();
    return this.cellIn(column)?.element;
  }

  cellIn(column: number): TableCell | undefined {
    return this.#cells.find((cell) => cell.column === column);
  }

  /**
   * The view keeps the row that contains the shadow root's `activeElement`. That is null while the
   * focus is in an inline cell, whose content is outside the shadow root.
   */
  override contains(node: Node | null): boolean {
    return node ? super.contains(node) : inlineContentIn(this).some(hasFocusWithin);
  }

  /** Draws whatever differs from what is shown. */
  refresh(isNewRow = false): void {
    const sheet = this.#sheet;
    if (!sheet) return;
    const { index } = this;
    if (index !== this.#index) {
      this.#index = index;
      setAttribute(this, 'aria-rowindex', index + 2);
      this.classList.toggle('even', index % 2 === 1);
    }
    if (isNewRow || this.#version !== sheet.version) {
      const wraps = sheet.options.wraps && index !== HEADER_ROW && !isPending(this.#data);
      const candidates = wraps ? [...sheet.fields.keys()] : [];
      this.#tallColumns = candidates.filter((column) => sheet.mayWrap(column, this.#data));
      this.#version = sheet.version;
    }
    const columns = this.#wantedColumns(sheet);
    const isLinedUp =
      columns.length === this.#cells.length &&
      columns.every((column, position) => this.#cells[position].column === column);
    if (!isLinedUp) this.#lineUp(columns, sheet);
    const { starts } = sheet.layout;
    let end = 0;
    for (let position = 0; position < columns.length; position++) {
      const column = columns[position];
      this.#cells[position].show(column, starts[column] - end, this.#data, this.context!, isNewRow);
      end = starts[column + 1];
    }
  }

  #wantedColumns({ layout: { live }, fields }: Sheet): readonly number[] {
    const kept = this.#keptColumn >= 0 && this.#keptColumn < fields.length;
    if (!kept && !this.#tallColumns.length) return live;
    const all = new Set([...live, ...this.#tallColumns, ...(kept ? [this.#keptColumn] : [])]);
    return [...all].sort((a, b) => a - b);
  }

  /** Cells that stay are not moved, since that would take the focus from them. */
  #lineUp(columns: readonly number[], sheet: Sheet): void {
    const wanted = new Set(columns);
    const staying = new Map<number, TableCell>();
    for (const cell of this.#cells) {
      if (wanted.has(cell.column)) staying.set(cell.column, cell);
      else {
        cell.release();
        cell.element.remove();
        this.#spares.push(cell);
      }
    }
    let previous: HTMLElement | undefined;
    this.#cells = columns.map((column) => {
      let cell = staying.get(column);
      if (!cell) {
        cell = this.#spares.pop() ?? new TableCell(sheet, this.#index === HEADER_ROW);
        this.insertBefore(cell.element, previous ? previous.nextSibling : this.firstChild);
      }
      previous = cell.element;
      return cell;
    });
  }
}
