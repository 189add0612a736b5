import { Controller } from '../../core/controller.js';
import { cellOfEvent, elementsOf, isEditable, pathInCell } from '../../core/event-origin.js';
import type { Collection } from '../../core/feature.js';
import { isCarrying, swallowClick } from '../../core/gestures.js';
import { isMenuKey } from '../../core/keys.js';
import { isPending } from '../../model/pending.js';
import type { ItemDetail } from '../../model/types.js';
import { ACTIVE, Listeners, windowOf } from '../../viewport/dom.js';
import type { LiveCell } from '../../viewport/types.js';
import { SLOP } from './press-controller.js';
import type { SelectionController } from './selection-controller.js';

const LONG_PRESS_MS = 500;

/** Fires `ss-context-menu` once for each right click, long press or menu key. */
export class MenuController extends Controller {
  readonly phase = 'state';
  readonly #selection: SelectionController;
  readonly #press = new Listeners();
  #timer = 0;
  #hasListener = false;
  /**
   * What the app said to the present key or touch. Some platforms follow these with a
   * `contextmenu` event and some do not, so it is asked without waiting for one.
   */
  #answer: { isCancelled: boolean } | undefined;

  constructor(collection: Collection, selection: SelectionController) {
    super(collection);
    this.#selection = selection;
  }

  hostConnected(): void {
    this.listeners.on(this.host, 'contextmenu', (event) => this.#onNativeMenu(event), ACTIVE);
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#endPress();
  }

  listenerAdded(type: string): void {
    if (type !== 'ss-context-menu') return;
    this.#hasListener = true;
    this.collection.dom.root.classList.add('has-menu');
  }

  handleInput(event: Event): void {
    if (event.type !== 'keydown' && event.type !== 'pointerdown') return;
    this.#endPress();
    const isTouch = event.type === 'pointerdown' && (event as PointerEvent).pointerType !== 'mouse';
    const cell = (isTouch || isMenuKey(event)) && this.#cellOf(event);
    if (!cell) return;
    if (!isTouch) return this.#onKey(event, cell);
    const press = event as PointerEvent;
    if (press.isPrimary && !press.button) this.#awaitLongPress(press, cell);
  }

  /** A text field keeps the browser's menu, and a nested view has its own. */
  #cellOf(event: Event): LiveCell | undefined {
    const { collection } = this;
    const cell = cellOfEvent(collection, event);
    const innermost = elementsOf(event).find((element) => collection.cellOf(element));
    if (cell?.kind !== 'cell' || cell.element !== innermost || isPending(cell.info.id)) {
      return undefined;
    }
    return pathInCell(collection, event).some(isEditable) ? undefined : cell;
  }

  #onNativeMenu(event: MouseEvent): void {
    if (this.#answer || event.defaultPrevented || isCarrying(this.collection)) return;
    const cell = this.#cellOf(event);
    if (!cell) return;
    const isCancelled = this.#ask(cell, event.clientX, event.clientY);
    if (isCancelled) event.preventDefault();
    // Safari follows the menu of a Control-click with a click, which would toggle the item.
    if (event.ctrlKey) {
      const options = { capture: true, once: true };
      this.#press.on(windowOf(this.host), 'pointerup', () => swallowClick(this.host), options);
    }
    // The platform's long press is shorter than ours.
    if (this.#timer) this.#remember(isCancelled);
  }

  #onKey(event: Event, cell: LiveCell): void {
    if (event.defaultPrevented) return;
    const { left, top, width, height } = cell.element.getBoundingClientRect();
    const isCancelled = this.#ask(cell, left + width / 2, top + height / 2);
    if (isCancelled) event.preventDefault();
    this.#remember(isCancelled);
  }

  #awaitLongPress(press: PointerEvent, cell: LiveCell): void {
    const view = windowOf(this.host);
    const open = (): void => {
      if (!cell.isReleased) this.#remember(this.#ask(cell, press.clientX, press.clientY));
    };
    let opensOnLift = false;
    this.#timer = setTimeout(() => {
      // A long press also picks an item up. It meant the menu if the item is put down unmoved.
      opensOnLift = isCarrying(this.collection);
      if (!opensOnLift) open();
    }, LONG_PRESS_MS);
    const giveUp = (): void => {
      if (!this.#answer) this.#endPress();
    };
    const capture = { capture: true };
    this.#press.on(view, 'pointercancel', giveUp, capture);
    this.#press.on(
      view,
      'pointermove',
      ({ clientX, clientY }) => {
        if (Math.hypot(clientX - press.clientX, clientY - press.clientY) > SLOP) giveUp();
      },
      capture,
    );
    this.#press.on(
      view,
      'pointerup',
      () => {
        if (this.#wasUsed) swallowClick(this.host);
        giveUp();
        if (opensOnLift) this.#timer = setTimeout(open);
      },
      capture,
    );
    // A finger's click may come well after it has lifted.
    this.#press.on(
      view,
      'touchend',
      (event) => {
        if (this.#wasUsed && event.cancelable) event.preventDefault();
      },
      { ...ACTIVE, capture: true },
    );
  }

  /** Without a menu, a slow tap is still a tap. */
  get #wasUsed(): boolean {
    return !!this.#answer && (this.#answer.isCancelled || this.#hasListener);
  }

  /** The app's menu may have taken the focus by the time the browser's own event comes. */
  #remember(isCancelled: boolean): void {
    const view = windowOf(this.host);
    const options = { ...ACTIVE, capture: true };
    clearTimeout(this.#timer);
    this.#answer = { isCancelled };
    this.#press.on(view, 'contextmenu', (event) => isCancelled && event.preventDefault(), options);
    for (const name of ['pointerdown', 'keydown'] as const) {
      this.#press.on(view, name, () => this.#endPress(), options);
    }
  }

  #endPress(): void {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#answer = undefined;
    this.#press.clear();
  }

  /** Returns whether the app cancelled the event. */
  #ask(cell: LiveCell, x: number, y: number): boolean {
    const { detail } = cell;
    const items = this.#selection.isSelected(cell)
      ? this.#selection.itemsOnDemand()
      : () => [detail];
    const menu = {
      ...detail,
      x,
      y,
      get items(): ItemDetail[] {
        return items();
      },
    };
    return !this.collection.emit('ss-context-menu', menu, { cancelable: true });
  }
}
