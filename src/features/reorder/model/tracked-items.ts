import { firstWhere } from '../../../layout/math.js';
import type { ItemList } from '../../../model/item-list.js';
import { listOf, type Section } from '../../../model/section.js';
import { sameId } from '../../../model/sequences.js';
import type { IndexPath, ItemDetail } from '../../../model/types.js';
import { successors } from './lists.js';

/** Up to this many items are each sought from where they were. More take one pass over the list. */
const FEW = 8;

export interface TrackedItem extends IndexPath {
  readonly id: unknown;
  data: unknown;
}

/** Follows a set of items, by identity, from each version of the sections to the next. */
export class TrackedItems {
  /** In order. An item that was deleted is no longer here. */
  all: TrackedItem[];
  sections: readonly Section[];

  /** `paths` are in order. */
  constructor(sections: readonly Section[], paths: readonly IndexPath[]) {
    this.sections = sections;
    this.all = paths.map(({ section, item }) => {
      const list = listOf(sections[section]);
      return { section, item, id: list.idAt(item), data: list.dataAt(item) };
    });
  }

  get details(): ItemDetail[] {
    return this.all.map(({ section, item, id, data }) => ({
      indexPath: { section, item },
      id,
      data,
    }));
  }

  at(path: IndexPath): TrackedItem | undefined {
    const found = this.all[this.#rankOf(path)] as TrackedItem | undefined;
    return found && compare(found, path) === 0 ? found : undefined;
  }

  /** How many of the items come before a position in its section. */
  countBefore(path: IndexPath): number {
    return this.#rankOf(path) - this.#rankOf({ section: path.section, item: 0 });
  }

  /** How many other items a section has. */
  countOthers(section: number): number {
    const { count } = this.sections[section];
    return count - this.countBefore({ section, item: count });
  }

  follow(after: readonly Section[]): void {
    const before = this.sections;
    if (after === before) return;
    const next = successors(before, after);
    const lost = new Set<TrackedItem>();
    for (const [from, items] of groupBy(this.all, ({ section }) => section)) {
      const to = next[from];
      for (const item of items) item.section = to;
      const missing = to < 0 ? items : relocate(items, listOf(after[to]));
      for (const item of missing) lost.add(item);
    }
    const previous = new Map(next.map((to, from) => [to, listOf(before[from])]));
    after.forEach((section, index) => claim(lost, index, listOf(section), previous.get(index)));
    this.sections = after;
    this.all = this.all.filter((item) => !lost.has(item)).sort(compare);
    for (const item of this.all) item.data = listOf(after[item.section]).dataAt(item.item);
  }

  #rankOf(path: IndexPath): number {
    return firstWhere(this.all.length, (rank) => compare(this.all[rank], path) >= 0);
  }
}

function compare(a: IndexPath, b: IndexPath): number {
  return a.section - b.section || a.item - b.item;
}

function groupBy<Key>(
  items: Iterable<TrackedItem>,
  keyOf: (item: TrackedItem) => Key,
): Map<Key, TrackedItem[]> {
  const groups = new Map<Key, TrackedItem[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** Gives items their indexes in a new version of their list. Returns those that are not in it. */
function relocate(items: TrackedItem[], list: ItemList): TrackedItem[] {
  // Ids may repeat, and no two items must end up as one.
  const taken = new Set<number>();
  const take = (item: TrackedItem, index: number): boolean => {
    const isThere = index >= 0 && index < list.length && sameId(list.idAt(index), item.id);
    if (!isThere || taken.has(index)) return false;
    taken.add((item.item = index));
    return true;
  };
  let moved = items.filter((item) => !take(item, item.item));
  if (moved.length <= FEW) {
    moved = moved.filter((item) => !take(item, list.indexOf(item.id, item.item)));
  }
  const sought = groupBy(moved, ({ id }) => id);
  for (let index = 0; index < list.length && sought.size; index++) {
    const id = list.idAt(index);
    const waiting = sought.get(id);
    if (waiting && take(waiting[0], index)) waiting.shift();
    if (waiting?.length === 0) sought.delete(id);
  }
  return [...sought.values()].flat();
}

/** Ids are per section, so an equal id elsewhere is the same item only if it is new there. */
function claim(lost: Set<TrackedItem>, section: number, list: ItemList, old?: ItemList): void {
  if (!lost.size || list === old) return;
  const sought = groupBy(lost, ({ id }) => id);
  for (let index = 0; old && index < old.length; index++) sought.delete(old.idAt(index));
  for (let index = 0; index < list.length && sought.size; index++) {
    const item = sought
      .get(list.idAt(index))
      ?.find((one) => old ?? one.data === list.dataAt(index));
    if (!item) continue;
    sought.delete(item.id);
    lost.delete(item);
    Object.assign(item, { section, item: index });
  }
}
