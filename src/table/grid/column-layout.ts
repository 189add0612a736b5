import { clamp } from '../../layout/math.js';
import { sampleOf, type Field } from '../fields.js';
import { isNumeric } from '../order/numbers.js';
import type { TextMetrics } from './text-metrics.js';
import { UserWidths } from './user-widths.js';

const CELLS_TO_SAMPLE = 5000;
const FEWEST_SAMPLED_ROWS = 40;
const MOST_SAMPLED_ROWS = 500;
/** Length is only a hint of width, so this many of the longest texts are measured. */
const TEXTS_TO_MEASURE = 3;
const LONGEST_MEASURED = 500;
/** For rounding, and for the values that the sample missed. */
const SLACK = 8;
const NARROWEST = 48;
const WIDEST_FROM_CONTENT = 400;
const OVERSCAN = 100;
const MOST_LEAD = 300;
/** Frozen columns must leave room to see the others. */
const MOST_FROZEN_SHARE = 0.75;

/** How wide each column is, where it starts, and which ones are near the screen. */
export class ColumnLayout {
  widths: number[] = [];
  /** One more than there are columns: the last is the width of them all. */
  starts: number[] = [0];
  holdsNumbers: boolean[] = [];
  frozenCount = 0;
  /** The columns that every row has cells for, in order. */
  live: readonly number[] = [];
  viewWidth = 0;
  readonly userWidths = new UserWidths();
  /** Keeps the rows this wide while a column is dragged narrower. */
  leastExtent = 0;
  #contentWidths: number[] = [];
  #hasFullSample = false;
  #liveFrom = 0;
  #liveTo = 0;

  get total(): number {
    return this.starts.at(-1)!;
  }

  /** How wide the rows are. */
  get extent(): number {
    return Math.max(this.total, this.leastExtent);
  }

  /** Once there were enough rows to judge by, new data leaves the columns where they are. */
  get isSettled(): boolean {
    return this.#hasFullSample;
  }

  forgetContent(): void {
    this.#contentWidths = [];
    this.#hasFullSample = false;
  }

  /** Columns only grow here, so that they do not twitch as values come and go. */
  measure(fields: readonly Field[], rows: readonly unknown[], metrics: TextMetrics): void {
    const size = clamp(
      Math.floor(CELLS_TO_SAMPLE / fields.length),
      FEWEST_SAMPLED_ROWS,
      MOST_SAMPLED_ROWS,
    );
    const sample = sampleOf(rows, size);
    this.#hasFullSample = rows.length >= size;
    for (const [index, field] of fields.entries()) {
      const texts = sample.map((row) => field.quietTextIn(row)).filter(Boolean);
      const first = texts.slice(0, 10);
      const numbers = first.filter((text) => isNumeric(text.trim()));
      // A leading zero marks a code, such as a zip code, and not an amount.
      this.holdsNumbers[index] =
        numbers.length * 2 > first.length && !numbers.some((text) => /^0\d/.test(text));
      if (field.column.width) continue;
      const widths = longestOf(texts, TEXTS_TO_MEASURE).map(
        (text) => metrics.widthOf(text) + metrics.padding + SLACK,
      );
      const title = metrics.widthOfTitle(field.column.title) + 1;
      this.#contentWidths[index] = Math.max(this.#contentWidths[index] ?? 0, title, ...widths);
    }
  }

  /** Returns whether any column has changed. */
  fit(fields: readonly Field[], maxWidth: number | undefined, frozenCount: number): boolean {
    const before = [this.widths, this.frozenCount].join();
    const limits: number[] = [];
    const { chosen, held } = this.userWidths.resolve(fields);
    this.widths = fields.map(({ column }, index) => {
      const limit = column.maxWidth ?? maxWidth;
      const content = Math.min(this.#contentWidths[index], limit ?? WIDEST_FROM_CONTENT);
      const fixed = chosen[index] ?? column.width;
      const wanted = fixed ?? Math.ceil(Math.max(content, NARROWEST, held[index] ?? 0));
      const width = Math.max(column.minWidth ?? 0, Math.min(wanted, limit ?? Infinity));
      limits[index] = (fixed ?? held[index]) ? width : (limit ?? Infinity);
      return width;
    });
    stretch(this.widths, limits, this.viewWidth);
    this.starts = [0];
    for (const width of this.widths) this.starts.push(this.total + width);
    this.frozenCount = Math.min(frozenCount, fields.length);
    const room = this.total > this.viewWidth ? this.viewWidth * MOST_FROZEN_SHARE : Infinity;
    while (this.starts[this.frozenCount] > room) this.frozenCount--;
    return before !== [this.widths, this.frozenCount].join();
  }

  /** The widths that the user may give a column. */
  limitsOf(
    fields: readonly Field[],
    index: number,
    maxWidth: number | undefined,
  ): [least: number, most: number] {
    const { column } = fields[index];
    const width = this.widths[index];
    let most = column.maxWidth ?? maxWidth ?? Infinity;
    if (index < this.frozenCount) {
      // Any wider, and it would stop being frozen.
      const spare = this.viewWidth * MOST_FROZEN_SHARE - this.starts[this.frozenCount];
      most = Math.min(most, width + Math.max(0, Math.floor(spare)));
    }
    const least = column.minWidth ?? Math.min(NARROWEST, width, column.width ?? Infinity);
    return [least, Math.max(least, most)];
  }

  /** How much of a column can be in sight at once. */
  roomFor(index: number): number {
    return this.viewWidth - this.starts[Math.min(index, this.frozenCount)];
  }

  /** `step` is how far the user just scrolled. Returns whether other columns are live now. */
  scrollTo(offset: number, step = 0): boolean {
    const { starts, frozenCount, widths } = this;
    const start = clamp(offset, 0, Math.max(0, this.extent - this.viewWidth));
    let from = start + starts[frozenCount] - OVERSCAN;
    let to = start + this.viewWidth + OVERSCAN;
    if (step && from >= this.#liveFrom && to <= this.#liveTo) return false;
    // Each change lays out every row, so columns come a few at a time.
    const lead = Math.abs(step) > this.viewWidth ? 0 : clamp(3 * step, -MOST_LEAD, MOST_LEAD);
    this.#liveFrom = from += Math.min(0, lead);
    this.#liveTo = to += Math.max(0, lead);
    const live: number[] = [];
    for (let index = 0; index < widths.length && starts[index] < to; index++) {
      if (index < frozenCount || starts[index + 1] > from) live.push(index);
    }
    if (live.join() === this.live.join()) return false;
    this.live = live;
    return true;
  }

  /** The offset nearest to `offset` at which a column is in sight, clear of the frozen ones. */
  offsetShowing(index: number, offset: number): number {
    const { starts, frozenCount } = this;
    if (index < frozenCount) return offset;
    const least = starts[index + 1] - this.viewWidth;
    return Math.min(Math.max(offset, least), starts[index] - starts[frozenCount]);
  }
}

export function longestOf(texts: string[], count: number): string[] {
  const longest = texts.sort((a, b) => b.length - a.length).slice(0, count);
  return longest.map((text) => text.slice(0, LONGEST_MEASURED));
}

/** Shares out the room that is left, in whole pixels, among the columns that may grow. */
function stretch(widths: number[], limits: number[], room: number): void {
  let spare = Math.floor(room - widths.reduce((sum, width) => sum + width, 0));
  while (spare > 0) {
    const growing = [...widths.keys()].filter((index) => widths[index] < limits[index]);
    if (!growing.length) return;
    const share = Math.ceil(spare / growing.length);
    for (const index of growing) {
      const added = Math.min(share, spare, limits[index] - widths[index]);
      widths[index] += added;
      spare -= added;
    }
  }
}
