/** Follows a path such as `a.b.0`. An empty path, or a lone dot, is the value itself. */
export function valueAtPath(value: unknown, path: string): unknown {
  let current = value;
  for (const key of path.trim().split('.')) {
    if (!key) continue;
    current = (current as Record<string, unknown> | null | undefined)?.[key];
    // Inherited members such as `constructor` are not data.
    if (typeof current === 'function' || current === Object.prototype) return undefined;
  }
  return current;
}
