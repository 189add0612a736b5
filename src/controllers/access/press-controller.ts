import { Listeners } from '../../viewport/dom.js';
import type { Engine } from '../../viewport/engine.js';
import type { LiveCell } from '../../viewport/live-cell.js';
import { Controller } from '../controller.js';
import { itemOfEvent } from '../event-origin.js';
import type { Gesture, SelectionController, SelectionMode } from './selection-controller.js';

/** A pointer that moves further than this is no longer pressing the cell. */
const SLOP = 10;

/** Highlights a cell while it is pressed, and selects it on a tap or a click. */
export class PressController extends Controller<{ selection: SelectionMode }> {
  readonly #selection: SelectionController;
  readonly #gesture = new Listeners();
  #highlighted: LiveCell | undefined;
  #pointerType = '';

  constructor(engine: Engine, selection: SelectionController) {
    super(engine);
    this.#selection = selection;
  }

  hostConnected(): void {
    const { host, listeners } = this;
    listeners.on(host, 'pointerdown', (event) => this.#onPress(event));
    listeners.on(host, 'click', (event) => this.#onClick(event));
    // Shift and a click would select the text between two cells as well.
    const keepTextUnselected = (event: MouseEvent): void => {
      const cell =
        event.shiftKey && host.selection === 'multiple' && itemOfEvent(this.engine, event);
      if (!cell) return;
      event.preventDefault();
      cell.element.focus({ preventScroll: true });
    };
    listeners.on(host, 'mousedown', keepTextUnselected, { passive: false });
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#unhighlight();
  }

  cellReleased(cell: LiveCell): void {
    if (cell === this.#highlighted) this.#unhighlight();
  }

  #onPress(press: PointerEvent): void {
    const cell = press.button ? undefined : itemOfEvent(this.engine, press);
    this.#pointerType = press.pointerType;
    this.#unhighlight();
    if (!cell) return;
    this.#highlighted = cell;
    cell.element.toggleAttribute('highlighted', true);
    cell.call('didHighlight');
    // A touch that turns into a scroll is cancelled by the browser, and sends no click.
    for (const name of ['pointerup', 'pointercancel'] as const) {
      this.#gesture.on(window, name, () => this.#unhighlight(), { capture: true });
    }
    this.#gesture.on(window, 'pointermove', ({ clientX, clientY }) => {
      if (Math.hypot(clientX - press.clientX, clientY - press.clientY) > SLOP) this.#unhighlight();
    });
  }

  #onClick(event: MouseEvent): void {
    const cell = itemOfEvent(this.engine, event);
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
