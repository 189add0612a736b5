import type { Column } from '../types.js';

/**
 * A name for each column that outlasts new definitions of it, and a change in the order of columns.
 * It is the key, or else the title, as a function may be new in every render.
 */
export function identitiesOf(columns: readonly Column[]): string[] {
  const counts = new Map<string, number>();
  return columns.map(({ value, title }) => {
    const name = typeof value === 'string' ? `key ${value}` : `title ${title}`;
    const earlier = counts.get(name) ?? 0;
    counts.set(name, earlier + 1);
    return `${earlier} ${name}`;
  });
}
