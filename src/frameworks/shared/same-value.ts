import { isPlain } from '../../model/sequences.js';

/** A value that leads back to itself is told apart by identity, once this deep. */
const DEEPEST = 20;

/**
 * Whether two props say the same, although a render has made both anew.
 * With `ignoresFunctions`, any function is the same as any other.
 */
export function isSameValue(a: unknown, b: unknown, ignoresFunctions = false, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a === 'function') return ignoresFunctions && typeof b === 'function';
  if (!isPlain(a) || !isPlain(b) || depth > DEEPEST) return false;
  return Object.keys({ ...a, ...b }).every((key) =>
    isSameValue(a[key], b[key], ignoresFunctions, depth + 1),
  );
}

/** Items are told apart by identity, as the view does. */
export function areSameItems(a: unknown, b: unknown): boolean {
  if (a === b || !Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** A copy of a reactive object, which a later version of it can be compared with. */
export function snapshot<T>(value: T, depth = 0): T {
  if (!isPlain(value) || depth > DEEPEST) return value;
  const entries = Object.entries(value).map(([key, each]) => [key, snapshot(each, depth + 1)]);
  return (
    Array.isArray(value) ? entries.map(([, each]) => each) : Object.fromEntries(entries)
  ) as T;
}

/** A copy of a value in which each function calls the one that is in its place in the newest version. */
export function following<T>(newest: () => T): T {
  const value = newest();
  if (typeof value === 'function') {
    return ((...args: unknown[]) =>
      ((newest() ?? value) as (...args: unknown[]) => unknown)(...args)) as T;
  }
  if (!isPlain(value) || Array.isArray(value)) return value;
  const entries = Object.keys(value).map((key) => [
    key,
    following(() => (newest() as Record<string, unknown> | undefined)?.[key]),
  ]);
  return Object.fromEntries(entries) as T;
}
