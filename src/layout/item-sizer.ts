import { isLength } from '../model/checks.js';
import { message, refuse, show } from '../model/errors.js';
import type { ItemList, Span } from '../model/item-list.js';
import { isPending } from '../model/pending.js';
import type { Dimension, SectionLayout, Size } from '../model/types.js';
import { toAxisInsets, toSize } from './axis.js';
import type { LayoutEnvironment } from './types.js';

/** Lets three thirds fit on a line, whatever the rounding. */
export const FIT_TOLERANCE = 0.05;

const CACHE_LIMIT = 5000;

/** NaN marks a size that the DOM must tell. */
export interface ItemSize {
  main: number;
  cross: number;
  measuredMain: number;
}

/** Works out a section's lanes (the columns of a vertical view) and asks items their size, lazily. */
export class ItemSizer {
  /** 0 in a flow, where the items decide how many share a line. */
  readonly lanes: number;
  /** The room across the axis for one lane, or for the whole line in a flow. */
  readonly laneSize: number;
  /** The inset before the first lane. */
  readonly crossStart: number;
  readonly lineSpacing: number;
  readonly itemSpacing: number;
  /** The function that gives items several lanes, if they can have them. */
  readonly span: SectionLayout['span'];
  #items: ItemList;
  readonly #env: LayoutEnvironment;
  readonly #parent: Size;
  readonly #main: number | undefined;
  readonly #cross: number | undefined;
  readonly #fillsLane: boolean;
  #hasReportedSpan = false;
  readonly #cache = new Map<number, ItemSize>();

  constructor(items: ItemList, options: SectionLayout, env: LayoutEnvironment) {
    const { axis, viewport, fitsCross, paging } = env;
    const inset = toAxisInsets(axis, options.inset);
    const mainRoom = Math.max(0, viewport[axis.main] - inset.before - inset.after);
    const crossRoom = Math.max(0, viewport[axis.cross] - inset.crossBefore - inset.crossAfter);
    const gap = options.itemSpacing ?? 0;
    const lanes = countLanes(options, env, crossRoom, gap);
    const isSingleFile = lanes === 1 && (fitsCross || paging);

    this.#items = items;
    this.#env = env;
    this.lanes = lanes;
    this.crossStart = env.inRail ? 0 : inset.crossBefore;
    this.itemSpacing = gap;
    // With one item to a line, "between items" and "between lines" are the same gap.
    this.lineSpacing = options.lineSpacing ?? (isSingleFile ? gap : 0);
    this.laneSize = lanes ? Math.max(0, (crossRoom + gap) / lanes - gap) : crossRoom;

    const dimensions = { width: options.itemWidth, height: options.itemHeight };
    const isGrid = lanes > 0 && !isSingleFile && !fitsCross;
    this.#main = this.#resolve(dimensions[axis.main], mainRoom);
    this.#cross = this.#resolve(dimensions[axis.cross], this.laneSize);
    this.#fillsLane = this.#cross === undefined;
    this.span = isGrid && !axis.horizontal && !options.masonry ? options.span : undefined;
    if (isGrid) this.#cross = Math.min(this.#cross ?? Infinity, this.laneSize);
    this.#parent = Object.freeze(toSize(axis, mainRoom, this.#cross ?? this.laneSize));
  }

  sizeOf(item: number): ItemSize {
    let size = this.#cache.get(item);
    if (!size) {
      if (this.#cache.size > CACHE_LIMIT) this.#cache.clear();
      size = this.ask(item);
      this.#cache.set(item, size);
    }
    return size;
  }

  /** Like `sizeOf`, for a pass over many items that will not be shown. */
  ask(item: number): ItemSize {
    const { axis, fitsCross } = this.#env;
    const span = this.spanOf(item);
    const wide =
      span > 1 && this.#fillsLane
        ? span * (this.laneSize + this.itemSpacing) - this.itemSpacing
        : undefined;
    const isOverridden = this.#main !== undefined && this.#cross !== undefined;
    const parent = wide ? { ...this.#parent, width: wide } : this.#parent;
    const declared = isOverridden ? undefined : this.#declaredSize(item, parent);
    return {
      main: this.#main ?? declared?.[axis.main] ?? NaN,
      cross: wide ?? this.#cross ?? declared?.[axis.cross] ?? (fitsCross ? NaN : this.laneSize),
      measuredMain: NaN,
    };
  }

  /** How many lanes an item takes. A bad answer is reported once, and counts as one. */
  spanOf(item: number): number {
    if (!this.span) return 1;
    try {
      if (typeof this.span !== 'function') refuse('layout.span', 'a function', this.span);
      const data = this.#items.dataAt(item);
      const span = (isPending(data) ? undefined : this.span(data, item)) ?? 1;
      if (span === 'full') return this.lanes;
      if (Number.isInteger(span) && span > 0) return Math.min(span, this.lanes);
      refuse(
        `layout.span for item ${item}`,
        'a whole number of 1 or more, or "full"',
        span,
        RangeError,
      );
    } catch (error) {
      if (!this.#hasReportedSpan) this.#env.report(error);
      this.#hasReportedSpan = true;
      return 1;
    }
  }

  /** Goes on with an edited list, unless that gives one of the edited items another size. */
  takeEdit(items: ItemList, { from, to }: Span): boolean {
    const before: ItemSize[] = [];
    for (let item = from; item < to; item++) before.push(this.sizeOf(item));
    this.#items = items;
    return before.every((old, i) => {
      const { main, cross } = this.ask(from + i);
      return Object.is(main, old.main) && Object.is(cross, old.cross);
    });
  }

  #declaredSize(item: number, parent: Size): Partial<Size> | undefined {
    const items = this.#items;
    try {
      return this.#env.declaredSize(items.cellAt(item), items.dataAt(item), parent);
    } catch {
      // A `choose` that throws is reported when its item comes on screen.
      return undefined;
    }
  }

  #resolve(dimension: Dimension | undefined, available: number): number | undefined {
    if (typeof dimension === 'string') {
      return parseFloat(dimension) * (dimension.endsWith('%') ? available / 100 : 1);
    }
    if (typeof dimension !== 'function') return dimension;
    try {
      const length = dimension(available);
      if (isLength(length)) return length;
      throw new RangeError(
        message(
          `an itemWidth or itemHeight function returned ${show(length)}. Return 0 or more pixels.`,
        ),
      );
    } catch (error) {
      this.#env.report(error);
      return undefined;
    }
  }
}

function countLanes(
  { rows, columns, minItemWidth, masonry }: SectionLayout,
  { axis, inRail, fitsCross, paging }: LayoutEnvironment,
  room: number,
  gap: number,
): number {
  if (axis.horizontal && rows) return rows;
  if (inRail || fitsCross || paging) return 1;
  if (columns) return columns;
  if (!minItemWidth) return masonry ? 1 : 0;
  return Math.max(1, Math.floor((room + gap + FIT_TOLERANCE) / (minItemWidth + gap)));
}
