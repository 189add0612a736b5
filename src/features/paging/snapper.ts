import { create } from '../../viewport/dom.js';
import { Placement } from '../../viewport/placement.js';
import type { Viewport } from '../../viewport/types.js';

/**
 * After a layout, WebKit returns to the target that has the same index as the last. If targets were
 * added before it, that is another page, without end. A layout with no snapping makes it forget.
 */
const REMEMBERS_TARGET_BY_INDEX = /^Apple/.test(globalThis.navigator?.vendor ?? '');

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
    const { port, position, activity } = this.#viewport;
    const { frame, content } = port.dom;
    const orientation = port.axis.main + port.rtl;
    const wanted = new Set(offsets.map((offset) => Math.round(offset - position.shift)));
    // In the middle of a scroll, the targets stay until the nearer half of those wanted runs out.
    const here = position.offset - position.shift;
    const needed = [...wanted].sort((a, b) => Math.abs(a - here) - Math.abs(b - here));
    if (activity.isScrolling) needed.length = (needed.length + 1) >> 1;
    const hasExtras = !activity.isScrolling && this.#markers.size !== wanted.size;
    const isTurned = orientation !== this.#orientation;

    if (isTurned || hasExtras || needed.some((at) => !this.#markers.has(at))) {
      const isNewPlace = needed.length > 0 && !this.#markers.has(needed[0]);
      if (REMEMBERS_TARGET_BY_INDEX) {
        this.suspend();
        void frame.offsetWidth;
      }
      for (const [at, marker] of this.#markers) {
        if (!isTurned && wanted.delete(at)) continue;
        marker.remove();
        this.#markers.delete(at);
      }
      for (const at of wanted) {
        const marker = create('div', { class: 'stop' }, content);
        new Placement(marker).place(port, at, 0, 1, 1);
        this.#markers.set(at, marker);
      }
      // Firefox snaps as soon as styles are read, to the targets of its last layout.
      if (isNewPlace) void frame.offsetWidth;
    }
    this.#orientation = orientation;
    frame.classList.toggle('snaps', offsets.length > 0);
  }
}
