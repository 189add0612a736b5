import { listOf } from './section.js';
import { itemCount, type ViewModel } from './view-model.js';

/**
 * Whether a model that replaces another is the same feed, edited or extended, and not a new search.
 * What counts is the end, since that is where the next page goes on from.
 */
export function continuesFeed(model: ViewModel, previous: ViewModel): boolean {
  const last = previous.sections.at(-1);
  if (!last?.count || itemCount(model) * 2 < itemCount(previous)) return false;
  // Two, as the very last may be the one that was deleted.
  const ids = [1, 2].filter((n) => n <= last.count).map((n) => listOf(last).idAt(last.count - n));
  return model.sections.some((section) =>
    ids.some((id) => listOf(section).indexOf(id, last.count - 1) >= 0),
  );
}
