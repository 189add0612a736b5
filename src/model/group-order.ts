// Keeps the sections of a sorted `grouped` in their order, as pages come and go.
import { editSection, firstPart, stateOf, type Grouping, type Section } from './section.js';
import { longestRising } from './sequences.js';

/** Sorts by `order`. Those that were moved to the same one sort by `step`. */
export interface Place {
  readonly order: number;
  readonly step: number;
}

export function byPlace(a: Place, b: Place): number {
  return a.order - b.order || a.step - b.step;
}

/** Each build makes its own groupings. This gives a page's sections those that they continue. */
export function joinGroupings(held: readonly Section[], added: readonly Section[]): Section[] {
  const fresh = [...membersOf(added).keys()];
  const free = new Set(fresh.length ? [...membersOf(held).keys()].reverse() : []);
  const joined = new Map<Grouping, Grouping>();
  const join = (grouping: Grouping, isAlike: (old: Grouping) => boolean): void => {
    const match = [...free].find((old) => old.kind === grouping.kind && isAlike(old));
    if (!match || joined.has(grouping)) return;
    free.delete(match);
    joined.set(grouping, match);
  };
  // Each build may make a new function, so those compare by their text.
  for (const grouping of [...fresh].reverse()) {
    join(grouping, ({ by }) => String(by) === String(grouping.by));
  }
  for (const grouping of fresh) {
    join(grouping, ({ by }) => typeof by === 'function' || typeof grouping.by === 'function');
  }
  return added.map((section) => {
    const { group } = stateOf(section);
    const grouping = group && joined.get(group.grouping);
    return grouping ? editSection(section, { group: { ...group, grouping } }) : section;
  });
}

/** The places that pages give, except that a group comes before all those that sort after it. */
export function placesOf(sections: readonly Section[]): Place[] {
  const places = sections.map((section) => ({ order: firstPart(section).order, step: 0 }));
  for (const members of membersOf(sections).values()) {
    members.sort((a, b) => compare(sections[a], sections[b]) || byPlace(places[a], places[b]));
    for (let rank = members.length - 2; rank >= 0; rank--) {
      const { order, step } = places[members[rank + 1]];
      if (places[members[rank]].order >= order) places[members[rank]] = { order, step: step - 1 };
    }
  }
  return places;
}

/** Moves each group that is not in `before` no further than it must to be in order. */
export function placeNewGroups(before: readonly Section[], sections: Section[]): Section[] {
  const groupings = membersOf(sections);
  if (!groupings.size) return sections;
  const known = new Set(before.map((section) => stateOf(section).origin));
  const isNew = (index: number): boolean => !known.has(stateOf(sections[index]).origin);
  const places = sections.map((_, order) => ({ order, step: 0 }));
  for (const members of groupings.values()) {
    if (!members.some(isNew)) continue;
    members.sort((a, b) => compare(sections[a], sections[b]));
    // A group that an edit has moved stays there, and is no guide for the others.
    const isGuide = longestRising(members.map((index) => (isNew(index) ? -1 : index)));
    const guides = members.filter((_, rank) => isGuide[rank]);
    let passed = 0;
    members.forEach((index, step) => {
      passed += isGuide[step];
      if (!isNew(index)) return;
      const [least, most] = [(guides[passed - 1] ?? -1) + 0.5, (guides[passed] ?? Infinity) - 0.5];
      places[index] = { order: Math.max(least, Math.min(index, most)), step };
    });
  }
  return [...sections.keys()]
    .sort((a, b) => byPlace(places[a], places[b]))
    .map((index) => sections[index]);
}

/** The indexes of each grouping's sections. */
function membersOf(sections: readonly Section[]): Map<Grouping, number[]> {
  const members = new Map<Grouping, number[]>();
  sections.forEach((section, index) => {
    const grouping = stateOf(section).group?.grouping;
    if (!grouping) return;
    if (!members.has(grouping)) members.set(grouping, []);
    members.get(grouping)!.push(index);
  });
  return members;
}

function compare(a: Section, b: Section): number {
  const { grouping, key } = stateOf(a).group!;
  return grouping.compare(key, stateOf(b).group!.key);
}
