import { clamp } from '../../layout/math.js';
import type { Viewport } from '../../viewport/types.js';
import { visibleBoxOf, type Point } from './geometry.js';

/** The depth of the zone at each edge, unless that is more than a quarter of the viewport. */
const ZONE = 56;
/** Pixels a millisecond, at the very edge. */
const SPEED = 0.8;
/** The speed grows to this multiple, over this time, so that a far place is in reach. */
const MOST_BOOST = 6;
const BOOST_MS = 5000;
/** An item that is picked up at an edge scrolls nothing until it has moved this far towards it. */
const INTENT = 8;

/** Scrolls one viewport for as long as a drag is near one of its edges. */
export class EdgeScroller {
  readonly viewport: Viewport;
  readonly #clippers: readonly Element[];
  readonly #leastSpeed: ((isForward: boolean) => number) | undefined;
  #least: number;
  #greatest: number;
  #heldFor = 0;

  /** `leastSpeed` hurries the scroll, in pixels a millisecond at the very edge. */
  constructor(
    viewport: Viewport,
    clippers: readonly Element[],
    origin: Point,
    leastSpeed?: (isForward: boolean) => number,
  ) {
    this.#leastSpeed = leastSpeed;
    this.viewport = viewport;
    this.#clippers = clippers;
    this.#least = this.#greatest = this.#along(origin);
  }

  /** `visible` is the part of the view that can be seen. */
  advance(point: Point, visible: DOMRect, elapsed: number): void {
    const { viewport } = this;
    const { port, map, offset } = viewport;
    const pull = this.#pull(point, visible);
    if (!pull) return this.stop();
    this.#heldFor += elapsed * Math.abs(pull);
    const boost = 1 + (MOST_BOOST - 1) * Math.min(1, this.#heldFor / BOOST_MS) ** 2;
    const isMirrored = port.axis.horizontal && port.rtl;
    const isForward = isMirrored ? pull < 0 : pull > 0;
    const speed = Math.max(SPEED * boost, this.#leastSpeed?.(isForward) ?? 0);
    const onScreen = pull * Math.abs(pull) * speed * elapsed;
    const distance = isMirrored ? -onScreen : onScreen;
    const room = distance > 0 ? map.max - offset : offset - map.min;
    if (room < 1) this.#uncover(onScreen);
    if (room < 0.01) return;
    // This also holds back scroll snapping, which would undo each step.
    viewport.dragBy(clamp(distance, -room, room));
  }

  stop(): void {
    this.viewport.endDrag();
  }

  #along({ x, y }: Point): number {
    return this.viewport.port.axis.horizontal ? x : y;
  }

  #edgesOf({ left, right, top, bottom }: DOMRect): [number, number] {
    return this.viewport.port.axis.horizontal ? [left, right] : [top, bottom];
  }

  /** From -1, at the top or left edge or past it, to 1 at the other. */
  #pull(point: Point, visible: DOMRect): number {
    const at = this.#along(point);
    const [start, end] = this.#edgesOf(visible);
    const zone = Math.min(ZONE, (end - start) / 4);
    this.#least = Math.min(this.#least, at);
    this.#greatest = Math.max(this.#greatest, at);
    if (zone <= 0) return 0;
    if (at > end - zone && at - this.#least > INTENT) return Math.min(1, (at - end) / zone + 1);
    if (at < start + zone && this.#greatest - at > INTENT) {
      return Math.max(-1, (at - start) / zone - 1);
    }
    return 0;
  }

  /** The viewport is at its end, which may itself be scrolled out of sight. */
  #uncover(distance: number): void {
    const { port } = this.viewport;
    const [start, end] = this.#edgesOf(port.dom.frame.getBoundingClientRect());
    for (const clipper of this.#clippers) {
      const [from, to] = this.#edgesOf(visibleBoxOf(clipper));
      const hidden = distance > 0 ? end - to : from - start;
      if (hidden < 1) continue;
      const step = Math.sign(distance) * clamp(Math.abs(distance), 1, hidden);
      clipper.scrollBy({ [port.axis.horizontal ? 'left' : 'top']: step, behavior: 'instant' });
      return;
    }
  }
}
