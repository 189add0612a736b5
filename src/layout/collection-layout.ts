import { matchSections } from '../model/match-sections.js';
import type { Section } from '../model/section.js';
import { SectionBox } from './section-box.js';
import { SizeIndex } from './size-index.js';
import type { Frame, ItemsLayout, LayoutEnvironment, Measurement } from './types.js';

/** This many sections are laid out at once. The rest are guessed until they come near the screen. */
const EAGER_SECTIONS = 10;

/** The part of one section that meets a range. On a circle, a section comes once per lap. */
export interface Slice {
  box: SectionBox;
  lap: number;
  frames: Frame[];
}

/** Repeats a layout without end in both directions. */
export interface Circle {
  /** The length of one lap. */
  readonly period: number;
  collect(from: number, to: number): Slice[];
}

/** The items of a rail: one band to the layout around them, and a whole layout inside. */
export interface Band extends ItemsLayout {
  readonly layout: CollectionLayout;
}

export function bandOf({ body }: SectionBox): Band | undefined {
  return body.arrangement === 'band' ? (body as Band) : undefined;
}

/** Stacks sections along the scroll axis. */
export class CollectionLayout {
  sections: readonly Section[] = [];
  env!: LayoutEnvironment;
  circle: Circle | undefined;
  #boxes: (SectionBox | undefined)[] = [];
  readonly #extents = new SizeIndex();
  #needsExtents = false;

  get extent(): number {
    return this.#index.offsetOf(this.sections.length);
  }

  get period(): number {
    return this.circle?.period ?? 0;
  }

  get #index(): SizeIndex {
    if (this.#needsExtents) this.#listExtents();
    return this.#extents;
  }

  /** Gives every box its new index at once. Sizes are worked out when first asked for. */
  update(sections: readonly Section[], env: LayoutEnvironment): void {
    if (sections !== this.sections) {
      const boxes = this.#boxes;
      for (const box of boxes) if (box) box.index = -1;
      this.#boxes = matchSections(this.sections, sections).map((previous, index) => {
        const box = boxes[previous];
        if (box) box.index = index;
        return box;
      });
    }
    this.#needsExtents ||= sections !== this.sections || env !== this.env;
    this.sections = sections;
    this.env = env;
  }

  box(index: number): SectionBox {
    const extents = this.#index;
    const box = (this.#boxes[index] ??= new SectionBox());
    box.index = index;
    box.update(this.sections[index], this.env);
    extents.set(index, box.extent);
    return box;
  }

  startOf(section: number, lap = 0): number {
    const laps = lap && lap * this.period;
    return laps + this.#index.offsetOf(section);
  }

  frameOf(section: number, item: number, lap = 0): Frame {
    return this.box(section).frameOf(item, this.startOf(section, lap));
  }

  collect(from: number, to: number): Slice[] {
    return this.period < 1 ? this.collectLap(from, to, 0) : this.circle!.collect(from, to);
  }

  setMeasured(box: SectionBox, measurements: readonly Measurement[]): void {
    this.box(box.index).setMeasured(measurements);
    this.#extents.set(box.index, box.extent);
  }

  collectLap(from: number, to: number, lap: number): Slice[] {
    const slices: Slice[] = [];
    const count = this.sections.length;
    let index = this.#index.indexAt(from - this.startOf(0, lap), count);
    for (let start = this.startOf(index, lap); index < count && start < to; index++) {
      const box = this.box(index);
      const frames = start + box.extent >= from ? box.collect(from, to, start) : [];
      if (frames.length) slices.push({ box, lap, frames });
      const { extent } = box;
      this.#extents.set(index, extent);
      start += extent;
    }
    return slices;
  }

  #listExtents(): void {
    this.#needsExtents = false;
    this.#extents.clear();
    let guess: ((section: Section) => number) | undefined;
    this.sections.forEach((section, index) => {
      const own = index < EAGER_SECTIONS ? this.box(index) : this.#boxes[index];
      if (own && (own.items.length || !guess)) guess = own.createGuesser();
      const isExact = own?.section === section;
      this.#extents.set(index, isExact ? own.extent : guess!(section));
    });
  }
}
