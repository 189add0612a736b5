import { clamp } from '../../../layout/math.js';
import type { Context } from '../drag.js';
import { KeyboardGesture } from '../input/keyboard-gesture.js';
import { stepOf } from '../input/key-steps.js';
import { successors } from '../model/lists.js';
import type { Spot } from '../model/spot.js';
import { offsetOf, spotBeside } from './boundaries.js';
import type { SectionDrag } from './section-drag.js';

/** The share of the screen that shows on each side of the spot, so that it is clear what is there. */
const CONTEXT = 1 / 4;

/** A section that was picked up with the keyboard. */
export class SectionKeyboardDrag extends KeyboardGesture {
  readonly #drag: SectionDrag;
  /** How far into the view the section started when it was picked up. */
  readonly #home: number;
  #spot: Spot;

  constructor(context: Context, drag: SectionDrag) {
    super(context);
    const { layout, offset } = context.collection.root;
    this.#drag = drag;
    this.#home = layout.startOf(drag.index) - offset;
    this.#spot = spotBeside(drag.index, false);
  }

  protected move(key: string): boolean {
    const { root } = this.context.collection;
    const to = this.#destinationAfter(key);
    if (to === undefined) return false;
    this.#spot = spotBeside(to, to > this.#drag.index);
    void root.moveTo(() => {
      if (root.layout.sections !== this.#drag.sections) return NaN;
      const gap = offsetOf(root, this.#spot);
      const { size } = root.port;
      return clamp(root.restingOffset(), gap - size * (1 - CONTEXT), gap - size * CONTEXT);
    }, false);
    return true;
  }

  protected follow(): boolean {
    const drag = this.#drag;
    const before = drag.sections;
    if (!drag.update()) return false;
    const section = successors(before, drag.sections)[this.#spot.section];
    this.#spot = section < 0 ? spotBeside(drag.index, false) : { ...this.#spot, section };
    this.context.indicator.show(this.#spot);
    return true;
  }

  protected announce(isFirst: boolean): void {
    const drag = this.#drag;
    const place = drag.placeAt(drag.destinationOf(this.#spot));
    this.context.announcer.say((labels) => {
      const moved = labels.reorderMoved(place);
      return isFirst ? `${labels.reorderSectionStarted(drag.name)} ${moved}` : moved;
    });
  }

  protected drop(): void {
    this.#drag.drop(this.#spot);
  }

  protected goBack(): void {
    void this.#drag.showAt(this.#home);
  }

  protected release(): void {
    this.#drag.end();
  }

  #destinationAfter(key: string): number | undefined {
    const { layout, port } = this.context.collection.root;
    const last = this.#drag.sections.length - 1;
    if (key === 'Home') return 0;
    if (key === 'End') return last;
    const step = stepOf(key, port);
    if (!step) return undefined;
    const from = this.#drag.destinationOf(this.#spot);
    if (!step.isAlong) return from;
    let to = clamp(from + step.direction, 0, last);
    const isWithinPage = (index: number): boolean =>
      Math.abs(layout.startOf(index) - layout.startOf(from)) < port.size;
    while (step.isPage && to > 0 && to < last && isWithinPage(to)) to += step.direction;
    return to;
  }
}
