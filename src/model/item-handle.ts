import { matchSections } from './match-sections.js';
import { listOf, type Section } from './section.js';
import type { IndexPath, ItemDetail } from './types.js';

/** Follows one item, by identity, from each version of the sections to the next. */
export class ItemHandle {
  readonly id: unknown;
  /** The item's data when it was last found. */
  data: unknown;
  /** Where the item was last found. A negative `item` stands for a part of the section. */
  readonly last: IndexPath;
  #sections: readonly Section[];
  #isThere = true;

  constructor(sections: readonly Section[], { section, item }: IndexPath) {
    const list = listOf(sections[section]);
    this.id = list.idAt(item);
    this.data = list.dataAt(item);
    this.last = { section, item };
    this.#sections = sections;
  }

  /** Undefined while the item is not among these sections. */
  find(sections: readonly Section[]): IndexPath | undefined {
    const { last } = this;
    if (sections !== this.#sections) {
      const section = matchSections(this.#sections, sections).indexOf(last.section);
      if (section < 0) return undefined;
      const list = listOf(sections[section]);
      const item = last.item < 0 ? last.item : list.indexOf(this.id, last.item);
      this.#sections = sections;
      this.#isThere = item >= 0 || last.item < 0;
      last.section = section;
      if (item >= 0) [last.item, this.data] = [item, list.dataAt(item)];
    }
    return this.#isThere ? { ...last } : undefined;
  }
}

export function detailAt(sections: readonly Section[], indexPath: IndexPath): ItemDetail {
  const list = listOf(sections[indexPath.section]);
  return { indexPath, id: list.idAt(indexPath.item), data: list.dataAt(indexPath.item) };
}
