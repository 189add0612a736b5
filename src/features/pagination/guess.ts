// How two models of a feed relate, as far as their items tell.
import { isRail } from '../../layout/types.js';
import { shownCount } from '../../model/flat-index.js';
import { listOf, stateOf, type Section } from '../../model/section.js';
import { sameId } from '../../model/sequences.js';
import { heldPages, itemCount, type ViewModel } from '../../model/view-model.js';
import type { Side } from './page-book.js';

/**
 * Whether a model that replaces another is the same feed, edited or extended, and not a new search.
 * What counts is the end, since that is where the next page goes on from.
 */
export function continuesFeed(model: ViewModel, previous: ViewModel): boolean {
  const last = previous.sections.at(-1);
  // The first page of a new search is itself half as long as two pages.
  const leastShare = previous.page === 2 ? 3 / 4 : 1 / 2;
  if (!last?.count || itemCount(model) < itemCount(previous) * leastShare) return false;
  // Two, as the very last may be the one that was deleted.
  const ids = [1, 2].filter((n) => n <= last.count).map((n) => listOf(last).idAt(last.count - n));
  return model.sections.some((section) =>
    ids.some((id) => listOf(section).indexOf(id, last.count - 1) >= 0),
  );
}

/**
 * Whether a list has the same ids as the last, with new data for some and the very same for others.
 * A new search that happens to find the same items brings new objects for all of them, or for none.
 */
export function editsFeed(model: ViewModel, previous: ViewModel): boolean {
  if (!model.sections.length || model.sections.length !== previous.sections.length) return false;
  const [list, old] = [model, previous].map(({ sections }) => listOf(sections.at(-1)!));
  if (list.length !== old.length) return false;
  const { from, to } = list.editSince(old) ?? { from: 0, to: list.length };
  let edited = 0;
  for (let item = from; item < to; item++) {
    if (list.dataAt(item) === old.dataAt(item)) continue;
    if (!sameId(list.idAt(item), old.idAt(item))) return false;
    edited++;
  }
  return edited > 0 && edited < list.length;
}

export function isLonger(model: ViewModel, before: ViewModel): boolean {
  return lengthOf(model) > lengthOf(before);
}

/** Grows only when the end moves further off: items in a rail or a collapsed section do not count. */
function lengthOf({ sections }: ViewModel): number {
  let length = sections.length;
  for (const section of sections) length += isRail(section.layout ?? {}) ? 0 : shownCount(section);
  return length;
}

/** The side of a page that was added to sorted groups. Its items may be anywhere, so the edges do not tell. */
export function sideOfSortedPage(model: ViewModel, before: ViewModel): Side | undefined {
  const isSorted = model.sections.some((section) => stateOf(section).group);
  if (!isSorted || itemCount(model) <= itemCount(before)) return undefined;
  const held = new Set(heldPages(before));
  const page = heldPages(model).find((it) => !held.has(it));
  if (page === undefined) return undefined;
  return page > before.page ? 'next' : 'previous';
}

/** The id of the outermost item on one side, rails apart. */
export function edgeIdOf(sections: readonly Section[], side: Side): unknown {
  const filled = sections.filter((section) => section.count && !isRail(section.layout ?? {}));
  const section = side === 'next' ? filled.at(-1) : filled[0];
  return section && listOf(section).idAt(side === 'next' ? section.count - 1 : 0);
}
