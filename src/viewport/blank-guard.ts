import type { Stretch } from './live-range.js';
import type { Viewport } from './types.js';

/** For rounding: the layer must not stick while the engine is up to date. */
const SLACK = 2;

/**
 * The compositor scrolls ahead of script, and can outrun any overscan. With these insets the layer
 * scrolls as usual until the end of its cells would come on screen, and then holds until the next plan.
 */
export class BlankGuard {
  readonly #viewport: Viewport;
  #written = '';

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
  }

  /** `origin` is the content offset at which the layer, which has no length, stands. With no `live`, it holds from the start. */
  cover(live: Stretch | undefined, origin: number): void {
    const { port, layout, map, offset } = this.#viewport;
    const { before, after, padding, isReliable } = port.surroundings;
    const from = live ? Math.min(live.from, offset - before - padding - SLACK) : offset;
    const to = live
      ? Math.max(live.to, offset + port.size + after + padding + SLACK)
      : offset + port.size;
    const isGuarded = isReliable && !(live && layout.env.paging);
    // At an end of the content there is nothing to wait for.
    const start =
      isGuarded && to < map.max + port.size - port.trailing
        ? before + port.size + after - (to - origin)
        : NaN;
    const end = isGuarded && from > map.min ? before + port.size + after + (from - origin) : NaN;
    const [first, last] = [start, end].map((inset) =>
      Number.isNaN(inset) ? 'auto' : `${Math.round(inset)}px`,
    );
    const { horizontal } = port.axis;
    const inset = !horizontal
      ? `${first} auto ${last}`
      : port.rtl
        ? `auto ${first} auto ${last}`
        : `auto ${last} auto ${first}`;
    if (inset !== this.#written) port.dom.layer.style.inset = this.#written = inset;
  }
}
