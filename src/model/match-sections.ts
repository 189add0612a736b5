import { stateOf, type Section } from './section.js';

/**
 * For each section of `after`, its index in `before` or -1. An edited section matches the one it
 * came from. The rest match by id, in order among those with the same id or with none.
 */
export function matchSections(before: readonly Section[], after: readonly Section[]): number[] {
  if (!before.length) return after.map(() => -1);
  const isInPlace = (section: Section, index: number): boolean =>
    stateOf(section).origin === stateOf(before[index]).origin;
  if (before.length === after.length && after.every(isInPlace)) {
    return after.map((_, index) => index);
  }
  const claimOrigin = claimerOf(before.map((section) => stateOf(section).origin));
  const matches = after.map((section) => claimOrigin(stateOf(section).origin));
  const taken = new Set(matches);
  const claimId = claimerOf(before.map(({ id }, index) => (taken.has(index) ? null : id)));
  return matches.map((match, index) => (match < 0 ? claimId(after[index].id) : match));
}

/** Returns a function that hands out each index of a key once, in order, and then -1. */
function claimerOf(keys: readonly unknown[]): (key: unknown) => number {
  const waiting = new Map<unknown, number[]>();
  for (let index = keys.length - 1; index >= 0; index--) {
    if (!waiting.has(keys[index])) waiting.set(keys[index], []);
    waiting.get(keys[index])!.push(index);
  }
  return (key) => waiting.get(key)?.pop() ?? -1;
}
