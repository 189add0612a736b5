import type { CollectionLayout } from '../../layout/collection-layout.js';
import type { LayoutEnvironment } from '../../layout/types.js';
import type { Section } from '../../model/section.js';

/** A title, and the first of the sections in a row that have it. */
export interface Stop {
  readonly title: string;
  readonly section: number;
}

/** The titles of the sections on screen. */
export class Titles {
  stops: readonly Stop[] = [];
  #sections: readonly Section[] = [];
  #env: LayoutEnvironment | undefined;
  #bySection: (string | undefined)[] = [];

  /** Returns whether the sections or their room have changed. */
  follow({ sections, env }: CollectionLayout): boolean {
    if (sections === this.#sections && env === this.#env) return false;
    const known = env === this.#env ? this.#sections : [];
    this.#bySection = sections.map((section, index) =>
      section === known[index] ? this.#bySection[index] : env.optionsFor(section, index).indexTitle,
    );
    this.#sections = sections;
    this.#env = env;
    const stops: Stop[] = [];
    this.#bySection.forEach((title, section) => {
      if (title?.trim() && title !== stops.at(-1)?.title) stops.push({ title, section });
    });
    this.stops = stops;
    return true;
  }

  /** The last stop that starts at or before a content offset, or else the first. */
  indexAt(layout: CollectionLayout, offset: number): number {
    let [low, high] = [0, this.stops.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (layout.startOf(this.stops[middle].section) <= offset + 1) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
