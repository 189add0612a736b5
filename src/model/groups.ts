import { callNow, type BuilderTools } from './builder.js';
import type { GroupOptions } from './builder-types.js';
import { applyKey, checkKey, checkObject, copyList } from './checks.js';
import { refuse } from './errors.js';

interface Group {
  readonly id: string;
  readonly key: unknown;
  readonly items: unknown[];
}

/** The builder's `grouped`. */
export function grouped(
  tools: BuilderTools,
  list: Iterable<unknown>,
  options: { by: unknown } & GroupOptions<unknown>,
  fill: unknown,
): void {
  checkObject(options, 'grouped: options');
  const { by, order, layout } = options;
  for (const { id, key, items } of groupBy(copyList(list, 'grouped: the list'), by, order)) {
    tools.section(id, typeof layout === 'function' ? layout(key) : layout, () =>
      callNow(fill, 'grouped: fill', key, items),
    );
  }
}

function groupBy(
  list: Iterable<unknown>,
  by: unknown,
  order: GroupOptions<unknown>['order'],
): Group[] {
  const groupKey = checkKey(by, 'grouped: by');
  const byId = new Map<string, Group>();
  for (const item of list) {
    const key = applyKey(groupKey, item);
    const id = String(key);
    if (!byId.has(id)) byId.set(id, { id, key, items: [] });
    byId.get(id)!.items.push(item);
  }
  const groups = [...byId.values()];
  if (order === undefined) return groups;
  if (order === 'asc') return groups.sort(ascending);
  if (order === 'desc') return groups.sort((a, b) => ascending(b, a));
  if (typeof order === 'function') return groups.sort((a, b) => order(a.key, b.key));
  return refuse('grouped: order', '"asc", "desc" or a function', order);
}

/** Numbers and dates by value, and everything else as text in the reader's alphabet. */
function ascending(a: Group, b: Group): number {
  const isText = typeof a.key === 'string' || typeof b.key === 'string';
  return (!isText && Number(a.key) - Number(b.key)) || a.id.localeCompare(b.id);
}
