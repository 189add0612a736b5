import { Controller } from '../../core/controller.js';
import { elementsOf } from '../../core/event-origin.js';
import type { Collection } from '../../core/feature.js';
import { arrowOf, isMenuKey, keyPressOf } from '../../core/keys.js';
import { ACTIVE } from '../../viewport/dom.js';
import type { Side } from './actions-controller.js';
import type { OpenRow } from './open-row.js';
import type { SwipeController } from './swipe-controller.js';

/** Opens a row's actions by key, and moves among them as in a toolbar. */
export class KeyController extends Controller {
  /** Last, as it takes only the keys that the app's menu, a grid or an outline have left. */
  readonly phase = 'late';
  readonly #swipe: SwipeController;

  constructor(collection: Collection, swipe: SwipeController) {
    super(collection);
    this.#swipe = swipe;
  }

  hostConnected(): void {
    // On the frame, so that the list's own keys come after those of the buttons.
    this.listeners.on(
      this.collection.dom.frame,
      'keydown',
      (event) => this.#onKeyInTray(event),
      ACTIVE,
    );
  }

  handleInput(event: Event): void {
    const press = keyPressOf(this.collection, event);
    if (!press?.item) return;
    const {
      arrow,
      item,
      event: { ctrlKey, metaKey, shiftKey },
    } = press;
    const isSideways = arrow?.isHorizontal && !ctrlKey && !metaKey && !shiftKey;
    const row = (isSideways || isMenuKey(event)) && this.#swipe.take(item);
    if (!row) return;
    event.preventDefault();
    const [wanted, other]: Side[] = arrow?.direction === -1 ? ['start', 'end'] : ['end', 'start'];
    show(row, (row.firstOn(wanted) ?? row.firstOn(other))!);
  }

  #onKeyInTray(event: KeyboardEvent): void {
    const { row } = this.#swipe;
    const buttons = row?.buttons ?? [];
    const index = buttons.indexOf(elementsOf(event)[0] as HTMLElement);
    if (!row || index < 0) return;
    const { key } = event;
    const arrow = arrowOf(key, this.collection.port.rtl);
    if (arrow?.isHorizontal) show(row, buttons.at((index + arrow.direction) % buttons.length)!);
    else if (key === 'Home' || key === 'End') show(row, buttons.at(key === 'Home' ? 0 : -1)!);
    else if (arrow || key === 'Tab') this.#swipe.close();
    else return;
    // Tab goes on from the row.
    if (key !== 'Tab') event.preventDefault();
  }
}

function show(row: OpenRow, button: HTMLElement): void {
  row.slideTo(row.sideOf(button));
  button.focus({ preventScroll: true });
}
