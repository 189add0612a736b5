import { Controller } from '../../core/controller.js';
import { cellOfEvent, elementsOf } from '../../core/event-origin.js';
import type { Collection } from '../../core/feature.js';
import { ACTIVE, hasFocusWithin, Listeners, windowOf } from '../../viewport/dom.js';
import type { LiveCell } from '../../viewport/types.js';
import type { ActionsController } from './actions-controller.js';
import { OpenRow } from './open-row.js';

/** A row that a scroll has moved by more than this closes. */
const SCROLL_SLOP = 2;

/** Keeps the one open row in step with its item, runs its actions, and closes it. */
export class SwipeController extends Controller {
  /** Before the core, which hands on the focus of a deleted row. */
  readonly phase = 'state';
  row: OpenRow | undefined;
  readonly #actions: ActionsController;
  readonly #whileOpen = new Listeners();
  readonly #closingTap = new Listeners();
  /** The view's offset when the row opened, and where the row was on screen. */
  #opened = { offset: 0, top: 0 };

  constructor(collection: Collection, actions: ActionsController) {
    super(collection);
    this.#actions = actions;
  }

  hasActions(cell: LiveCell): boolean {
    return !cell.isReleased && !!this.#actions.of(cell);
  }

  /** Makes a cell the open row, not yet moved. Undefined if it has no actions. */
  take(cell: LiveCell): OpenRow | undefined {
    if (cell !== this.row?.cell) {
      const sides = !cell.isReleased && this.#actions.of(cell);
      if (!sides) return undefined;
      this.#remove();
      this.row = new OpenRow(cell, this.host.labels.actions, sides);
      this.#listenTo(this.row);
      this.collection.dom.frame.classList.add('has-open-row');
    }
    const { offset } = this.collection.root;
    this.#opened = { offset, top: cell.frame.start - offset };
    // The press is a swipe after all, though WebKit will follow it with a click.
    this.#closingTap.clear();
    return this.row;
  }

  close(): void {
    const { row } = this;
    if (!row) return;
    this.#returnFocus(row);
    row.slideTo(undefined, () => this.#remove());
  }

  run(button: Element | null | undefined): void {
    const { row } = this;
    const action = row?.actionOf(button);
    if (!row || !action) return;
    // First, so that the focus is on the row if the app deletes it.
    this.close();
    row.cell.send(action.action);
  }

  override hostDisconnected(): void {
    this.#closingTap.clear();
    this.#remove();
  }

  cellPlaced(cell: LiveCell): void {
    const { row } = this;
    if (cell !== row?.cell) return;
    const sides = this.#actions.of(cell);
    if (!sides) return this.#remove();
    const hadFocus = hasFocusWithin(row.tray);
    if (!row.setActions(sides) || !row.target) return;
    const first = row.firstOn(row.target);
    if (hadFocus) (first ?? cell.element).focus({ preventScroll: true });
    if (first) row.slideTo(row.target);
    else this.close();
  }

  modelWillShow(): void {
    const { row } = this;
    const { sections } = this.collection.readyModel;
    if (!row || !hasFocusWithin(row.tray)) return;
    const { section, item } = row.cell.indexPath;
    // The core hands on the focus of a row that goes, but knows nothing of these buttons.
    const stays =
      sections[section] && Object.is(this.host.itemAt({ section, item })?.id, row.cell.info.id);
    if (!stays) this.#returnFocus(row);
  }

  cellReleased(cell: LiveCell): void {
    if (cell === this.row?.cell) this.#remove();
  }

  passEnded(): void {
    const { row } = this;
    if (!row) return;
    row.place();
    // The offset alone also changes when items come above, and the place alone when they come on screen.
    const { offset } = this.collection.root;
    const top = row.cell.frame.start - offset;
    const moves = [offset - this.#opened.offset, top - this.#opened.top];
    if (moves.every((move) => Math.abs(move) > SCROLL_SLOP)) {
      if (row.target) this.close();
    } else if (moves.some((move) => Math.abs(move) > SCROLL_SLOP)) this.#opened = { offset, top };
  }

  #listenTo(row: OpenRow): void {
    const view = windowOf(this.host);
    const on = this.#whileOpen.on.bind(this.#whileOpen);
    const isInRow = (event: Event): boolean =>
      elementsOf(event).some((element) => element === row.tray || element === row.cell.element);
    const closeIfAway = (event: Event): void => {
      if (row.target && !isInRow(event)) this.close();
    };
    on(row.tray, 'click', (event) => this.run((event.target as Element).closest('button')));
    on(view, 'pointerdown', (event) => row.target && this.#awaitTap(event), { capture: true });
    on(view, 'pointerdown', closeIfAway, { capture: true });
    on(view, 'focusin', closeIfAway, { capture: true });
    // A swipe does not bring the focus along, so Escape may be pressed anywhere.
    on(
      view,
      'keydown',
      (event) => {
        if (event.key !== 'Escape' || !row.target) return;
        event.preventDefault();
        this.close();
      },
      { ...ACTIVE, capture: true },
    );
  }

  /** While a row is open, a tap on any item closes it, and does nothing else. */
  #awaitTap(press: PointerEvent): void {
    const tap = this.#closingTap;
    tap.clear();
    if (!cellOfEvent(this.collection, press)) return;
    const view = windowOf(this.host);
    const onClick = (event: Event): void => {
      if (!event.isTrusted) return;
      event.preventDefault();
      event.stopPropagation();
      tap.clear();
      this.close();
    };
    tap.on(view, 'click', onClick, { ...ACTIVE, capture: true });
    for (const name of ['pointerdown', 'pointercancel', 'keydown'] as const) {
      tap.on(view, name, () => tap.clear(), { capture: true });
    }
  }

  #returnFocus({ tray, cell }: OpenRow): void {
    if (!hasFocusWithin(tray)) return;
    (cell.isReleased ? this.collection.dom.scroller : cell.element).focus({ preventScroll: true });
  }

  #remove(): void {
    const { row } = this;
    this.#whileOpen.clear();
    this.row = undefined;
    this.collection.dom.frame.classList.remove('has-open-row');
    if (row) this.#returnFocus(row);
    row?.remove();
  }
}
