import { Controller } from '../../core/controller.js';
import { itemOfEvent } from '../../core/event-origin.js';
import type { Collection } from '../../core/feature.js';
import { Listeners, windowOf } from '../../viewport/dom.js';
import type { LiveCell } from '../../viewport/types.js';
import type { Gesture, SelectionController } from './selection-controller.js';

/** A pointer that moves further than this is no longer pressing the cell. */
export const SLOP = 10;

/** Highlights a cell while it is pressed, and selects or activates it on a tap or a click. */
export class PressController extends Controller {
  readonly phase = 'state';
  readonly #selection: SelectionController;
  readonly #gesture = new Listeners();
  #highlighted: LiveCell | undefined;
  #pointerType = '';
  #clickedId: unknown;

  constructor(collection: Collection, selection: SelectionController) {
    super(collection);
    this.#selection = selection;
  }

  handleInput(event: Event): void {
    if (event.type === 'pointerdown') this.#onPress(event as PointerEvent);
    if (event.type === 'mousedown') this.#keepTextUnselected(event as MouseEvent);
    if (event.type === 'click') this.#onClick(event as MouseEvent);
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#unhighlight();
  }

  cellReleased(cell: LiveCell): void {
    if (cell === this.#highlighted) this.#unhighlight();
  }

  /** Shift and a click would select the text between two cells as well. */
  #keepTextUnselected(event: MouseEvent): void {
    const cell = event.shiftKey && itemOfEvent(this.collection, event);
    if (!cell || this.#selection.modeOf(cell) !== 'multiple') return;
    event.preventDefault();
    cell.element.focus({ preventScroll: true });
  }

  #onPress(press: PointerEvent): void {
    const cell = press.button ? undefined : itemOfEvent(this.collection, press);
    this.#pointerType = press.pointerType;
    this.#unhighlight();
    if (!cell || this.#selection.disables(cell.detail)) return;
    if (cell.call('shouldHighlight') === false) return;
    this.#highlighted = cell;
    cell.element.toggleAttribute('highlighted', true);
    cell.call('didHighlight');
    // A touch that turns into a scroll is cancelled by the browser, and a drag captures the mouse.
    this.#gesture.on(
      this.collection.dom.frame,
      'gotpointercapture',
      ({ target, currentTarget }) => {
        if (target === currentTarget) this.#unhighlight();
      },
    );
    for (const name of ['pointerup', 'pointercancel'] as const) {
      this.#gesture.on(windowOf(this.host), name, () => this.#unhighlight(), { capture: true });
    }
    this.#gesture.on(windowOf(this.host), 'pointermove', ({ clientX, clientY }) => {
      if (Math.hypot(clientX - press.clientX, clientY - press.clientY) > SLOP) this.#unhighlight();
    });
  }

  #onClick(event: MouseEvent): void {
    const cell = itemOfEvent(this.collection, event);
    if (!cell) return;
    const toggles = event.ctrlKey || event.metaKey;
    // A finger or a screen reader has no modifier keys, so each of its taps toggles.
    const hasKeys = event.detail > 0 && this.#pointerType === 'mouse';
    const mode = this.#selection.modeOf(cell);
    let gesture: Gesture = hasKeys || mode !== 'multiple' ? 'only' : 'toggle';
    if (toggles) gesture = 'toggle';
    if (event.shiftKey) gesture = toggles ? 'add-range' : 'range';
    const isSecond = event.detail > 1 && Object.is(cell.info.id, this.#clickedId);
    const isDouble = isSecond && event.detail === 2 && !toggles && !event.shiftKey;
    this.#clickedId = cell.info.id;
    this.#selection.choose(cell, gesture, mode === 'none' ? !isSecond : isDouble);
  }

  #unhighlight(): void {
    const cell = this.#highlighted;
    this.#highlighted = undefined;
    this.#gesture.clear();
    cell?.element.removeAttribute('highlighted');
    cell?.call('didUnhighlight');
  }
}
