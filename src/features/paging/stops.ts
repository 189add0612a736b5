import { clamp, modulo } from '../../layout/math.js';
import { RAIL } from '../../layout/types.js';
import { countBefore, pathAt } from '../../model/flat-index.js';
import { frameFor } from '../../viewport/goals.js';
import type { Viewport } from '../../viewport/types.js';

/**
 * Where a viewport rests for each page. A page is an item. On a circle the numbers go on past
 * both ends, one `count` to a lap.
 */
export class Stops {
  readonly count: number;
  readonly #viewport: Viewport;
  readonly #centres: boolean;
  readonly #perMove: number | 'page';

  constructor(viewport: Viewport, centres: boolean, perMove: number | 'page') {
    this.#viewport = viewport;
    this.#centres = centres;
    this.#perMove = perMove;
    this.count = countBefore(viewport.layout.sections);
  }

  /** How many items lie between two stops. */
  get stride(): number {
    const { layout, port } = this.#viewport;
    const perMove = this.#perMove;
    const box =
      this.count && (layout.sections.length === 1 || perMove === 'page')
        ? layout.box(0)
        : undefined;
    const { perLine = 1, spacing = 0, extent = 0 } = box?.body ?? {};
    if (perMove !== 'page') return perLine * perMove;
    if (!box?.items.length) return 1;
    const pitch = (extent + spacing) / Math.ceil(box.items.length / perLine);
    const room = port.size - box.inset.before + spacing;
    return perLine * Math.max(1, Math.floor(room / pitch + 0.01));
  }

  /** How many different places there are to rest at. Near the end, several pages share one. */
  get placeCount(): number {
    const { layout, port } = this.#viewport;
    const { stride } = this;
    let places = Math.ceil(this.count / stride);
    if (layout.circle || this.#centres) return places;
    const isAtEnd = (page: number): boolean =>
      this.offsetOf(page) > layout.extent + port.trailing - port.size - 1;
    while (places > 1 && isAtEnd((places - 2) * stride)) places--;
    return places;
  }

  /** The page that leads the stop which shows `page`. */
  #leaderOf(page: number): number {
    return page - (modulo(page, this.count) % this.stride);
  }

  /** Unclamped. */
  offsetOf(page: number): number {
    const { layout, port } = this.#viewport;
    const path = pathAt(layout.sections, modulo(this.#leaderOf(page), this.count));
    if (!path) return NaN;
    const lap = layout.circle ? Math.floor(page / this.count) : 0;
    const { start, size } = frameFor(layout, path, lap);
    const { inset, stickySize } = layout.box(path.section);
    return this.#centres ? start + (size - port.size) / 2 : start - inset.before - stickySize;
  }

  reachableOffsetOf(page: number): number {
    return this.#viewport.position.limit(this.offsetOf(page));
  }

  /** The page closest to the present offset. Near an end several share one, and `preferred` wins. */
  nearest(preferred: number): number {
    const { sections, offset, map, layout } = this.#viewport;
    const distanceTo = (page: number): number => Math.abs(this.reachableOffsetOf(page) - offset);
    if (!this.count || distanceTo(preferred) < 1) return preferred;
    if (!layout.circle && offset >= map.max - 1) return this.#leaderOf(this.count - 1);
    let nearest = preferred;
    let least = Infinity;
    for (const { box, lap, frames } of sections) {
      const first = lap * this.count + countBefore(layout.sections, box.index);
      for (const { item } of frames) {
        const page = first + (item === RAIL ? 0 : item);
        const distance = item >= 0 || item === RAIL ? distanceTo(page) : Infinity;
        if (distance < least - 0.01) [nearest, least] = [page, distance];
      }
    }
    return this.#leaderOf(nearest);
  }

  /** The page that is a number of stops on. Only a circle has pages past its ends. */
  step(page: number, steps: number): number {
    const leader = this.#leaderOf(page);
    const stops = Math.ceil(this.count / this.stride);
    const stop =
      Math.floor(leader / this.count) * stops + modulo(leader, this.count) / this.stride + steps;
    const lap = Math.floor(stop / stops);
    const reached = lap * this.count + (stop - lap * stops) * this.stride;
    return this.#viewport.layout.circle
      ? reached
      : this.#leaderOf(clamp(reached, 0, this.count - 1));
  }
}
