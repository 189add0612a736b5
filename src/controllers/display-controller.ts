import { modulo } from '../layout/math.js';
import type { ItemDetail } from '../model/types.js';
import type { LiveCell } from '../viewport/live-cell.js';
import { Controller } from './controller.js';

/** Tells cells and listeners what enters and leaves the visible area, and where the view scrolls. */
export class DisplayController extends Controller {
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
    const entering: LiveCell[] = [];
    for (const cell of engine.cells) {
      if (cell.isVisible === !!cell.displayed) continue;
      if (cell.displayed) this.#endDisplaying(cell);
      else entering.push(cell);
    }
    for (const cell of entering) {
      // A listener may have forced a render that took the cell away.
      if (cell.isReleased) continue;
      cell.displayed = { data: cell.info.data };
      cell.call('willDisplay');
      if (cell.kind === 'cell') engine.emit('ss-will-display', cell.detail);
    }
    if (engine.isShown) this.#reportScroll();
  }

  #endDisplaying(cell: LiveCell): void {
    if (!cell.displayed) return;
    const { data } = cell.displayed;
    cell.displayed = undefined;
    cell.call('didEndDisplaying', data);
    if (cell.kind === 'cell') {
      this.engine.emit('ss-did-end-displaying', {
        indexPath: cell.indexPath,
        id: cell.info.id,
        data,
      });
    }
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
