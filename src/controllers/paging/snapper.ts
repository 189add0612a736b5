import { create } from '../../viewport/dom.js';
import { Placement } from '../../viewport/placement.js';
import type { Viewport } from '../../viewport/viewport.js';

/**
 * Gives CSS scroll snap its targets. Cells cannot be the targets: a fling outruns them, and the
 * browser would follow one that it had snapped to when it is recycled.
 */
export class Snapper {
  readonly #viewport: Viewport;
  /** By scroll position. A marker is never moved, for the same reason. */
  readonly #markers = new Map<number, HTMLElement>();
  #orientation = '';

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
  }

  /** The browser would snap a position that the view sets on its way to a page. */
  suspend(): void {
    this.#viewport.port.dom.frame.classList.remove('snaps');
  }

  clear(): void {
    if (this.#markers.size) this.snapTo([]);
  }

  snapTo(offsets: readonly number[]): void {
    const { port, position } = this.#viewport;
    const orientation = port.axis.main + port.rtl;
    const wanted = new Set(offsets.map((offset) => Math.round(offset - position.shift)));
    for (const [at, marker] of this.#markers) {
      if (orientation === this.#orientation && wanted.delete(at)) continue;
      marker.remove();
      this.#markers.delete(at);
    }
    for (const at of wanted) {
      const marker = create('div', { class: 'stop' }, port.dom.content);
      new Placement(marker).place(port, at, 0, 1, 1);
      this.#markers.set(at, marker);
    }
    this.#orientation = orientation;
    port.dom.frame.classList.toggle('snaps', offsets.length > 0);
  }
}
