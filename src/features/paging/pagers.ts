import type { Collection } from '../../core/feature.js';
import { toSize } from '../../layout/axis.js';
import { isRail } from '../../layout/types.js';
import { matchSections } from '../../model/match-sections.js';
import type { Section } from '../../model/section.js';
import type { SectionLayout } from '../../model/types.js';
import type { Viewport } from '../../viewport/types.js';
import { Pager } from './pager.js';
import { toPagingSettings } from './paging-options.js';

/** The view's own pager, and one for each rail that has needed one. */
export class Pagers {
  readonly root = new Pager();
  readonly #collection: Collection;
  readonly #rails = new Set<Pager>();
  readonly #configuredWith = new WeakMap<Pager, string>();
  #sections: readonly Section[] = [];

  constructor(collection: Collection) {
    this.#collection = collection;
    this.root.attach(collection.root);
    this.root.isAdrift = true;
  }

  /** Rails whose section is gone have `section` -1, and are listed until `forgetIdle`. */
  get all(): Pager[] {
    return [this.root, ...this.#rails];
  }

  of(viewport: Viewport): Pager | undefined {
    return this.all.find((pager) => pager.viewport === viewport);
  }

  isFollowing(sections: readonly Section[]): boolean {
    return sections === this.#sections;
  }

  follow(sections: readonly Section[]): void {
    if (sections === this.#sections) return;
    const matches = this.#rails.size ? matchSections(this.#sections, sections) : [];
    for (const pager of this.#rails) {
      if (pager.section! >= 0) pager.section = matches.indexOf(pager.section!);
    }
    this.#sections = sections;
    for (const pager of this.all) pager.follow(sections);
  }

  /** Drops the pagers of deleted rails, and of those far from the screen that rest on no page. */
  forgetIdle(): void {
    for (const pager of this.#rails) {
      const isIdle = !pager.viewport && !pager.snaps && !pager.owesMove;
      if (pager.section! < 0 || isIdle) this.#rails.delete(pager);
    }
  }

  /** Undefined if the section is not a rail. */
  forSection(index: number): Pager | undefined {
    const { settings, port } = this.#collection;
    const viewport = toSize(port.axis, port.size, port.crossSize);
    const options = settings.optionsFor(this.#sections[index], index, viewport);
    const canHoldRails = !settings.axis.horizontal && !settings.paging;
    return canHoldRails && isRail(options) ? this.forRail(index, options) : undefined;
  }

  forRail(section: number, { paging, scrolling }: SectionLayout): Pager {
    const pager = this.all.find((other) => other.section === section) ?? new Pager(section);
    const summary = JSON.stringify(paging ?? false);
    // Parsed only on a change, so that a bad value warns once.
    if (summary !== this.#configuredWith.get(pager)) pager.settings = toPagingSettings(paging);
    this.#configuredWith.set(pager, summary);
    pager.scrolling = scrolling;
    pager.follow(this.#sections);
    this.#rails.add(pager);
    return pager;
  }
}
