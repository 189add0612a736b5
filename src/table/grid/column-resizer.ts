import { isElement } from '../../cells/nodes.js';
import { clamp } from '../../layout/math.js';
import { ACTIVE, create, Listeners, scaleOf, windowOf } from '../../viewport/dom.js';
import { nameColumn } from '../fields.js';
import type { ColumnResizeDetail } from '../types.js';
import { fittingWidth } from './fit-width.js';
import type { Grid } from './grid.js';
import type { GridFocus, Spot } from './grid-focus.js';
import { RESIZE_HINT_ID } from './table-cell.js';
import { HEADER_ROW } from './table-row.js';

const KEY_STEP = 10;
/** A press that wanders less than this is a click, or half of a double one. */
const DRAG_THRESHOLD = 3;
const HINT = 'To resize the column, press Alt with Left or Right. Alt with Enter fits its content.';

/** Lets the user change the width of a column from its header, by pointer and by key. */
export class ColumnResizer {
  /** A live region must be on the page before it has anything to say. */
  readonly announcer = create('div', { class: 'announcer', 'aria-live': 'polite' });
  readonly hint = create('div', { id: RESIZE_HINT_ID, lang: 'en', hidden: '' });
  readonly #grid: Grid;
  readonly #focus: GridFocus;
  readonly #resized: (detail: ColumnResizeDetail) => void;
  #cancelDrag: (() => void) | undefined;
  #isJustReleased = false;

  constructor(grid: Grid, focus: GridFocus, resized: (detail: ColumnResizeDetail) => void) {
    const { view } = grid;
    this.#grid = grid;
    this.#focus = focus;
    this.#resized = resized;
    this.hint.textContent = HINT;
    view.addEventListener('pointerdown', (event) => this.#onPress(event));
    view.addEventListener('keydown', (event) => this.#onKey(event), true);
    view.addEventListener('click', (event) => this.#keepFromSorting(event), true);
    view.addEventListener('dblclick', (event) => {
      const spot = this.#handleSpotOf(event);
      if (spot) this.#fit(spot.column);
    });
  }

  #headerSpotOf(event: Event): Spot | undefined {
    const spot = this.#grid.sheet.options.resizable ? this.#focus.spotOf(event) : undefined;
    return spot?.row.index === HEADER_ROW ? spot : undefined;
  }

  #handleSpotOf(event: Event): Spot | undefined {
    const [origin] = event.composedPath();
    return isElement(origin) && origin.matches('.handle') ? this.#headerSpotOf(event) : undefined;
  }

  /** The click that ends a drag may go to the header around the handle. */
  #keepFromSorting(event: MouseEvent): void {
    if (this.#isJustReleased || this.#handleSpotOf(event)) event.stopPropagation();
  }

  #onKey(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey, defaultPrevented } = event;
    const isOurs = altKey && !ctrlKey && !metaKey && !defaultPrevented;
    const spot = isOurs && /^(ArrowLeft|ArrowRight|Enter)$/.test(key) && this.#headerSpotOf(event);
    if (!spot) return;
    // Also at a limit, or the browser would go back or forward in its history.
    event.preventDefault();
    if (this.#cancelDrag) return;
    const { layout, metrics } = this.#grid.sheet;
    const step = (key === 'ArrowRight') === metrics.rtl ? -KEY_STEP : KEY_STEP;
    if (key === 'Enter') this.#fit(spot.column);
    else this.#resize(spot.column, layout.widths[spot.column] + step);
    this.#grid.scrollToColumn(spot.column);
  }

  /** One very long text must not push the column's own handle out of reach. */
  #fit(column: number): void {
    const grid = this.#grid;
    this.#resize(column, Math.min(fittingWidth(grid, column), grid.sheet.layout.roomFor(column)));
  }

  #resize(column: number, wanted: number): void {
    const before = this.#grid.sheet.layout.widths[column];
    const width = clamp(Math.round(wanted), ...this.#limitsOf(column));
    if (width !== before) this.#setWidth(column, width);
    this.#tell(column, before);
  }

  #limitsOf(column: number): [least: number, most: number] {
    const { layout, fields, options } = this.#grid.sheet;
    return layout.limitsOf(fields, column, options.maxColumnWidth);
  }

  /** Returns a function that takes the width back. */
  #setWidth(column: number, width: number): () => void {
    const { layout, fields } = this.#grid.sheet;
    const undo = layout.userWidths.choose(fields, column, width, layout.widths);
    this.#grid.refit();
    return undo;
  }

  #tell(column: number, before: number): void {
    const { layout, fields } = this.#grid.sheet;
    const width = layout.widths[column];
    const text = `${fields[column].column.title}: ${width} px`;
    // The same words twice would be no change, and so not spoken.
    this.announcer.textContent = text === this.announcer.textContent ? `${text}\u00a0` : text;
    if (width !== before) this.#resized({ column: nameColumn(fields, column), width });
  }

  #onPress(event: PointerEvent): void {
    const spot = event.isPrimary && event.button === 0 && this.#handleSpotOf(event);
    if (!spot) return;
    this.#cancelDrag?.();
    this.#drag(spot, event);
  }

  #drag({ column, element }: Spot, press: PointerEvent): void {
    const grid = this.#grid;
    const { sheet, view } = grid;
    const { layout, metrics } = sheet;
    const handle = press.composedPath()[0] as HTMLElement;
    const identity = sheet.identities[column];
    const start = layout.widths[column];
    const limits = this.#limitsOf(column);
    const perPixel = (metrics.rtl ? -1 : 1) / scaleOf(element);
    const listeners = new Listeners();
    let undo: (() => void) | undefined;
    let isCancelled = false;

    // The app, or a file, may bring other columns at any time.
    const isStale = (): boolean =>
      sheet.identities[column] !== identity || !sheet.options.resizable || !view.isConnected;
    const stop = (): void => {
      handle.classList.remove('dragged');
      layout.leastExtent = 0;
      if (undo) grid.refit();
    };
    const cancel = (): void => {
      if (isCancelled) return;
      isCancelled = true;
      undo?.();
      stop();
    };
    const move = ({ clientX }: PointerEvent): void => {
      if (isStale()) cancel();
      const distance = clientX - press.clientX;
      if (isCancelled || (!undo && Math.abs(distance) < DRAG_THRESHOLD)) return;
      const width = clamp(Math.round(start + distance * perPixel), ...limits);
      if (width === layout.widths[column]) return;
      const undoMove = this.#setWidth(column, width);
      undo ??= undoMove;
    };
    const release = ({ type }: Pick<Event, 'type'>): void => {
      listeners.clear();
      this.#cancelDrag = undefined;
      this.#isJustReleased = true;
      setTimeout(() => (this.#isJustReleased = false));
      if (isCancelled || type !== 'pointerup' || isStale()) return cancel();
      stop();
      if (undo) this.#tell(column, start);
    };
    const onEscape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || isCancelled) return;
      // It is not meant for a dialog that the table is in.
      event.preventDefault();
      event.stopPropagation();
      cancel();
    };

    const page = windowOf(view);
    const follow = (name: 'pointermove' | 'pointerup' | 'pointercancel', act: typeof move): void =>
      listeners.on(page, name, (event) => event.pointerId === press.pointerId && act(event), {
        capture: true,
      });
    follow('pointermove', move);
    follow('pointerup', release);
    follow('pointercancel', release);
    listeners.on(page, 'keydown', onEscape, { ...ACTIVE, capture: true });
    this.#cancelDrag = () => release({ type: 'pointercancel' });
    // A table that is scrolled to its end would otherwise slide under the pointer as it narrows.
    const offset = Math.abs(grid.scroller.scrollLeft);
    layout.leastExtent = offset && offset + layout.viewWidth;
    handle.classList.add('dragged');
    // An event that a script made has no pointer to capture.
    if (press.isTrusted) handle.setPointerCapture(press.pointerId);
  }
}
