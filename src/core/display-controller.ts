import { modulo } from '../layout/math.js';
import { isPending } from '../model/pending.js';
import type { LiveCell } from '../viewport/types.js';
import { Controller } from './controller.js';
import type { Internals } from './internals.js';

/** Tells cells and listeners what enters and leaves the visible area, and where the view scrolls. */
export class DisplayController extends Controller<Internals> {
  readonly phase = 'display';
  /** The cells that had `willDisplay`, and the data that it got. */
  readonly #displayed = new Map<LiveCell, unknown>();
  #reportedOffset = 0;
  #owesScrollEnd = false;

  cellReleased(cell: LiveCell): void {
    this.#endDisplaying(cell);
  }

  passEnded(): void {
    const { collection } = this;
    const entering: LiveCell[] = [];
    for (const cell of collection.cells) {
      const isDisplayed = this.#displayed.has(cell);
      if (cell.isVisible === isDisplayed) continue;
      if (isDisplayed) this.#endDisplaying(cell);
      else entering.push(cell);
    }
    for (const cell of entering) {
      // A listener may have forced a render that took the cell away.
      if (cell.isReleased) continue;
      this.#displayed.set(cell, cell.info.data);
      cell.call('willDisplay');
      if (isItem(cell)) collection.emit('ss-will-display', cell.detail);
    }
    if (collection.isShown) this.#reportScroll();
  }

  #endDisplaying(cell: LiveCell): void {
    const data = this.#displayed.get(cell);
    if (!this.#displayed.delete(cell)) return;
    cell.call('didEndDisplaying', data);
    if (isItem(cell)) {
      this.collection.emit('ss-did-end-displaying', {
        indexPath: cell.indexPath,
        id: cell.info.id,
        data,
      });
    }
  }

  #reportScroll(): void {
    const { collection } = this;
    const { root } = collection;
    const { period } = root.layout;
    const offset = period
      ? modulo(root.offset, period)
      : Math.max(0, Math.min(root.offset, root.map.max));
    if (Math.abs(offset - this.#reportedOffset) > 0.01) {
      this.#reportedOffset = offset;
      this.#owesScrollEnd = true;
      collection.emit('ss-scroll', { offset });
    }
    if (this.#owesScrollEnd && root.isAtRest) {
      this.#owesScrollEnd = false;
      collection.emit('ss-scroll-end', { offset });
    }
  }
}

function isItem({ kind, info }: LiveCell): boolean {
  return kind === 'cell' && !isPending(info.data);
}
