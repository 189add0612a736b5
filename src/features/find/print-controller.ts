import { Controller } from '../../core/controller.js';
import { embedderOf } from '../../core/embedder.js';
import type { SectionBox } from '../../layout/section-box.js';
import { countBefore, pathAt } from '../../model/flat-index.js';
import type { IndexPath } from '../../model/types.js';
import { create, windowOf } from '../../viewport/dom.js';
import { bookmark } from '../../viewport/goals.js';
import type { Goal } from '../../viewport/move.js';
import type { Viewport } from '../../viewport/types.js';

/** Gives every item a cell for as long as the page is being printed. The styles put them in the flow. */
export class PrintController extends Controller {
  readonly phase = 'late';
  #note: HTMLElement | undefined;
  #places: [Viewport, Goal][] = [];
  #last: IndexPath | undefined;

  hostConnected(): void {
    const view = windowOf(this.host);
    this.listeners.on(view, 'beforeprint' as 'load', () => this.#begin());
    this.listeners.on(view, 'afterprint' as 'load', () => this.#end());
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#end();
  }

  passEnded(): void {
    if (this.#last) this.#arrange(this.#last);
  }

  #begin(): void {
    const { collection, host } = this;
    collection.invalidate();
    collection.flush();
    const { sections } = collection.shownModel;
    const count = countBefore(sections);
    if (this.#last || !collection.isShown || !count) return;
    const isCut = count > host.printLimit;
    this.#last = isCut
      ? pathAt(sections, host.printLimit - 1)!
      : { section: sections.length - 1, item: Infinity };
    this.#places = collection.viewports.map((viewport) => {
      const { offset } = viewport;
      return [viewport, bookmark(viewport) ?? (() => offset)];
    });
    this.#setPrinting(true);
    collection.include([{ section: 0, item: 0 }, this.#last]);
    this.#arrange(this.#last);
    if (!isCut) return;
    this.#note = create('p', { class: 'left-out', part: 'left-out' });
    this.#note.textContent = host.labels.leftOut(count - host.printLimit);
    collection.dom.frame.after(this.#note);
  }

  #arrange(last: IndexPath): void {
    for (const { box, dom, viewport, lap, ordered } of this.collection.sections) {
      const { lanes, lineSpacing, itemSpacing } = columnsOf(box, viewport);
      dom.items.style.setProperty('--_lanes', String(lanes));
      dom.items.style.setProperty('--_gaps', `${lineSpacing}px ${itemSpacing}px`);
      dom.items.dataset.print = lanes ? 'grid' : 'flow';
      for (const { pooled, sectionIndex, item } of ordered) {
        // The cells near the reader are kept for afterwards, wherever they are.
        pooled.slot.classList.toggle(
          'unprinted',
          !!lap || (sectionIndex - last.section || item - last.item) > 0,
        );
      }
    }
  }

  #end(): void {
    const { collection } = this;
    if (!this.#last) return;
    this.#last = undefined;
    this.#note?.remove();
    this.#setPrinting(false);
    collection.include(undefined);
    for (const [viewport, place] of this.#places.splice(0)) {
      viewport.losePosition();
      if (!viewport.layout.env.paging) void viewport.moveTo(place, false);
    }
  }

  #setPrinting(isPrinting: boolean): void {
    this.host.toggleAttribute('data-ss-printing', isPrinting);
    embedderOf(this.host)?.setPrinting(isPrinting);
  }
}

/** No lanes means that the cells keep their widths, and wrap. */
function columnsOf(
  { lines, options }: SectionBox,
  { port, layout }: Viewport,
): { lanes: number; lineSpacing: number; itemSpacing: number } {
  const { lineSpacing = 0, itemSpacing = 0, columns = 2 } = options;
  const isFlow = port.axis.horizontal ? !layout.env.paging : Number.isNaN(lines?.lineCount);
  return {
    lanes: isFlow ? 0 : port.axis.horizontal ? 1 : (lines?.perLine ?? columns),
    lineSpacing,
    itemSpacing,
  };
}
