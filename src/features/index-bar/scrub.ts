import { clamp } from '../../layout/math.js';

/** A press that moves less than this is a tap on one title. */
const SLOP = 3;
/** The travel for each title in a fine scrub, which starts this far beside the bar. */
const FINE_STEP = 8;
const FINE_DISTANCE = 64;

interface Point {
  readonly clientX: number;
  readonly clientY: number;
}

/**
 * Turns one pointer's moves into stops. Where the bar has too few pixels for its titles,
 * a pointer that moves away from it goes through them one by one.
 */
export class Scrub {
  readonly #horizontal: boolean;
  /** The middles of the first and the last title, as they were at the press. */
  readonly #first: number;
  readonly #last: number;
  readonly #press: Point;
  #hasMoved = false;
  #fineStart: { along: number; stop: number } | undefined;

  constructor(press: Point, ends: readonly DOMRect[], horizontal: boolean) {
    this.#horizontal = horizontal;
    this.#press = press;
    [this.#first, this.#last] = ends.map(({ x, y, width, height }) =>
      horizontal ? x + width / 2 : y + height / 2,
    );
  }

  /** The stop that is level with a point. */
  stopAt(point: Point, count: number): number {
    const share = (this.#along(point) - this.#first) / (this.#last - this.#first || 1);
    return Math.round(clamp(share, 0, 1) * (count - 1));
  }

  moveTo(point: Point, current: number, count: number): number {
    const along = this.#along(point);
    const length = this.#last - this.#first;
    const isAway = Math.abs(this.#across(point) - this.#across(this.#press)) > FINE_DISTANCE;
    if (isAway && Math.abs(length) < FINE_STEP * (count - 1)) {
      const start = (this.#fineStart ??= { along, stop: current });
      const steps = Math.round((Math.sign(length) * (along - start.along)) / FINE_STEP);
      return clamp(start.stop + steps, 0, count - 1);
    }
    this.#fineStart = undefined;
    this.#hasMoved ||= Math.abs(along - this.#along(this.#press)) >= SLOP;
    return this.#hasMoved ? this.stopAt(point, count) : current;
  }

  #along({ clientX, clientY }: Point): number {
    return this.#horizontal ? clientX : clientY;
  }

  #across({ clientX, clientY }: Point): number {
    return this.#horizontal ? clientY : clientX;
  }
}
