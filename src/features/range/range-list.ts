import type { BuilderTools } from '../../model/builder.js';
import { checkCell, checkExtras, checkKey, checkObject, isLength } from '../../model/checks.js';
import { refuse } from '../../model/errors.js';
import { ItemList, type Source } from '../../model/item-list.js';
import { PENDING } from '../../model/pending.js';
import { createRun } from '../../model/rope.js';
import { stateOf, type Section } from '../../model/section.js';
import { shareClass } from '../../model/shared-key.js';
import type { CellClass, CellType, Size } from '../../model/types.js';
import type { RangeCellOptions } from './api.js';
import { PagedSource } from './paged-source.js';

/** Stands for any number of rows that are not loaded, at no cost. */
const ALL_PENDING = new Proxy<unknown[]>([], { get: () => PENDING });

/** One use of a source in a section. */
export class RangeList {
  static {
    shareClass(this, 'RangeList');
  }

  readonly source: PagedSource;
  readonly #recipe: Omit<Source, 'data'>;
  readonly #pendingCell: CellType;
  #built: { version: number; list: ItemList } | undefined;

  constructor(source: PagedSource, cell: CellType, options: RangeCellOptions<unknown>) {
    const { key, placeholder } = options;
    this.source = source;
    this.#recipe = {
      cell,
      key: key === undefined ? key : checkKey(key, 'options.key'),
      extras: checkExtras(options, 'options'),
    };
    this.#pendingCell = placeholder
      ? checkCell(placeholder, 'options.placeholder')
      : roomFor(cell, source);
  }

  /** The loaded pages, with pending rows between them. */
  get list(): ItemList {
    const { version, pages, pageSize, length: count } = this.source;
    if (this.#built?.version === version) return this.#built.list;
    let list = ItemList.empty;
    const add = (source: Source, length: number): void => {
      if (length > 0) list = list.concat(new ItemList(createRun(source, 0, length, 1)));
    };
    const pending = { data: ALL_PENDING, cell: this.#pendingCell };
    for (const [page, data] of [...pages].sort(([a], [b]) => a - b)) {
      add(pending, Math.min(page * pageSize, count) - list.length);
      add({ ...this.#recipe, data: data as unknown[] }, Math.min(data.length, count - list.length));
    }
    add(pending, count - list.length);
    this.#built = { version, list };
    return list;
  }
}

/** The builder's `range`. */
export function range(
  tools: BuilderTools,
  source: unknown,
  cell: unknown,
  options: RangeCellOptions<unknown> = {},
): void {
  if (!(source instanceof PagedSource)) refuse('range: the source', 'made by rangeSource', source);
  checkObject(options, 'options');
  const use = new RangeList(source, checkCell(cell, 'range: the cell'), options);
  tools.fill(use.list, use);
}

export function rangeOf(section: Section): RangeList | undefined {
  const { keeper } = stateOf(section);
  return keeper instanceof RangeList ? keeper : undefined;
}

/** Keeps as much room for a pending row as the cell declares for a loaded one. */
function roomFor(cell: CellType, source: PagedSource): CellClass {
  let sample: unknown;
  return class Room {
    static readonly keepsRoomOnly = true;

    static size(pending: unknown, parent: Size): ReturnType<NonNullable<CellClass['size']>> {
      sample ??= source.pages.values().next().value?.[0];
      try {
        const type: CellClass | undefined =
          typeof cell === 'string' ? customElements.get(cell) : cell;
        const size = type?.size?.(sample ?? pending, parent) ?? undefined;
        return Object.values(size ?? {}).every((it) => it === undefined || isLength(it))
          ? size
          : undefined;
      } catch {
        // Its size depends on data that is not there yet.
        return undefined;
      }
    }
  } as unknown as CellClass;
}
