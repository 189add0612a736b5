import type { ItemList } from '../../model/item-list.js';
import { matchSections } from '../../model/match-sections.js';
import { listOf, type Section } from '../../model/section.js';
import { sameId } from '../../model/sequences.js';
import type { IndexPath } from '../../model/types.js';

/** A set of items that follows them by identity. It takes a byte per item, so selecting all is quick. */
export class Selection {
  sections: readonly Section[] = [];
  /** By section index. A mask is never changed once a snapshot shares it. */
  #masks = new Map<number, Uint8Array>();
  #isShared = false;
  /** The data of the selected items of dropped pages, by id. It is replaced, and never changed. */
  parked: ReadonlyMap<unknown, unknown> = new Map();

  has({ section, item }: IndexPath): boolean {
    return this.#masks.get(section)?.[item] === 1;
  }

  /** Sets the items of a section from `start` up to `end`. Returns whether any changed. */
  fill(section: number, start: number, end: number, isSelected: boolean): boolean {
    if (this.#isShared) {
      this.#masks = new Map([...this.#masks].map(([at, mask]) => [at, mask.slice()]));
    }
    this.#isShared = false;
    if (start >= end) return false;
    const mask = this.#masks.get(section) ?? new Uint8Array(this.sections[section].count);
    const changes = mask.subarray(start, end).includes(isSelected ? 0 : 1);
    if (changes) this.#masks.set(section, mask.fill(Number(isSelected), start, end));
    return changes;
  }

  clear(): void {
    this.#masks = new Map();
    this.parked = new Map();
  }

  /** The sections that have, or had, a selected item, in order. */
  get touchedSections(): number[] {
    return [...this.#masks.keys()].sort((a, b) => a - b);
  }

  /** The first selected item of a section, or -1. */
  firstIn(section: number): number {
    return this.#masks.get(section)?.indexOf(1) ?? -1;
  }

  countsMoreThanOne(section: number): boolean {
    return !!this.#masks.get(section)?.includes(1, this.firstIn(section) + 1);
  }

  clearSection(section: number): void {
    if (this.#isShared) this.#masks = new Map(this.#masks);
    this.#masks.delete(section);
  }

  snapshot(): Selection {
    const copy = new Selection();
    copy.sections = this.sections;
    copy.#masks = this.#masks;
    copy.parked = this.parked;
    copy.#isShared = this.#isShared = true;
    return copy;
  }

  /** In order. With `except`, leaves out what that selection of the same sections has too. */
  *paths(except?: Selection): Generator<IndexPath> {
    for (const [section, mask] of [...this.#masks].sort(([a], [b]) => a - b)) {
      const other = except && except.#masks.get(section);
      for (let item = mask.indexOf(1); item >= 0; item = mask.indexOf(1, item + 1)) {
        if (!other?.[item]) yield { section, item };
      }
    }
  }

  /** Moves on to a new model. Returns whether any selected item is gone from it. */
  follow(sections: readonly Section[], parksLost = false): boolean {
    const previous = this.sections;
    const masks = this.#masks;
    this.sections = sections;
    if (sections === previous || !masks.size) return false;
    const matches = matchSections(previous, sections);
    const destinations = new Map(matches.map((from, to) => [from, to]));
    const lost = new Map<unknown, unknown>();
    this.#masks = new Map();
    for (const [from, mask] of masks) {
      const to = destinations.get(from);
      const list = to === undefined ? undefined : listOf(sections[to]);
      const carried = carry(mask, listOf(previous[from]), list, lost);
      if (carried.includes(1)) this.#masks.set(to!, carried);
    }
    sections.forEach(
      (section, index) => lost.size && this.#claim(index, section, previous[matches[index]], lost),
    );
    if (parksLost) this.parked = new Map([...this.parked, ...lost]);
    return lost.size > 0 && !parksLost;
  }

  /** Selects the parked items that a page has brought back. */
  unpark(): void {
    const parked = new Map(this.parked);
    this.sections.forEach((section, index) => {
      for (let item = 0; item < section.count && parked.size; item++) {
        if (parked.delete(listOf(section).idAt(item))) this.fill(index, item, item + 1, true);
      }
    });
    this.parked = parked;
  }

  /** Ids are per section, so an equal id elsewhere is the same item only if it is new there. */
  #claim(
    index: number,
    section: Section,
    before: Section | undefined,
    lost: Map<unknown, unknown>,
  ): void {
    const list = listOf(section);
    const old = before && listOf(before);
    let oldIds: Set<unknown> | undefined;
    for (let item = old ? list.commonPrefix(old) : 0; item < list.length; item++) {
      const id = list.idAt(item);
      if (!lost.has(id)) continue;
      oldIds ??= old && new Set(Array.from({ length: old.length }, (_, i) => old.idAt(i)));
      if (oldIds ? oldIds.has(id) : lost.get(id) !== list.dataAt(item)) continue;
      lost.delete(id);
      this.fill(index, item, item + 1, true);
    }
  }
}

/** The mask for a new version of a list. The id and data of what is not in it go to `lost`. */
function carry(
  mask: Uint8Array,
  before: ItemList,
  after: ItemList | undefined,
  lost: Map<unknown, unknown>,
): Uint8Array {
  if (after === before || (after?.length === before.length && staysInPlace(mask, before, after))) {
    return mask;
  }
  const carried = new Uint8Array(after?.length ?? 0);
  const last = mask.lastIndexOf(1) + 1;
  const start = after?.commonPrefix(before, last) ?? 0;
  carried.set(mask.subarray(0, start));
  if (start === last) return carried;

  let oldEnd = before.length;
  let end = carried.length;
  while (oldEnd > start && end > start && sameId(before.idAt(oldEnd - 1), after!.idAt(end - 1))) {
    carried[--end] = mask[--oldEnd];
  }
  const sought = new Map<unknown, unknown>();
  for (let item = start; item < oldEnd; item++) {
    if (mask[item]) sought.set(before.idAt(item), before.dataAt(item));
  }
  for (let item = start; item < end && sought.size; item++) {
    if (sought.delete(after!.idAt(item))) carried[item] = 1;
  }
  for (const [id, data] of sought) lost.set(id, data);
  return carried;
}

function staysInPlace(mask: Uint8Array, before: ItemList, after: ItemList): boolean {
  for (let item = mask.indexOf(1); item >= 0; item = mask.indexOf(1, item + 1)) {
    if (!after.holds(item, before.idAt(item))) return false;
  }
  return true;
}
