import { isAuthored } from '../../cells/cell-contract.js';
import type { Slice } from '../../layout/collection-layout.js';
import type { Frame } from '../../layout/types.js';
import type { Viewport, Wishes } from '../../viewport/types.js';

/** A circle can scroll this far each way from where it was last centred. */
const RADIUS = 500_000;
/** Bounds the work when a circle is far smaller than its viewport. */
const MOST_LAPS = 200;
/** With more authored children than this, a circle is taken to close without looking. */
const SURELY_ENOUGH = 50;

/** Repeats the content of a viewport without end in both directions. */
export class Laps implements NonNullable<Wishes['circle']> {
  readonly #viewport: Viewport;
  #centre = 0;

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
  }

  /** The insets at the two ends give way to the gap between items. */
  get period(): number {
    const { layout } = this.#viewport;
    if (!layout.sections.length) return 0;
    const first = layout.box(0);
    const last = layout.box(layout.sections.length - 1);
    const before = first.section.header && !layout.env.inRail ? 0 : first.inset.before;
    const after = last.section.footer && !layout.env.inRail ? 0 : last.inset.after;
    return Math.max(0, layout.extent - before - after + (last.body.spacing ?? 0));
  }

  collect(from: number, to: number): Slice[] {
    const { period } = this;
    const slices: Slice[] = [];
    // One lap early, since the first inset makes laps overlap.
    const firstLap = Math.floor(from / period) - 1;
    for (let lap = firstLap; lap * period < to && lap < firstLap + MOST_LAPS; lap++) {
      slices.push(...this.#viewport.layout.collectLap(from, to, lap));
    }
    return slices;
  }

  /** Leaves room to go on in both directions, and moves by choice while the viewport is at rest. */
  stretchAround(offset: number): [number, number] {
    const slack = RADIUS * (this.#viewport.isAtRest ? 0.25 : 0.9);
    if (Math.abs(offset - this.#centre) > slack) this.#centre = Math.round(offset);
    return [this.#centre - RADIUS, this.#centre + RADIUS];
  }

  /** An authored child cannot be in two places, so it goes to the one nearer the middle. */
  thin(slices: Slice[]): void {
    const items = slices[0]?.box.items;
    if (!items?.length || !isAuthored(items.cellAt(0))) return;
    const middle = this.#viewport.offset + this.#viewport.port.size / 2;
    const distance = ({ start, size }: Frame): number => Math.abs(start + size / 2 - middle);
    const nearest = new Map<number, Frame>();
    for (const frame of slices.flatMap(({ frames }) => frames)) {
      const other = nearest.get(frame.item);
      if (!other || distance(frame) < distance(other)) nearest.set(frame.item, frame);
    }
    for (const slice of slices) {
      slice.frames = slice.frames.filter((frame) => nearest.get(frame.item) === frame);
    }
  }
}

/** Authored children are never cloned, so they close a circle only if none has to show twice. */
export function closesCircle({ layout, port }: Viewport, count: number): boolean {
  const box = layout.box(0);
  if (!isAuthored(box.items.cellAt(0)) || count > SURELY_ENOUGH) return true;
  const sizes = Array.from({ length: count }, (_, item) => layout.frameOf(0, item).size);
  return box.body.extent - Math.max(...sizes) >= port.size - 1;
}
