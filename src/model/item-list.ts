import { applyKey, checkCell } from './checks.js';
import { isPending } from './pending.js';
import { createRun, join, runsOf, slice, type Rope, type Run } from './rope.js';
import { sameId } from './sequences.js';
import type { CellInfo, CellOptions, CellType, Key } from './types.js';

/** Items that share a cell (or a way to choose one) and options, or else have an info each. */
export interface Source {
  readonly data: unknown[];
  readonly key?: Key;
  readonly cell?: CellType;
  readonly choose?: (data: unknown) => unknown;
  readonly extras?: Omit<CellOptions, 'key'>;
  readonly infos?: CellInfo[];
}

export interface Span {
  readonly from: number;
  readonly to: number;
}

// Appends stop sharing an array at this length, so that a feed that drops old items frees them.
const LONGEST_SHARED = 1024;

const NO_RUN = createRun<Source>({ data: [] }, 0, 0, 0);

/** The immutable storage of one section. Reading outside it gives `undefined`, as an array does. */
export class ItemList {
  static readonly empty: ItemList = new ItemList(NO_RUN);

  /** One run over a source, which the list then owns. */
  static of(source: Source, page: number): ItemList {
    return new ItemList(createRun(source, 0, source.data.length, page));
  }

  readonly length: number;
  readonly rope: Rope<Source>;
  // The run last read and the index of its first item: most reads fall next to the one before.
  #run = NO_RUN;
  #runIndex = 0;
  #edit: (Span & { base: Rope<Source> }) | undefined;

  constructor(rope: Rope<Source>) {
    this.rope = rope;
    this.length = rope.length;
  }

  dataAt(index: number): unknown {
    const offset = this.#seek(index);
    return this.#run.source.data[offset];
  }

  /** The id given to an item, or found by its key or `data.id`. Undefined if it has none. */
  ownIdAt(index: number): unknown {
    const offset = this.#seek(index);
    const { data, infos, key } = this.#run.source;
    const value = data[offset] as { id?: unknown } | null | undefined;
    return (infos ? infos[offset].id : applyKey(key, value)) ?? value?.id ?? undefined;
  }

  idAt(index: number): unknown {
    return this.ownIdAt(index) ?? this.dataAt(index);
  }

  cellAt(index: number): CellType {
    const offset = this.#seek(index);
    const { data, infos, cell, choose } = this.#run.source;
    if (choose) return checkCell(choose(data[offset]), 'the result of choose');
    return infos ? infos[offset].cell : cell!;
  }

  variantAt(index: number): string | undefined {
    return this.#extrasAt(index)?.variant;
  }

  at(index: number): CellInfo {
    const item = { cell: this.cellAt(index), data: this.dataAt(index), id: this.idAt(index) };
    return { ...item, ...this.#extrasAt(index) };
  }

  /** Leaves out an id that is only the value itself, so that JSON does not repeat the data. */
  toArray(): CellInfo[] {
    return Array.from({ length: this.length }, (_, index) => {
      const { id, ...info } = this.at(index);
      return Object.freeze(this.ownIdAt(index) === undefined ? info : { ...info, id });
    });
  }

  pageAt(index: number): number {
    this.#seek(index);
    return this.#run.page;
  }

  /** The `key` option of an item's run. A list with no items remembers the one it had. */
  keyAt(index: number): Key | undefined {
    this.#seek(index);
    return (this.length ? this.#run : (this.rope as Run<Source>)).source.key;
  }

  /** The cell and options that an item was added with, for adding more like it. */
  recipeAt(index: number): [CellType | Pick<Source, 'choose'>, CellOptions] {
    if (!this.length) {
      const { choose, cell, key, extras } = (this.rope as Run<Source>).source;
      return [choose ? { choose } : cell!, { ...extras, key }];
    }
    const { variant, onAction } = this.#extrasAt(index) ?? {};
    const { choose, key } = this.#run.source;
    return [choose ? { choose } : this.cellAt(index), { key, variant, onAction }];
  }

  /** Whether it knows a cell for more items. A list that was built with none may. */
  get hasRecipe(): boolean {
    const source = this.length ? undefined : (this.rope as Run<Source>).source;
    return !source || !!(source.cell ?? source.choose);
  }

  /** Whether an item has this id. One that is still to be loaded is known by its place alone. */
  holds(index: number, id: unknown): boolean {
    if (!(index >= 0 && index < this.length)) return false;
    const own = this.idAt(index);
    return sameId(own, id) || isPending(own) || isPending(id);
  }

  /** The index nearest to `near` that has this id, or -1. */
  indexOf(id: unknown, near = NaN): number {
    if (this.holds(near, id)) return near;
    if (isPending(id)) return -1;
    // Each direction needs its own last-read run.
    const behind = new ItemList(this.rope);
    let up = Math.max(0, Math.min(near | 0, this.length));
    for (let down = up - 1; up < this.length || down >= 0; up++, down--) {
      if (up < this.length && sameId(this.idAt(up), id)) return up;
      if (down >= 0 && sameId(behind.idAt(down), id)) return down;
    }
    return -1;
  }

  /** How many leading items, up to `limit`, have the same data and cell in both lists. */
  commonPrefix(other: ItemList, limit = Infinity): number {
    const end = Math.min(limit, this.length, other.length);
    let index = this === other ? end : 0;
    // It may be of another copy of this class, whose private members are out of reach.
    const cursor = new ItemList(other.rope);
    while (index < end) {
      const shift = this.#seek(index) - index;
      const otherShift = cursor.#seek(index) - index;
      const mine = this.#run.source;
      const theirs = cursor.#run.source;
      const stop = Math.min(end, this.#runEnd, cursor.#runEnd);
      const sameCells = mine.cell !== undefined && mine.cell === theirs.cell;
      if (mine === theirs && shift === otherShift) index = stop;
      for (; index < stop; index++) {
        if (!Object.is(mine.data[index + shift], theirs.data[index + otherShift])) return index;
        if (!sameCells && this.cellAt(index) !== cursor.cellAt(index)) return index;
      }
    }
    return index;
  }

  /**
   * This list with the contents of `data`, which saves copying a long array for a small change.
   * Undefined if the change is large. All items must have come from one `cells` call.
   */
  revise(data: readonly unknown[]): ItemList | undefined {
    const runs = runsOf(this.rope);
    const shortest = Math.min(this.length, data.length);
    const head = Math.min(shortest, countSame(runs, data, 1));
    const tail = Math.min(
      shortest - head,
      head < shortest ? countSame(runs.reverse(), data, -1) : 0,
    );
    if (head === this.length && head === data.length) return this;
    // Many small pieces of large dead arrays would keep those alive.
    const isSmall = Math.max(data.length, this.length) - head - tail <= LONGEST_SHARED;
    if (!isSmall || runs.length > LONGEST_SHARED || (!head && !tail)) return undefined;
    const middle = ItemList.of(
      { ...runs[0].source, data: data.slice(head, data.length - tail) },
      runs[0].page,
    );
    return this.replace(head, this.length - tail, middle);
  }

  replace(from: number, to: number, items: ItemList): ItemList {
    const base = this.rope;
    const head = join(slice(base, 0, from), items.rope);
    const list = new ItemList(join(head, slice(base, to, this.length)));
    if (list.length === this.length) list.#edit = { from, to, base };
    return list;
  }

  /** Where this list differs from the one that it was made from by replacing items one for one. */
  editSince(previous: ItemList): Span | undefined {
    return this.#edit?.base === previous.rope ? this.#edit : undefined;
  }

  slice(from: number, to = this.length): ItemList {
    return to - from === this.length ? this : new ItemList(slice(this.rope, from, to));
  }

  concat(other: ItemList): ItemList {
    return !other.length && (this.length || !other.hasRecipe)
      ? this
      : new ItemList(join(this.rope, other.rope));
  }

  /** Takes over `infos`, which must be checked. `key` is kept for items that join them later. */
  append(infos: CellInfo[], page: number, key?: Key): ItemList {
    const end = this.#seek(this.length - 1) + 1;
    const { source, start, length, page: lastPage } = this.#run;
    const isOpen = end === source.infos?.length && end + infos.length <= LONGEST_SHARED;
    if (!isOpen || !infos.length || lastPage !== page || source.key !== key) {
      return this.concat(ItemList.of({ data: infos.map((info) => info.data), key, infos }, page));
    }
    // Older lists see these arrays only up to their own end, so growing them changes nothing.
    for (const info of infos) {
      source.infos.push(info);
      source.data.push(info.data);
    }
    const grown = createRun(source, start, length + infos.length, page);
    return new ItemList(join(slice(this.rope, 0, this.#runIndex), grown));
  }

  #extrasAt(index: number): Source['extras'] {
    const offset = this.#seek(index);
    const { infos, extras } = this.#run.source;
    return infos ? infos[offset] : extras;
  }

  get #runEnd(): number {
    return this.#runIndex + this.#run.length;
  }

  /** Makes `#run` the run that holds `index`, and returns the item's offset in its source. */
  #seek(index: number): number {
    if (!(index >= this.#runIndex && index < this.#runEnd)) {
      let rope = index >= 0 && index < this.length ? this.rope : NO_RUN;
      let first = 0;
      while ('left' in rope) {
        const isLeft = index < first + rope.left.length;
        if (!isLeft) first += rope.left.length;
        rope = isLeft ? rope.left : rope.right;
      }
      this.#run = rope;
      this.#runIndex = first;
    }
    return this.#run.start + index - this.#runIndex;
  }
}

/** How many items at one end of `data` are those of the runs, which are given from that end. */
function countSame(runs: Run<Source>[], data: readonly unknown[], step: 1 | -1): number {
  const first = step > 0 ? 0 : data.length - 1;
  let count = 0;
  for (const { source, start, length } of runs) {
    const from = step > 0 ? start : start + length - 1;
    const limit = Math.min(length, data.length - count);
    const same = countSameInRun(source.data, from, data, first + count * step, step, limit);
    count += same;
    if (same < length) break;
  }
  return count;
}

// On its own, so that the engine compiles it early: it is the only loop here over all items.
function countSameInRun(
  a: readonly unknown[],
  i: number,
  b: readonly unknown[],
  j: number,
  step: number,
  limit: number,
): number {
  let count = 0;
  for (; count < limit && a[i] === b[j]; i += step, j += step) count++;
  return count;
}
