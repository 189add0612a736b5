import { listOf } from '../../model/section.js';
import { sameId } from '../../model/sequences.js';
import { itemCount, type ViewModel } from '../../model/view-model.js';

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
