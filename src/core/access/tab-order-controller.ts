import { create, setAttribute, windowOf } from '../../viewport/dom.js';
import type { LiveCell, Viewport } from '../../viewport/types.js';
import { Controller } from '../controller.js';
import { elementsOf } from '../event-origin.js';
import type { Internals } from '../internals.js';

/** The elements whose `tabindex` is the view's doing, and not their own. */
const managed = new WeakSet<Element>();

/**
 * One cell of the view, and one of each rail, is a tab stop. Controls inside cells are too, and
 * Escape followed by Tab skips all the rest.
 */
export class TabOrderController extends Controller<Internals> {
  readonly phase = 'access';
  isTabbing = false;
  readonly #stops = new WeakMap<Viewport, LiveCell>();
  readonly #newCells = new Set<LiveCell>();
  readonly #exits: HTMLElement[];
  #isLeaving = false;
  /** The cells were announced again, as for a new selection, which may call for another stop. */
  #isOutdated = false;
  #restoreTimer = 0;

  constructor(collection: Internals) {
    super(collection);
    this.#exits = [0, 1].map(() => create('span', {}));
    collection.dom.scroller.prepend(this.#exits[0]);
    collection.dom.content.after(this.#exits[1]);
  }

  get isTabDown(): boolean {
    return !!this.#restoreTimer;
  }

  /** The cell that Tab would enter the view on. */
  get firstStop(): LiveCell | undefined {
    const stops = this.collection.viewports.map((viewport) => this.#stops.get(viewport));
    return this.collection.cells.find((cell) => stops.includes(cell));
  }

  hostConnected(): void {
    const { host, listeners } = this;
    listeners.on(windowOf(host), 'keydown', (event) => this.#onKey(event), { capture: true });
    for (const name of ['pointerdown', 'wheel'] as const) {
      listeners.on(host, name, () => this.#setTabbing(false));
    }
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    clearTimeout(this.#restoreTimer);
    this.#restoreTimer = 0;
  }

  cellPlaced(cell: LiveCell): void {
    this.#isOutdated ||=
      this.collection.isUpdating && cell.element.matches('[selected], [disabled]');
    if (cell.kind === 'cell' && !managed.has(cell.element)) this.#newCells.add(cell);
  }

  cellReleased({ element, pooled }: LiveCell): void {
    if (pooled.isAuthored && managed.delete(element)) element.removeAttribute('tabindex');
  }

  passEnded(): void {
    const { collection } = this;
    // After `configure`, so that a cell can make itself focusable in its own way.
    for (const { element, isReleased } of this.#newCells) {
      if (isReleased || element.hasAttribute('tabindex') || element.tabIndex >= 0) continue;
      managed.add(element);
      if (!this.isTabDown) element.tabIndex = -1;
    }
    this.#newCells.clear();
    if (this.isTabDown) return;
    if (!collection.pinned) this.#setTabbing(false);
    for (const viewport of collection.viewports) this.#chooseStop(viewport);
    this.#isOutdated = false;
  }

  #chooseStop(viewport: Viewport): void {
    const { pinned } = this.collection;
    const current = this.#stops.get(viewport);
    const isPinnedHere = pinned?.kind === 'cell' && pinned.section.viewport === viewport;
    // While the view scrolls, any live element will do, which saves two writes a frame.
    const stays = viewport.isAtRest
      ? !current?.isReleased && current?.isVisible && !this.#isOutdated
      : current?.element.hidden === false;
    if (isPinnedHere ? pinned === current : stays) return;
    const cells = this.collection.cells.filter(
      (cell) => cell.kind === 'cell' && cell.section.viewport === viewport,
    );
    const visible = cells.filter(
      ({ isVisible, element }) => isVisible && !element.hasAttribute('disabled'),
    );
    const isWhole = ({ frame }: LiveCell): boolean => frame.start > viewport.offset - 1;
    const stop = isPinnedHere
      ? pinned
      : (visible.find((cell) => cell.element.hasAttribute('selected')) ??
        visible.find(isWhole) ??
        visible[0] ??
        cells[0]);
    if (current && current.element !== stop?.element) setTabIndex(current, -1);
    if (stop) setTabIndex(stop, 0);
    this.#stops.set(viewport, stop);
  }

  #onKey(event: KeyboardEvent): void {
    const { collection } = this;
    const path = elementsOf(event);
    const isInside = path.includes(collection.dom.content);
    if (event.key === 'Shift') return;
    const leaves = this.#isLeaving && isInside;
    this.#isLeaving = event.key === 'Escape' && isInside;
    // With Shift, WebKit on Linux gives the key no name.
    const isTab = event.key === 'Tab' || event.code === 'Tab';
    this.#setTabbing(isTab && isInside);
    if (!isTab) return;
    collection.endRush();
    collection.flush();
    if (leaves) return leaveThrough(this.#exits[event.shiftKey ? 0 : 1]);

    // Tab skips the whole shadow tree of an element with a negative tabindex, buttons and all.
    // So while the browser looks for the next stop, the other cells have no tabindex.
    for (const cell of collection.cells) {
      const isStop = this.#stops.get(cell.section.viewport) === cell && cell !== collection.pinned;
      if (!isStop && cell.element !== path[0]) setTabIndex(cell, false);
    }
    clearTimeout(this.#restoreTimer);
    this.#restoreTimer = setTimeout(() => {
      this.#restoreTimer = 0;
      for (const cell of collection.cells) {
        setTabIndex(cell, this.#stops.get(cell.section.viewport) === cell ? 0 : -1);
      }
      collection.invalidate();
    });
  }

  #setTabbing(isTabbing: boolean): void {
    if (this.isTabbing && !isTabbing) this.collection.invalidate();
    this.isTabbing = isTabbing;
  }
}

/** The browser then looks for the next tab stop from there. */
function leaveThrough(exit: HTMLElement): void {
  exit.tabIndex = -1;
  exit.focus({ preventScroll: true });
  exit.addEventListener('blur', () => exit.removeAttribute('tabindex'), { once: true });
}

function setTabIndex({ element }: LiveCell, index: number | false): void {
  if (managed.has(element)) setAttribute(element, 'tabindex', index);
}
