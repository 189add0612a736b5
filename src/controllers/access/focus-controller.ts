import { ItemHandle } from '../../model/item-handle.js';
import { hasFocusWithin } from '../../viewport/dom.js';
import type { Engine } from '../../viewport/engine.js';
import { cellOfEvent, type LiveCell } from '../../viewport/live-cell.js';
import { Controller } from '../controller.js';
import type { ScrollController } from '../scroll-controller.js';
import type { TabOrderController } from './tab-order-controller.js';

/** Keeps the focused cell alive and in sight, and hands the focus on when its item goes. */
export class FocusController extends Controller {
  readonly #scroll: ScrollController;
  readonly #tabOrder: TabOrderController;
  /** The item to focus as soon as it has a cell. */
  #target: ItemHandle | undefined;
  #onFocused: ((cell: LiveCell) => void) | undefined;
  /** Where the focus goes if the focused item is deleted, best first. */
  #heirs: LiveCell[] = [];
  #bereaved: LiveCell | undefined;
  #isPressed = false;

  constructor(engine: Engine, scroll: ScrollController, tabOrder: TabOrderController) {
    super(engine);
    this.#scroll = scroll;
    this.#tabOrder = tabOrder;
  }

  hostConnected(): void {
    const { host, listeners, engine } = this;
    listeners.on(host, 'focusin', (event) => this.#onFocus(event));
    listeners.on(host, 'focusout', ({ relatedTarget }) => {
      // A pass between focusout and focusin could recycle the cell that is next.
      if (!host.contains(relatedTarget as Node | null)) engine.invalidate();
    });
    listeners.on(host, 'mousedown', () => (this.#isPressed = true), { capture: true });
    listeners.on(host, 'keydown', () => (this.#isPressed = false), { capture: true });
    listeners.on(host, 'mouseup', () => (this.#isPressed = false), { capture: true });
    // The browser scrolls to a caret by the element's place, which a long list does not keep exact.
    listeners.on(
      host,
      'beforeinput',
      () => engine.pinned?.isVisible === false && this.#reveal(engine.pinned),
    );
  }

  /** Focuses an item once it is on screen. The caller scrolls there. */
  focusItem(handle: ItemHandle, onFocused?: (cell: LiveCell) => void): void {
    this.#target = handle;
    this.#onFocused = onFocused;
    this.engine.invalidate();
  }

  #focusCell({ element }: LiveCell): void {
    if (element.tabIndex < 0) element.tabIndex = -1;
    this.engine.isMovingFocus = true;
    element.focus({ preventScroll: true });
    this.engine.isMovingFocus = false;
  }

  modelWillShow(): void {
    const { pinned } = this.engine;
    if (!pinned?.isVisible) return;
    const cells = this.engine.cells.filter((cell) => cell.kind === 'cell' || cell === pinned);
    const index = cells.indexOf(pinned);
    const heirs = [...cells.slice(index + 1), ...cells.slice(0, index).reverse()];
    const { viewport } = pinned.section;
    const isSibling = (cell: LiveCell): boolean => cell.section.viewport === viewport;
    // A rail will not scroll to show its cell.
    const inSight = heirs.filter((cell) => cell.isVisible || !cell.section.viewport.owner);
    this.#heirs = viewport.owner ? [...heirs.filter(isSibling), ...inSight] : inSight;
  }

  cellReleased(cell: LiveCell): void {
    if (cell !== this.engine.pinned) return;
    this.engine.pinned = undefined;
    if (!hasFocusWithin(cell.element)) return;
    this.#bereaved = cell;
    // The element may show another item next, and the focus must not go along.
    this.engine.isMovingFocus = true;
    this.engine.dom.scroller.focus({ preventScroll: true });
    this.engine.isMovingFocus = false;
  }

  passEnded(): void {
    const { engine } = this;
    if (engine.pinned && !hasFocusWithin(engine.pinned.element)) {
      engine.pinned = undefined;
      engine.invalidate();
    }
    if (this.#bereaved) this.#handOn(this.#bereaved);
    if (this.#target) this.#focusTarget(this.#target);
    this.#heirs = [];
  }

  #handOn(lost: LiveCell): void {
    const cells = this.engine.cells.filter((cell) => cell.kind === lost.kind && cell.isVisible);
    const heir =
      cells.find(
        (cell) => cell.info.id === lost.info.id && cell.section.outerBox === lost.section.outerBox,
      ) ??
      this.#heirs.find((cell) => !cell.isReleased) ??
      (this.#heirs.length ? cells[0] : undefined);
    this.#bereaved = undefined;
    if (heir) this.#focusCell(heir);
  }

  #focusTarget(target: ItemHandle): void {
    const { cells, shownModel, viewports } = this.engine;
    const path = target.find(shownModel.sections);
    const cell = cells.find(
      ({ sectionIndex, item, isVisible }) =>
        isVisible && sectionIndex === path?.section && item === path.item,
    );
    if (!cell && path && viewports.some((viewport) => viewport.isMoving)) return;
    this.#target = undefined;
    if (!cell) return;
    this.#focusCell(cell);
    this.#onFocused?.(cell);
  }

  #onFocus(event: FocusEvent): void {
    const { engine } = this;
    const cell = cellOfEvent(engine, event);
    if (!cell || cell === engine.pinned) return;
    engine.pinned = cell;
    engine.invalidate();
    // The browser knows nothing of sticky headers, bars or pages when it scrolls to the focus.
    const isByKey =
      !this.#isPressed && (event.composedPath()[0] as Element).matches(':focus-visible');
    // Code that focuses a cell off screen decides for itself whether to scroll.
    const isWanted = cell.isVisible || this.#tabOrder.isTabDown;
    if (isByKey && isWanted && !engine.isMovingFocus && cell.kind === 'cell') this.#reveal(cell);
  }

  #reveal(cell: LiveCell): void {
    const handle = new ItemHandle(this.engine.newestModel.sections, cell.indexPath);
    void this.#scroll.scrollTo(handle, { align: 'nearest' });
    this.engine.flush();
  }
}
