import { ItemHandle } from '../../model/item-handle.js';
import { isPending } from '../../model/pending.js';
import { hasFocusWithin } from '../../viewport/dom.js';
import type { LiveCell } from '../../viewport/types.js';
import { Controller } from '../controller.js';
import { cellOfEvent } from '../event-origin.js';
import type { Internals } from '../internals.js';
import type { TabOrderController } from './tab-order-controller.js';

/** Keeps the focused cell alive and in sight, and hands the focus on when its item goes. */
export class FocusController extends Controller<Internals> {
  readonly phase = 'access';
  isMovingFocus = false;
  readonly #tabOrder: TabOrderController;
  /** The item to focus as soon as it has a cell. */
  #target: ItemHandle | undefined;
  #onFocused: ((cell: LiveCell) => void) | undefined;
  /** Where the focus goes if the focused item is deleted, best first. */
  #heirs: LiveCell[] = [];
  #bereaved: LiveCell | undefined;
  #isPressed = false;

  constructor(collection: Internals, tabOrder: TabOrderController) {
    super(collection);
    this.#tabOrder = tabOrder;
  }

  hostConnected(): void {
    const { host, listeners, collection } = this;
    listeners.on(host, 'focusin', (event) => this.#onFocus(event));
    listeners.on(host, 'focusout', ({ relatedTarget }) => {
      // A pass between focusout and focusin could recycle the cell that is next.
      if (!host.contains(relatedTarget as Node | null)) collection.invalidate();
    });
    listeners.on(host, 'mousedown', () => (this.#isPressed = true), { capture: true });
    listeners.on(host, 'keydown', () => (this.#isPressed = false), { capture: true });
    listeners.on(host, 'mouseup', () => (this.#isPressed = false), { capture: true });
    // The browser scrolls to a caret by the element's place, which a long list does not keep exact.
    listeners.on(
      host,
      'beforeinput',
      () => collection.pinned?.isVisible === false && this.#reveal(collection.pinned),
    );
  }

  focusItem(handle: ItemHandle, onFocused?: (cell: LiveCell) => void): void {
    this.#target = handle;
    this.#onFocused = onFocused;
    this.collection.invalidate();
  }

  #focusCell({ element }: LiveCell): void {
    if (element.tabIndex < 0) element.tabIndex = -1;
    this.isMovingFocus = true;
    element.focus({ preventScroll: true });
    this.isMovingFocus = false;
  }

  modelWillShow(): void {
    const { pinned } = this.collection;
    if (!pinned?.isVisible) return;
    const cells = this.collection.cells.filter((cell) => cell.kind === 'cell' || cell === pinned);
    const index = cells.indexOf(pinned);
    const heirs = [...cells.slice(index + 1), ...cells.slice(0, index).reverse()];
    const { viewport } = pinned.section;
    const isSibling = (cell: LiveCell): boolean => cell.section.viewport === viewport;
    // A rail will not scroll to show its cell.
    const inSight = heirs.filter((cell) => cell.isVisible || !cell.section.viewport.owner);
    this.#heirs = viewport.owner ? [...heirs.filter(isSibling), ...inSight] : inSight;
  }

  cellReleased(cell: LiveCell): void {
    if (cell !== this.collection.pinned) return;
    this.collection.keepAlive(undefined);
    if (!hasFocusWithin(cell.element)) return;
    this.#bereaved = cell;
    // The element may show another item next, and the focus must not go along.
    this.isMovingFocus = true;
    this.collection.dom.scroller.focus({ preventScroll: true });
    this.isMovingFocus = false;
  }

  passEnded(): void {
    const { collection } = this;
    if (collection.pinned && !hasFocusWithin(collection.pinned.element)) {
      collection.keepAlive(undefined);
      collection.invalidate();
    }
    if (this.#bereaved) this.#handOn(this.#bereaved);
    if (this.#target) this.#focusTarget(this.#target);
    this.#heirs = [];
  }

  #handOn(lost: LiveCell): void {
    const cells = this.collection.cells.filter((cell) => cell.kind === lost.kind && cell.isVisible);
    const heir =
      cells.find(
        (cell) =>
          cell.section.outerBox === lost.section.outerBox &&
          (isPending(lost.info.id) ? cell.item === lost.item : cell.info.id === lost.info.id),
      ) ??
      this.#heirs.find((cell) => !cell.isReleased) ??
      (this.#heirs.length ? cells[0] : undefined);
    this.#bereaved = undefined;
    if (heir) this.#focusCell(heir);
  }

  #focusTarget(target: ItemHandle): void {
    const { cells, shownModel, viewports } = this.collection;
    const path = target.find(shownModel.sections);
    const cell = cells.find(
      ({ sectionIndex, item, isVisible }) =>
        isVisible && sectionIndex === path?.section && item === path.item,
    );
    const isLoading = cells.some(({ item, info }) => item === path?.item && isPending(info.id));
    if (!cell && path && (isLoading || viewports.some((viewport) => viewport.isMoving))) return;
    this.#target = undefined;
    if (!cell) return;
    this.#focusCell(cell);
    this.#onFocused?.(cell);
  }

  #onFocus(event: FocusEvent): void {
    const { collection } = this;
    const cell = cellOfEvent(collection, event);
    if (!cell || cell === collection.pinned) return;
    collection.keepAlive(cell);
    collection.invalidate();
    // The browser knows nothing of sticky headers, bars or pages when it scrolls to the focus.
    const isByKey =
      !this.#isPressed && (event.composedPath()[0] as Element).matches(':focus-visible');
    // Code that focuses a cell off screen decides for itself whether to scroll.
    const isWanted = cell.isVisible || this.#tabOrder.isTabDown;
    if (isByKey && isWanted && !this.isMovingFocus && cell.kind === 'cell') this.#reveal(cell);
  }

  #reveal(cell: LiveCell): void {
    // The newest model may have lost the item, or its whole section.
    const path = { section: cell.sectionIndex, item: cell.item };
    const handle = new ItemHandle(this.collection.shownModel.sections, path);
    void this.collection.scrollTo(handle, { align: 'nearest' });
    this.collection.flush();
  }
}
