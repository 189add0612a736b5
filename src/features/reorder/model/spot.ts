import { shownCount } from '../../../model/flat-index.js';
import { listOf, type Section } from '../../../model/section.js';
import type { IndexPath } from '../../../model/types.js';
import { successors } from './lists.js';
import type { TrackedItems } from './tracked-items.js';

/**
 * A place to drop: before or after an item. In a grid, after one item and before the next can be
 * far apart. In a section that shows no items, it is before the item past the last.
 */
export interface Spot extends IndexPath {
  isAfter: boolean;
}

/** The spot at an index, which may be past the end. */
export function spotAt(sections: readonly Section[], { section, item }: IndexPath): Spot {
  const { count } = sections[section];
  if (!shownCount(sections[section])) return { section, item: count, isAfter: false };
  return { section, item: Math.min(item, count - 1), isAfter: item >= count };
}

/** Where an item that is inserted at a spot would be. */
export function gapOf({ section, item, isAfter }: Spot): IndexPath {
  return { section, item: item + Number(isAfter) };
}

/** Where the first of the items ends up if they are moved to a spot. */
export function destinationOf(items: TrackedItems, spot: Spot): IndexPath {
  const gap = gapOf(spot);
  return { section: gap.section, item: gap.item - items.countBefore(gap) };
}

/** The reverse of `destinationOf`. */
export function spotFor(items: TrackedItems, to: IndexPath): Spot {
  const { section } = to;
  let gap = to.item;
  for (const moved of items.all) if (moved.section === section && moved.item <= gap) gap++;
  const previous = { section, item: gap - 1 };
  // Items that move forward land in the line of the item that they pass last.
  const hasPassed = gap > to.item && !items.at(previous) && !items.sections[section].collapsed;
  return hasPassed
    ? { ...previous, isAfter: true }
    : spotAt(items.sections, { section, item: gap });
}

/** Keeps a spot beside its item through an update, or else at its index. Undefined if its section went. */
export function followSpot(
  spot: Spot,
  before: readonly Section[],
  after: readonly Section[],
): Spot | undefined {
  if (before === after) return spot;
  const section = successors(before, after)[spot.section];
  if (section < 0) return undefined;
  const old = listOf(before[spot.section]);
  const hasItem = spot.item < old.length && !after[section].collapsed;
  const item = hasItem ? listOf(after[section]).indexOf(old.idAt(spot.item), spot.item) : -1;
  return item < 0 ? spotAt(after, { section, item: spot.item }) : { ...spot, section, item };
}
