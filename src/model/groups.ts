import { callNow, type BuilderTools } from './builder.js';
import type { GroupOptions } from './builder-types.js';
import { applyKey, checkKey, checkObject, copyList } from './checks.js';
import { refuse } from './errors.js';
import type { Grouping } from './section.js';
import type { Key } from './types.js';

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
  const groups = groupBy(copyList(list, 'grouped: the list'), by);
  const compare = comparatorFor(order);
  if (compare) groups.sort((a, b) => compare(a.key, b.key));
  const grouping: Grouping | undefined = compare && {
    kind: typeof order === 'string' ? order : typeof order,
    by: by as Key,
    compare,
  };
  for (const { id, key, items } of groups) {
    tools.section(id, typeof layout === 'function' ? layout(key) : layout, () => {
      if (grouping) tools.setGroup({ key, grouping });
      callNow(fill, 'grouped: fill', key, items);
    });
  }
}

function groupBy(list: Iterable<unknown>, by: unknown): Group[] {
  const groupKey = checkKey(by, 'grouped: by');
  const byId = new Map<string, Group>();
  for (const item of list) {
    const key = applyKey(groupKey, item);
    const id = String(key);
    if (!byId.has(id)) byId.set(id, { id, key, items: [] });
    byId.get(id)!.items.push(item);
  }
  return [...byId.values()];
}

function comparatorFor(order: GroupOptions<unknown>['order']): Grouping['compare'] | undefined {
  if (order === undefined || typeof order === 'function') return order;
  if (order === 'asc') return ascending;
  if (order === 'desc') return (a, b) => ascending(b, a);
  return refuse('grouped: order', '"asc", "desc" or a function', order);
}

/** Numbers and dates by value, and everything else as text in the reader's alphabet. */
function ascending(a: unknown, b: unknown): number {
  const isText = typeof a === 'string' || typeof b === 'string';
  return (!isText && Number(a) - Number(b)) || String(a).localeCompare(String(b));
}
