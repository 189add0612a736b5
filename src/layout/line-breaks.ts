import { FIT_TOLERANCE, type ItemSizer } from './item-sizer.js';
import { clamp, firstWhere, modulo } from './math.js';

/** Keeps items with no width from all landing on one line. */
const MOST_PER_LINE = 1000;

/**
 * Which items share a line. While all the items seen are equally wide this is arithmetic.
 * Once one differs, a break depends on every item before it, so they are walked as far as needed.
 */
export class LineBreaks {
  readonly #sizer: ItemSizer;
  readonly #itemCount: number;
  readonly #commonWidth: number;
  /** How many columns of a grid's first line are left free. */
  readonly lead: number;
  /** Exact for equal items; a guess for the lines not yet walked otherwise. */
  readonly perLine: number;
  /** The first item of each line walked so far, and of the one after. */
  #firsts: number[] | undefined;

  constructor(sizer: ItemSizer, itemCount: number, lead = 0) {
    const { lanes, laneSize, itemSpacing } = sizer;
    this.#sizer = sizer;
    this.#itemCount = itemCount;
    this.#commonWidth = itemCount ? sizer.sizeOf(0).cross : laneSize;
    const fitting = (laneSize + itemSpacing + FIT_TOLERANCE) / (this.#commonWidth + itemSpacing);
    this.perLine = lanes || clamp(Math.floor(fitting), 1, MOST_PER_LINE);
    this.lead = sizer.span ? 0 : lanes && itemCount && modulo(lead, lanes);
    if (sizer.span) this.#firsts = [0];
  }

  get isRagged(): boolean {
    return !!this.#firsts;
  }

  get count(): number {
    if (!this.#firsts) return Math.ceil((this.#itemCount + this.lead) / this.perLine);
    const walkedLines = this.#firsts.length - 1;
    const walkedItems = this.#firsts[walkedLines];
    const perLine = walkedLines ? walkedItems / walkedLines : this.perLine;
    return walkedLines + Math.ceil((this.#itemCount - walkedItems) / perLine);
  }

  /** Keeps the breaks among the first items, which an update left as they were. */
  inherit(previous: LineBreaks, countUnchanged: (limit: number) => number): void {
    const firsts = previous.#firsts;
    const { lanes, span } = this.#sizer;
    if (!firsts || (lanes && !span) || span !== previous.#sizer.span) return;
    const unchanged = countUnchanged(firsts.at(-1)!);
    firsts.length = firstWhere(firsts.length, (line) => firsts[line] >= unchanged) || 1;
    this.#firsts = firsts;
  }

  firstOf(line: number): number {
    const firsts = this.#firsts;
    if (!firsts) return clamp(line * this.perLine - this.lead, 0, this.#itemCount);
    while (firsts.length <= line && this.#walk(firsts));
    return firsts[line] ?? this.#itemCount;
  }

  lineOf(item: number): number {
    const firsts = this.#firsts;
    if (!firsts) return Math.floor((item + this.lead) / this.perLine);
    while (firsts.at(-1)! <= item && this.#walk(firsts));
    return firstWhere(firsts.length, (line) => firsts[line] > item) - 1;
  }

  /** Call with the width of each item that is laid out. Returns whether that moved the breaks. */
  notice(width: number): boolean {
    if (width === this.#commonWidth || this.#firsts || this.#sizer.lanes) return false;
    this.#firsts = [0];
    return true;
  }

  #walk(firsts: number[]): boolean {
    const { lanes, laneSize, itemSpacing } = this.#sizer;
    const first = firsts.at(-1)!;
    const limit = Math.min(this.#itemCount, first + MOST_PER_LINE);
    let item = first;
    for (let used = 0; item < limit; item++) {
      // A grid counts lanes, and a flow pixels.
      used += lanes ? this.#sizer.spanOf(item) : this.#sizer.ask(item).cross;
      if (used > (lanes || laneSize + FIT_TOLERANCE) && item > first) break;
      if (!lanes) used += itemSpacing;
    }
    if (item > first) firsts.push(item);
    return item > first;
  }
}
