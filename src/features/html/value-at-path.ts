/**
 * Follows a path such as `a.b.0`. A key may hold dots itself, as `@odata.nextLink` does, and -1 is
 * an array's last entry. An empty path, or a lone dot, is the value itself.
 */
export function valueAtPath(value: unknown, path: string): unknown {
  const parts = path.trim().split('.');
  const follow = (current: unknown, from: number): unknown => {
    if (from === parts.length) return current;
    if (!parts[from]) return follow(current, from + 1);
    for (let to = from + 1; to <= parts.length; to++) {
      const next = memberOf(current, parts.slice(from, to).join('.'));
      const found = next === undefined ? next : follow(next, to);
      if (found !== undefined) return found;
    }
    return undefined;
  };
  return follow(value, 0);
}

function memberOf(value: unknown, key: string): unknown {
  if (Array.isArray(value) && key === '-1') return value.at(-1);
  const member = (value as Record<string, unknown> | null | undefined)?.[key];
  // Inherited members such as `constructor` are not data.
  return typeof member === 'function' || member === Object.prototype ? undefined : member;
}
