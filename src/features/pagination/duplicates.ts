import { refuse } from '../../model/errors.js';
import { ItemList } from '../../model/item-list.js';
import { itemsOnPage } from '../../model/page-order.js';
import { sameId } from '../../model/sequences.js';
import type { ExtendOptions } from '../../model/types.js';

type Merge = (old: unknown, fresh: unknown) => unknown;

export interface MergeOptions extends Pick<ExtendOptions, 'duplicates'> {
  /** Gets what a custom merge throws, and the item stays as it was. Without it, that is thrown on. */
  onError?: (error: unknown) => void;
}

/** Items with one id become one: in the first one's place, or in the newest one's for `move`. */
export function mergeItems(
  old: ItemList,
  added: ItemList,
  { duplicates = 'replace', onError }: MergeOptions,
): ItemList {
  const all = old.concat(added);
  if (duplicates === 'append') return all;
  const twins = findTwins(all, old.length);
  const itemAt = (index: number): ItemList => all.slice(index, index + 1);
  const combine = (kept: ItemList, fresh: ItemList): ItemList => {
    if (typeof duplicates !== 'function') return fresh;
    try {
      return mergeData(kept, fresh, duplicates);
    } catch (error) {
      if (!onError) throw error;
      onError(error);
      return kept;
    }
  };

  const swaps = new Map<number, ItemList>();
  for (const indexes of twins) {
    const [first] = indexes;
    for (const index of indexes) swaps.set(index, ItemList.empty);
    if (duplicates === 'move') swaps.delete(indexes.at(-1)!);
    // It stays on the page that first held it, so that removing the later page leaves no hole.
    else swaps.set(first, itemsOnPage(indexes.map(itemAt).reduce(combine), all.pageAt(first)));
  }
  if (!swaps.size) return all;

  let merged = ItemList.empty;
  let from = 0;
  for (const [index, replacement] of [...swaps].sort(([a], [b]) => a - b)) {
    merged = merged.concat(all.slice(from, index)).concat(replacement);
    from = index + 1;
  }
  return merged.concat(all.slice(from));
}

/** For each id that is there more than once, and at `start` or later, all its indexes. */
function findTwins(list: ItemList, start: number): number[][] {
  const firsts = new Map<unknown, number>();
  for (let index = start; index < list.length; index++) firsts.set(list.ownIdAt(index), -1);
  firsts.delete(undefined);
  const twins = new Map<number, number[]>();
  for (let index = 0; firsts.size && index < list.length; index++) {
    const id = list.ownIdAt(index);
    const first = firsts.get(id);
    if (first === undefined) continue;
    if (first < 0) firsts.set(id, index);
    else if (twins.has(first)) twins.get(first)!.push(index);
    else twins.set(first, [first, index]);
  }
  return [...twins.values()];
}

/** Takes two lists of one item. The result has the cell and the options of the fresh one. */
function mergeData(old: ItemList, fresh: ItemList, merge: Merge): ItemList {
  const data = merge(old.dataAt(0), fresh.dataAt(0));
  if (data === undefined || data instanceof Promise) {
    refuse('the result of duplicates', "the item's data", data);
  }
  const [type, { key, ...extras }] = fresh.recipeAt(0);
  const cell = typeof type === 'object' ? type : { cell: type };
  const merged = ItemList.of({ data: [data], key, extras, ...cell }, fresh.pageAt(0));
  const id = fresh.ownIdAt(0);
  // It is the same item, whatever the new data says.
  return sameId(merged.ownIdAt(0), id)
    ? merged
    : ItemList.empty.append([{ ...merged.at(0), id }], fresh.pageAt(0), key);
}
