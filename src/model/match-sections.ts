import { stateOf, type Section } from './section.js';
import { createClaimer } from './sequences.js';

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
  const claimOrigin = createClaimer(0, before.length, (index) => stateOf(before[index]).origin);
  const matches = after.map((section) => claimOrigin(stateOf(section).origin));
  const taken = new Set(matches);
  const claimId = createClaimer(0, before.length, (index) =>
    taken.has(index) ? null : before[index].id,
  );
  return matches.map((match, index) => (match < 0 ? claimId(after[index].id) : match));
}
