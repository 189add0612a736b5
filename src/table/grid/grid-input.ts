import { isElement } from '../../cells/nodes.js';
import { CONTROLS } from '../../core/event-origin.js';
import type { Grid } from './grid.js';
import type { GridFocus, Spot } from './grid-focus.js';
import { inlineContentIn } from './inline-cells.js';
import { tableCellOf } from './table-cell.js';
import { HEADER_ROW, type TableRow } from './table-row.js';

const FOCUSABLE = 'a[href], button, input, select, textarea, [tabindex], [contenteditable]';

type Modifiers = Pick<MouseEventInit, 'shiftKey' | 'ctrlKey' | 'metaKey' | 'detail'>;

/** Answers the pointer and the keys of the WAI-ARIA grid pattern. */
export class GridInput {
  readonly #grid: Grid;
  readonly #focus: GridFocus;
  readonly #sortBy: (column: number) => void;
  #isExtending = false;
  #tipped: HTMLElement | undefined;

  constructor(grid: Grid, focus: GridFocus, sortBy: (column: number) => void) {
    const { view, scroller } = grid;
    this.#grid = grid;
    this.#focus = focus;
    this.#sortBy = sortBy;
    // Inside the view, so that these come before its own listeners.
    scroller.addEventListener('keydown', (event) => {
      if (!event.defaultPrevented && !event.altKey && this.#handle(event)) event.preventDefault();
    });
    view.addEventListener('click', (event) => this.#onClick(event));
    view.addEventListener('mousedown', (event) => {
      const spot = event.shiftKey && view.selection === 'multiple' && this.#plainSpotOf(event);
      if (!spot) return;
      // Shift and a click would select the text between two rows as well.
      event.preventDefault();
      spot.element.focus({ preventScroll: true });
    });
    view.addEventListener('mouseover', (event) => this.#offerWholeText(event));
  }

  /** Undefined for an event on a control in a cell. */
  #plainSpotOf(event: Event): Spot | undefined {
    const spot = this.#focus.spotOf(event);
    const path = event.composedPath();
    const inside = spot ? path.slice(0, path.indexOf(spot.element)) : [];
    const isControl = (node: EventTarget): boolean => isElement(node) && node.matches(CONTROLS);
    return inside.some(isControl) ? undefined : spot;
  }

  #onClick(event: MouseEvent): void {
    const spot = this.#plainSpotOf(event);
    if (!spot) return;
    const { shiftKey, ctrlKey, metaKey, detail } = event;
    if (spot.row.index === HEADER_ROW) this.#sortBy(spot.column);
    else clickRow(spot.row, { shiftKey, ctrlKey, metaKey, detail });
  }

  /** Returns whether the key was used. */
  #handle(event: KeyboardEvent): boolean {
    const { view, scroller } = this.#grid;
    const { key, shiftKey } = event;
    const origin = event.composedPath()[0] as Element;
    const spot = this.#focus.spotOf(event);
    if (origin === scroller && key.startsWith('Arrow')) {
      this.#focus.focusStop();
      return true;
    }
    if (!spot) return false;
    const { row, column, element } = spot;
    if (origin !== element) {
      if (key === 'Escape' || key === 'F2') {
        element.focus();
        return true;
      }
      // Any other control may need the arrow keys itself.
      if (!origin.matches('a, button:not([role])') || key === 'Enter' || key === ' ') return false;
    }
    if (key === 'Enter' || key === ' ' || key === 'F2') return this.#activate(spot, event);
    const hasCommand = event.ctrlKey || event.metaKey;
    if (hasCommand && key.toLowerCase() === 'a' && view.selection === 'multiple') {
      view.selectAll();
      return true;
    }
    const from = row.index;
    const target = this.#targetOf(key, hasCommand, from, column);
    if (!target) return false;
    const extend = shiftKey && view.selection === 'multiple' && target[0] !== from && from >= 0;
    if (extend && !this.#isExtending && !row.hasAttribute('selected')) {
      view.selectItem({ section: 0, item: from });
    }
    this.#isExtending = extend;
    const reached = this.#focus.moveTo(extend ? Math.max(0, target[0]) : target[0], target[1]);
    if (extend) reached?.whenLoaded(() => clickRow(reached, { shiftKey }));
    return true;
  }

  #targetOf(key: string, hasCommand: boolean, row: number, column: number): number[] | undefined {
    const { view, sheet } = this.#grid;
    const forward = sheet.metrics.rtl ? -1 : 1;
    const page = (): number => Math.max(1, view.visibleItems.length - 2);
    switch (key) {
      case 'ArrowUp':
        return [row - 1, column];
      case 'ArrowDown':
        return [row === HEADER_ROW ? this.#firstRowInSight() : row + 1, column];
      case 'ArrowLeft':
        return [row, column - forward];
      case 'ArrowRight':
        return [row, column + forward];
      case 'PageUp':
        return [Math.max(Math.min(row, 0), row - page()), column];
      case 'PageDown':
        return [(row === HEADER_ROW ? this.#firstRowInSight() : row) + page(), column];
      case 'Home':
        if (hasCommand) this.#grid.scrollToTop();
        return [hasCommand ? HEADER_ROW : row, 0];
      case 'End':
        return [hasCommand ? Infinity : row, Infinity];
    }
    return undefined;
  }

  /** Down from the header goes to the row that is seen below it, and not back to the top. */
  #firstRowInSight(): number {
    const { view, header } = this.#grid;
    const edge = header!.getBoundingClientRect().bottom;
    const first = view.visibleItems.find(
      ({ indexPath }) => view.cellAt(indexPath)!.getBoundingClientRect().top > edge - 1,
    );
    return (first ?? view.visibleItems.at(-1))?.indexPath.item ?? 0;
  }

  #activate({ row, column, element }: Spot, { key, shiftKey }: KeyboardEvent): boolean {
    const control = key === ' ' ? undefined : controlIn(element);
    if (control) control.focus();
    else if (key === 'F2') return false;
    else if (row.index === HEADER_ROW) this.#sortBy(column);
    // The view selects on keys that come from the row itself.
    else row.dispatchEvent(new KeyboardEvent('keydown', { key, shiftKey, bubbles: true }));
    return true;
  }

  #offerWholeText(event: MouseEvent): void {
    const element = this.#focus.spotOf(event)?.element;
    const cell = element && tableCellOf(element);
    this.#tipped?.removeAttribute('title');
    this.#tipped = undefined;
    if (!cell || element.title || !cell.isCut) return;
    element.title = cell.text;
    this.#tipped = element;
  }
}

/** The view takes a focusable cell for a control and ignores it, so the row gets a click of its own. */
function clickRow(row: TableRow, modifiers: Modifiers): void {
  row.dispatchEvent(new MouseEvent('click', { ...modifiers, bubbles: true }));
}

function controlIn(cell: HTMLElement): HTMLElement | undefined {
  const roots = [cell, cell.firstElementChild?.shadowRoot, ...inlineContentIn(cell)];
  return roots
    .flatMap((root) => [...(root?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? [])])
    .find((control) => !control.matches(':disabled, [type=hidden]'));
}
