import type { ItemList } from '../model/item-list.js';
import { isPending } from '../model/pending.js';

/** An item that moved further than this from its neighbours is treated as deleted and inserted. */
const NEIGHBOURHOOD = 1000;

export interface Sought {
  readonly id: unknown;
  readonly item: number;
}

/**
 * The new index of each of a few items, or -1. The search starts where they were and spreads
 * outward, so its cost follows the size of the change and not of the list.
 */
export function relocate(sought: readonly Sought[], list: ItemList, growth: number): number[] {
  const taken = new Set<number>();
  const pending = new Map<unknown, number[]>();
  let origin = -1;
  const found = sought.map(({ id, item }, position) => {
    if (list.holds(item, id)) {
      taken.add(item);
      return item;
    }
    if (isPending(id)) return -1;
    if (origin < 0) origin = Math.min(item, list.length);
    pending.set(id, [...(pending.get(id) ?? []), position]);
    return -1;
  });

  const margin = Math.abs(growth) + sought.length + NEIGHBOURHOOD;
  let reach = taken.size ? margin : Infinity;
  const visit = (index: number, radius: number): void => {
    if (index < 0 || index >= list.length) return;
    const id = list.idAt(index);
    const waiting = pending.get(id);
    if (!waiting || taken.has(index)) return;
    found[waiting.shift()!] = index;
    if (!waiting.length) pending.delete(id);
    reach = Math.min(reach, radius + margin);
  };
  const longest = Math.max(origin, list.length - origin);
  for (let radius = 0; pending.size && radius <= Math.min(reach, longest); radius++) {
    visit(origin + radius, radius);
    visit(origin - radius - 1, radius);
  }
  return found;
}
