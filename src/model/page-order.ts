import { byPlace, placesOf, type Place } from './group-order.js';
import { ItemList, type Source } from './item-list.js';
import { join, runsOf, slice, type Rope, type Run } from './rope.js';
import { editSection, firstPart, listOf, stateOf, type Part, type Section } from './section.js';
import { longestRising } from './sequences.js';

export function itemsOfPages(list: ItemList, keep: (page: number) => boolean): ItemList {
  return withRuns(list, (runs) => runs.filter((run) => keep(run.page)));
}

/** The same items, all marked as coming from `page`. */
export function itemsOnPage(list: ItemList, page: number): ItemList {
  return relabelPages(list, () => page);
}

export function relabelPages(list: ItemList, pageFor: (page: number) => number): ItemList {
  return withRuns(list, (runs) =>
    runs.map((run) => (run.page === pageFor(run.page) ? run : { ...run, page: pageFor(run.page) })),
  );
}

function withRuns(list: ItemList, change: (runs: Run<Source>[]) => Run<Source>[]): ItemList {
  const before = runsOf(list.rope);
  const after = change(before);
  if (!list.length || before.every((run, index) => run === after[index])) return list;
  return new ItemList(after.reduce<Rope<Source>>(join, slice(list.rope, 0, 0)));
}

/** The same section, as if all of it had come from one page. */
export function onPage(section: Section, page: number, order: number): Section {
  const { header, footer, background, layout } = section;
  const parts = [{ page, order, header, footer, background, layout }];
  return editSection(section, { list: itemsOnPage(listOf(section), page), parts });
}

/** What is left of a section when only some pages are kept: undefined if nothing is. */
export function keepPages(section: Section, keep: (page: number) => boolean): Section | undefined {
  const state = stateOf(section);
  const list = itemsOfPages(state.list, keep);
  const parts: Part[] = state.parts.filter((part) => keep(part.page));
  if (list === state.list && parts.length === state.parts.length) return section;
  // Items that were moved in from a page that stays keep the section alive.
  if (!parts.length && list.length) parts.push({ ...firstPart(section), page: list.pageAt(0) });
  return parts.length ? editSection(section, { list, parts }) : undefined;
}

/**
 * Puts sections in page order, and sorted groups in theirs. `after[i]` is what became of `before[i]`,
 * and any further ones are new. One that was moved or inserted by an edit stays behind the one it follows.
 */
export function inPageOrder(
  before: readonly Section[],
  after: readonly (Section | undefined)[],
): Section[] {
  const oldPlaces = placesOf(before);
  const isInOrder = longestRising(ranksOf(oldPlaces));
  const kept = after.filter((section) => !!section);
  const places = new Map(placesOf(kept).map((place, index) => [kept[index], place]));
  let lastInOrder: Place = { order: -Infinity, step: 0 };
  const entries = after.flatMap((section, index) => {
    const isGroup = section && stateOf(section).group;
    if (isInOrder[index]) lastInOrder = isGroup ? places.get(section)! : oldPlaces[index];
    if (!section) return [];
    const isAsBefore = before[index] && firstPart(before[index]) === firstPart(section);
    return { section, ...(isAsBefore ? lastInOrder : places.get(section)!) };
  });
  return entries.sort(byPlace).map((entry) => entry.section);
}

function ranksOf(places: readonly Place[]): number[] {
  const ranks = places.map(() => 0);
  const sorted = [...places.keys()].sort((a, b) => byPlace(places[a], places[b]));
  sorted.forEach((index, rank) => (ranks[index] = rank));
  return ranks;
}

export function sectionsOfPages(
  sections: readonly Section[],
  keep: (page: number) => boolean,
): Section[] {
  return inPageOrder(
    sections,
    sections.map((section) => keepPages(section, keep)),
  );
}
