import { modulo } from '../layout/math.js';
import type { ItemDetail } from '../model/types.js';
import type { LiveCell } from '../viewport/live-cell.js';
import { Controller } from './controller.js';

/** Tells cells and listeners what enters and leaves the visible area, and where the view scrolls. */
export class DisplayController extends Controller {
  /** Each visible cell, with the data that it was announced with. */
  readonly #displayed = new Map<LiveCell, unknown>();
  #reportedOffset = 0;
  #owesScrollEnd = false;

  get visibleItems(): ItemDetail[] {
    const visible = this.engine.cells.filter((cell) => cell.kind === 'cell' && cell.isVisible);
    return visible.map((cell) => cell.detail);
  }

  cellReleased(cell: LiveCell): void {
    this.#endDisplaying(cell);
  }

  passEnded(): void {
    const { engine } = this;
    const visible = new Set(engine.cells.filter((cell) => cell.isVisible));
    for (const cell of this.#displayed.keys()) if (!visible.has(cell)) this.#endDisplaying(cell);
    for (const cell of visible) {
      // A listener may have forced a render that took the cell away.
      if (this.#displayed.has(cell) || cell.isReleased) continue;
      this.#displayed.set(cell, cell.info.data);
      cell.call('willDisplay');
      if (cell.kind === 'cell') engine.emit('ss-will-display', cell.detail);
    }
    if (engine.isShown) this.#reportScroll();
  }

  #endDisplaying(cell: LiveCell): void {
    const data = this.#displayed.get(cell);
    if (!this.#displayed.delete(cell)) return;
    cell.call('didEndDisplaying', data);
    if (cell.kind === 'cell') this.engine.emit('ss-did-end-displaying', { ...cell.detail, data });
  }

  #reportScroll(): void {
    const { engine } = this;
    const { root } = engine;
    const { period } = root.layout;
    const offset = period
      ? modulo(root.offset, period)
      : Math.max(0, Math.min(root.offset, root.map.max));
    if (Math.abs(offset - this.#reportedOffset) > 0.01) {
      this.#reportedOffset = offset;
      this.#owesScrollEnd = true;
      engine.emit('ss-scroll', { offset });
    }
    if (this.#owesScrollEnd && root.isAtRest) {
      this.#owesScrollEnd = false;
      engine.emit('ss-scroll-end', { offset });
    }
  }
}
