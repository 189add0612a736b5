import type { Section } from './section.js';
import type { IndexPath } from './types.js';

/** A collapsed section shows none of its items. */
export function shownCount(section: Section): number {
  return section.collapsed ? 0 : section.count;
}

/** How many items are shown before a section, or in all of them. */
export function countBefore(sections: readonly Section[], section = sections.length): number {
  let count = 0;
  for (let index = 0; index < section; index++) count += shownCount(sections[index]);
  return count;
}

/** An item's place among the shown items of all sections. */
export function flatIndexOf(sections: readonly Section[], { section, item }: IndexPath): number {
  return countBefore(sections, section) + item;
}

/** The shown item that is `steps` after another, or before it, across sections. */
export function stepFrom(
  sections: readonly Section[],
  from: IndexPath,
  steps: number,
): IndexPath | undefined {
  let { section } = from;
  let item = from.item + steps;
  while (item < 0 && section > 0) item += shownCount(sections[--section]);
  while (section < sections.length && item >= shownCount(sections[section])) {
    item -= shownCount(sections[section++]);
  }
  return item >= 0 && section < sections.length ? { section, item } : undefined;
}

export function pathAt(sections: readonly Section[], flatIndex: number): IndexPath | undefined {
  return stepFrom(sections, { section: 0, item: 0 }, flatIndex);
}
