import { isObject } from './errors.js';
import { ItemList } from './item-list.js';
import { matchSections } from './match-sections.js';
import { toViewModel } from './normalize.js';
import { listOf, type Section } from './section.js';
import { createClaimer, longestRising, sameId } from './sequences.js';
import type { CellClass, CellInfo, CellType, IndexPath, ViewModelInput } from './types.js';

/** `deleted` and `from` are positions before. `inserted`, `updated` and `to` are positions after. */
export interface Changes<Position> {
  inserted: Position[];
  deleted: Position[];
  moved: { from: Position; to: Position }[];
  updated: Position[];
}

export interface Diff {
  sections: Changes<number>;
  items: Changes<IndexPath>;
}

/** What turns one model into another, with the fewest moves. */
export function diff(before: ViewModelInput, after: ViewModelInput): Diff {
  const oldSections = toViewModel(before).sections;
  const newSections = toViewModel(after).sections;
  const sections = noChanges<number>();
  const items = noChanges<IndexPath>();
  const matches = matchSections(oldSections, newSections);
  const stays = longestRising(matches);
  newSections.forEach((section, to) => {
    const from = matches[to];
    const old = oldSections[from];
    if (!old) sections.inserted.push(to);
    else if (!stays[to]) sections.moved.push({ from, to });
    if (old && !sameSection(old, section)) sections.updated.push(to);
    diffItems(old ? listOf(old) : ItemList.empty, listOf(section), from, to, items);
  });
  const kept = new Set(matches);
  oldSections.forEach((section, from) => {
    if (kept.has(from)) return;
    sections.deleted.push(from);
    diffItems(listOf(section), ItemList.empty, from, -1, items);
  });
  items.deleted.sort(byPosition);
  // Within one section, no id is both deleted and inserted.
  if (oldSections.length + sections.inserted.length > 1) {
    findCrossings(oldSections, newSections, items);
  }
  return { sections, items };
}

function diffItems(
  before: ItemList,
  after: ItemList,
  oldSection: number,
  section: number,
  changes: Changes<IndexPath>,
): void {
  if (before === after) return;
  const sources = pairItems(before, after);
  const stays = longestRising(sources);
  const survives = new Uint8Array(before.length);
  for (let item = 0; item < sources.length; item++) {
    const source = sources[item];
    if (source < 0) {
      changes.inserted.push({ section, item });
      continue;
    }
    survives[source] = 1;
    if (!stays[item]) {
      changes.moved.push({ from: { section: oldSection, item: source }, to: { section, item } });
    }
    if (!sameItem(before, source, after, item)) changes.updated.push({ section, item });
  }
  for (let item = 0; item < survives.length; item++) {
    if (!survives[item]) changes.deleted.push({ section: oldSection, item });
  }
}

/** For each item of `after`, its index in `before` or -1. Common ends need no hashing. */
function pairItems(before: ItemList, after: ItemList): Int32Array {
  const sources = new Int32Array(after.length);
  const pairs = (from: number, to: number): boolean => sameId(before.idAt(from), after.idAt(to));
  let [start, oldEnd, end] = [0, before.length, after.length];
  while (start < oldEnd && start < end && pairs(start, start)) sources[start] = start++;
  while (start < oldEnd && start < end && pairs(oldEnd - 1, end - 1)) sources[--end] = --oldEnd;
  if (start < end) {
    const claim = createClaimer(start, oldEnd, (index) => before.idAt(index));
    for (let index = start; index < end; index++) sources[index] = claim(after.idAt(index));
  }
  return sources;
}

/** Turns the deletion of an id from one section and its insertion in another into a move. */
function findCrossings(
  before: readonly Section[],
  after: readonly Section[],
  changes: Changes<IndexPath>,
): void {
  const { deleted, inserted, moved, updated } = changes;
  if (!deleted.length || !inserted.length) return;
  const claim = createClaimer(0, deleted.length, (index) => {
    const { section, item } = deleted[index];
    return listOf(before[section]).idAt(item);
  });
  const crossed = new Uint8Array(deleted.length);
  changes.inserted = inserted.filter((to) => {
    const list = listOf(after[to.section]);
    const index = claim(list.idAt(to.item));
    if (index < 0) return true;
    const from = deleted[index];
    crossed[index] = 1;
    moved.push({ from, to });
    if (!sameItem(listOf(before[from.section]), from.item, list, to.item)) updated.push({ ...to });
    return false;
  });
  changes.deleted = deleted.filter((_, index) => !crossed[index]);
  moved.sort((a, b) => byPosition(a.to, b.to));
  updated.sort(byPosition);
}

function noChanges<Position>(): Changes<Position> {
  return { inserted: [], deleted: [], moved: [], updated: [] };
}

function byPosition(a: IndexPath, b: IndexPath): number {
  return a.section - b.section || a.item - b.item;
}

function sameItem(before: ItemList, from: number, after: ItemList, to: number): boolean {
  const cell = after.cellAt(to);
  return (
    before.cellAt(from) === cell &&
    before.variantAt(from) === after.variantAt(to) &&
    sameData(cell, before.dataAt(from), after.dataAt(to))
  );
}

function sameData(cell: CellType, a: unknown, b: unknown): boolean {
  // A tag has a class only where there is a registry; in Node its data is compared by identity.
  const cellClass: CellClass | undefined =
    typeof cell === 'string' ? globalThis.customElements?.get(cell) : cell;
  return cellClass?.equals ? cellClass.equals(a, b) : sameId(a, b);
}

function sameSupplement(a: CellInfo | undefined, b: CellInfo | undefined): boolean {
  if (!a || !b) return a === b;
  return a.cell === b.cell && a.variant === b.variant && sameData(a.cell, a.data, b.data);
}

function sameOptions(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => sameOptions(a[key], b[key]));
}

function sameSection(a: Section, b: Section): boolean {
  return (
    a === b ||
    (a.collapsed === b.collapsed &&
      sameSupplement(a.header, b.header) &&
      sameSupplement(a.footer, b.footer) &&
      sameSupplement(a.background, b.background) &&
      sameOptions(a.layout, b.layout))
  );
}
