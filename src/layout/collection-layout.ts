import { matchSections } from '../model/match-sections.js';
import type { Section } from '../model/section.js';
import { LineLayout } from './line-layout.js';
import { SectionBox } from './section-box.js';
import { SizeIndex } from './size-index.js';
import type { Frame, LayoutEnvironment, Measurement } from './types.js';

/** This many sections are laid out at once. The rest are guessed until they come near the screen. */
const EAGER_SECTIONS = 10;
/** Bounds the work when a circle is far smaller than its viewport. */
const MOST_LAPS = 200;

/** The part of one section that meets a range. On a circle, a section comes once per lap. */
export interface Slice {
  box: SectionBox;
  lap: number;
  frames: Frame[];
}

/** Stacks sections along the scroll axis. */
export class CollectionLayout {
  sections: readonly Section[] = [];
  env!: LayoutEnvironment;
  /** The content repeats without end in both directions. */
  isCircular = false;
  #boxes: (SectionBox | undefined)[] = [];
  readonly #extents = new SizeIndex();
  #needsExtents = false;

  get extent(): number {
    return this.#index.offsetOf(this.sections.length);
  }

  /** The length of one lap. The insets at the two ends give way to the gap between items. */
  get period(): number {
    if (!this.isCircular || !this.sections.length) return 0;
    const first = this.box(0);
    const last = this.box(this.sections.length - 1);
    const gap = last.body instanceof LineLayout ? last.body.spacing : 0;
    const before = first.section.header && !this.env.inRail ? 0 : first.inset.before;
    const after = last.section.footer && !this.env.inRail ? 0 : last.inset.after;
    return Math.max(0, this.extent - before - after + gap);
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
    const slices: Slice[] = [];
    const period = this.period;
    if (period < 1) return this.#collectLap(from, to, 0, slices);
    // One lap early, since the first inset makes laps overlap.
    const firstLap = Math.floor(from / period) - 1;
    for (let lap = firstLap; lap * period < to && lap < firstLap + MOST_LAPS; lap++) {
      this.#collectLap(from, to, lap, slices);
    }
    return slices;
  }

  setMeasured(box: SectionBox, measurements: readonly Measurement[]): void {
    this.box(box.index).setMeasured(measurements);
    this.#extents.set(box.index, box.extent);
  }

  #collectLap(from: number, to: number, lap: number, slices: Slice[]): Slice[] {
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
