import { Controller } from '../../core/controller.js';
import { itemOfEvent } from '../../core/event-origin.js';
import type { Collection } from '../../core/feature.js';
import { Listeners, windowOf } from '../../viewport/dom.js';
import type { LiveCell } from '../../viewport/types.js';
import type { Gesture, SelectionController } from './selection-controller.js';

/** A pointer that moves further than this is no longer pressing the cell. */
const SLOP = 10;

/** Highlights a cell while it is pressed, and selects it on a tap or a click. */
export class PressController extends Controller {
  readonly phase = 'state';
  readonly #selection: SelectionController;
  readonly #gesture = new Listeners();
  #highlighted: LiveCell | undefined;
  #pointerType = '';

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
    const cell =
      event.shiftKey && this.host.selection === 'multiple' && itemOfEvent(this.collection, event);
    if (!cell) return;
    event.preventDefault();
    cell.element.focus({ preventScroll: true });
  }

  #onPress(press: PointerEvent): void {
    const cell = press.button ? undefined : itemOfEvent(this.collection, press);
    this.#pointerType = press.pointerType;
    this.#unhighlight();
    if (!cell) return;
    this.#highlighted = cell;
    cell.element.toggleAttribute('highlighted', true);
    cell.call('didHighlight');
    // A touch that turns into a scroll is cancelled by the browser, and sends no click.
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
    let gesture: Gesture = hasKeys || this.host.selection !== 'multiple' ? 'only' : 'toggle';
    if (toggles) gesture = 'toggle';
    if (event.shiftKey) gesture = toggles ? 'add-range' : 'range';
    this.#selection.choose(cell, gesture);
  }

  #unhighlight(): void {
    const cell = this.#highlighted;
    this.#highlighted = undefined;
    this.#gesture.clear();
    cell?.element.removeAttribute('highlighted');
    cell?.call('didUnhighlight');
  }
}
