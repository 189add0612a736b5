import { isOpenEnded } from '../../core/access/open-ended.js';
import { ChildOrder } from '../../viewport/child-order.js';
import { create, setAttribute } from '../../viewport/dom.js';
import type { LiveCell, LiveSection } from '../../viewport/types.js';

export function roleOf({ dom }: LiveSection): string | null {
  return dom.items.getAttribute('role');
}

/** An item's row and column, from 0. Masonry has no lines, and a sideways section is one row. */
export function placeInGrid({
  section: { box, viewport },
  item,
}: LiveCell): [row: number, column: number] {
  if (viewport.port.axis.horizontal) return [0, item];
  return box.lines?.locate(item) ?? [item, 0];
}

/** How many rows and columns a section has. NaN where that is not known. */
export function sizeOfGrid(section: LiveSection): [rows: number, columns: number] {
  const { box, viewport } = section;
  const count = isOpenEnded(section) ? NaN : box.items.length;
  if (viewport.port.axis.horizontal) return [1, count];
  if (!box.lines) return [count, 1];
  const { lineCount, perLine } = box.lines;
  return [count && lineCount, lineCount ? Math.min(perLine, box.items.length) : NaN];
}

/** The elements that ARIA wants between a grid and its cells. None has a box. */
export class GridRows {
  readonly #orders = new WeakMap<Element, ChildOrder>();
  readonly #wrappers = new WeakMap<Element, Element>();

  /** The `gridcell` around a cell that keeps a role of its own, such as a link. */
  wrapperOf({ pooled }: LiveCell): Element {
    let wrapper = this.#wrappers.get(pooled.slot);
    if (!wrapper) {
      this.#wrappers.set(
        pooled.slot,
        (wrapper = create('div', { class: 'boxless', role: 'gridcell' })),
      );
    }
    return wrapper;
  }

  /** Returns a row for each line. A line stays in the row that its first cell is in, so that few move. */
  arrange(cells: readonly LiveCell[], needsWrapper: (cell: LiveCell) => boolean): Element[] {
    const lines = new Map<number, Element[]>();
    for (const cell of cells) {
      const [line] = placeInGrid(cell);
      const { slot } = cell.pooled;
      const wrapper = needsWrapper(cell) ? this.wrapperOf(cell) : undefined;
      if (wrapper && slot.parentNode !== wrapper) wrapper.append(slot);
      lines.set(line, [...(lines.get(line) ?? []), wrapper ?? slot]);
    }
    const rows = new Set<Element>();
    for (const [line, children] of lines) {
      const parent = children[0].parentElement;
      const row =
        parent && this.#orders.has(parent) && !rows.has(parent) ? parent : this.#createRow();
      setAttribute(row, 'aria-rowindex', line + 1);
      this.#orders.get(row)!.set(children);
      rows.add(row);
    }
    return [...rows];
  }

  #createRow(): Element {
    const row = create('div', { class: 'boxless', role: 'row' });
    this.#orders.set(row, new ChildOrder(row));
    return row;
  }
}
