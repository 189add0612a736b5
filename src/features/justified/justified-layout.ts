import { toAxisInsets } from '../../layout/axis.js';
import { firstWhere } from '../../layout/math.js';
import type { Frame, ItemsLayout, LayoutEnvironment } from '../../layout/types.js';
import { refuse } from '../../model/errors.js';
import { ItemList } from '../../model/item-list.js';
import { isPending } from '../../model/pending.js';
import { isShallowEqual } from '../../model/sequences.js';
import type { JustifiedOptions, SectionLayout } from '../../model/types.js';

/** A section this short is laid out whole, so that its length is exact. */
const SAMPLE = 256;
/** So that no row holds a million slivers. */
const NARROWEST = 0.01;

interface Row {
  readonly first: number;
  readonly end: number;
  readonly start: number;
  /** Along the scroll axis. */
  readonly size: number;
  readonly height: number;
  frames?: Frame[];
}

/**
 * Rows that end flush, each as near to `rowHeight` as its items allow. A break depends on every item
 * before it, so rows are made only as far as needed. Sideways, all items are in one row of that height.
 */
export class JustifiedLayout implements ItemsLayout {
  readonly arrangement = 'tiles';
  crossExtent = 0;
  #items = ItemList.empty;
  #options!: JustifiedOptions;
  #env!: LayoutEnvironment;
  #shape = {
    width: 0,
    crossStart: 0,
    itemSpacing: 0,
    lineSpacing: 0,
    rowHeight: 0,
    isSideways: false,
  };
  #rows: Row[] = [];
  /** The rows that hold on to their frames, so that a scroll places only the cells that are new. */
  #shown: Row[] = [];
  #hasReported = false;

  get extent(): number {
    const last = this.#rows.at(-1);
    if (!last) return 0;
    const { lineSpacing } = this.#shape;
    return ((last.start + last.size + lineSpacing) * this.#items.length) / last.end - lineSpacing;
  }

  update(items: ItemList, options: SectionLayout, env: LayoutEnvironment): void {
    const { axis, viewport, inRail } = env;
    const justified = options.justified!;
    const inset = toAxisInsets(axis, options.inset);
    const { itemSpacing = 0, lineSpacing = axis.horizontal ? itemSpacing : 0 } = options;
    const shape = {
      width: Math.max(1, viewport.width - inset.crossBefore - inset.crossAfter),
      crossStart: inRail ? 0 : inset.crossBefore,
      itemSpacing,
      lineSpacing,
      rowHeight: justified.rowHeight,
      isSideways: axis.horizontal,
    };
    const isSame =
      env === this.#env &&
      justified.ratio === this.#options.ratio &&
      isShallowEqual(shape, this.#shape);
    const unchanged = isSame ? items.commonPrefix(this.#items, this.#rows.at(-1)?.end ?? 0) : 0;
    // A row has looked at the item after its last, so that one must be unchanged too.
    this.#rows.length = firstWhere(this.#rows.length, (row) => this.#rows[row].end >= unchanged);
    this.#items = items;
    this.#options = justified;
    this.#env = env;
    this.#shape = shape;
    this.crossExtent = justified.rowHeight;
    this.#layOutWhile(({ end }) => end < SAMPLE);
  }

  frameOf(item: number, origin: number): Frame {
    const rows = this.#rows;
    this.#layOutWhile(({ end }) => end <= item);
    const row = rows[firstWhere(rows.length, (index) => rows[index].end > item)];
    return this.#framesOf(row, origin)[item - row.first];
  }

  collect(from: number, to: number, origin: number): Frame[] {
    const rows = this.#rows;
    this.#layOutWhile(({ start }) => origin + start < to);
    const first = firstWhere(
      rows.length,
      (index) => origin + rows[index].start + rows[index].size >= from,
    );
    const shown = rows.slice(
      first,
      firstWhere(rows.length, (index) => origin + rows[index].start >= to),
    );
    for (const row of this.#shown) if (!shown.includes(row)) row.frames = undefined;
    this.#shown = shown;
    return shown.flatMap((row) => (row.frames = this.#framesOf(row, origin)));
  }

  setMeasured(): void {
    // The ratios give every size.
  }

  #layOutWhile(goesOn: (last: Row) => boolean): void {
    const rows = this.#rows;
    for (
      let last = rows.at(-1);
      (last?.end ?? 0) < this.#items.length && (!last || goesOn(last));
      last = rows.at(-1)
    ) {
      rows.push(
        this.#rowFrom(last?.end ?? 0, last ? last.start + last.size + this.#shape.lineSpacing : 0),
      );
    }
  }

  #rowFrom(first: number, start: number): Row {
    const { width, itemSpacing, rowHeight, isSideways } = this.#shape;
    if (isSideways) {
      return {
        first,
        end: first + 1,
        start,
        size: rowHeight * this.#ratioOf(first),
        height: rowHeight,
      };
    }
    const rowTo = (end: number, height: number): Row => ({
      first,
      end,
      start,
      size: height,
      height,
    });
    let ratios = 0;
    let before = Infinity;
    for (let item = first; item < this.#items.length; item++) {
      ratios += this.#ratioOf(item);
      const flush = (width - (item - first) * itemSpacing) / ratios;
      // The item that fills the row stays in it, unless the row is nearer its height without.
      if (flush <= rowHeight) {
        return flush * before >= rowHeight ** 2 ? rowTo(item + 1, flush) : rowTo(item, before);
      }
      before = flush;
    }
    return rowTo(this.#items.length, rowHeight);
  }

  #framesOf(row: Row, origin: number): Frame[] {
    const start = origin + row.start;
    if (row.frames?.[0].start === start) return row.frames;
    const { crossStart, itemSpacing, isSideways } = this.#shape;
    const frames: Frame[] = [];
    for (let item = row.first, cross = crossStart; item < row.end; item++) {
      const crossSize = isSideways ? row.height : row.height * this.#ratioOf(item);
      frames.push({
        item,
        start,
        size: row.size,
        cross,
        crossSize,
        measuresMain: false,
        measuresCross: false,
      });
      cross += crossSize + itemSpacing;
    }
    return frames;
  }

  /** A bad one is reported once, and makes its item square. */
  #ratioOf(item: number): number {
    try {
      const data = this.#items.dataAt(item);
      const ratio = isPending(data) ? 1 : this.#options.ratio(data);
      if (Number.isFinite(ratio) && ratio > 0) return Math.max(ratio, NARROWEST);
      refuse(`layout.justified.ratio for item ${item}`, 'a number above 0', ratio, RangeError);
    } catch (error) {
      if (!this.#hasReported) this.#env.report(error);
      this.#hasReported = true;
      return 1;
    }
  }
}
