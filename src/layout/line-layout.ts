import { ItemList, type Span } from '../model/item-list.js';
import { stateOf, type Section } from '../model/section.js';
import type { SectionLayout } from '../model/types.js';
import { FIT_TOLERANCE, ItemSizer } from './item-sizer.js';
import { LineBreaks } from './line-breaks.js';
import { SizeIndex } from './size-index.js';
import {
  DEFAULT_ESTIMATE,
  EMPTY,
  type Frame,
  type ItemsLayout,
  type LayoutEnvironment,
  type Measurement,
} from './types.js';

/** A section this short is sized whole, so that its scroll length is exact. */
const SHORT_SECTION = 256;
/** A longer one is estimated from this many items. */
const SAMPLE = 32;
/** After this many lines of no size in a row, the known ones are stepped over in one go. */
const EMPTY_RUN = 1000;

interface Line {
  size: number;
  frames: Frame[];
  /** It rests on no guess, so only a move or a new measurement can change it. */
  isFinal: boolean;
}

/** Flow, grid and rail: items in lines, each line as long as its longest item. */
export class LineLayout implements ItemsLayout {
  readonly arrangement = 'lines';
  #items = ItemList.empty;
  #env!: LayoutEnvironment;
  #sizer!: ItemSizer;
  #breaks!: LineBreaks;
  readonly #lines = new SizeIndex();
  #samplesAtLastEstimate = 0;
  #thickestDeclared = 0;
  #thickestMeasured: Measurement | undefined;
  #optionsText = '';
  #isEqual = false;
  /** The lines of the last `collect`, most of which the next one wants again. */
  #laidOut: (Line | undefined)[] = [];
  #firstLaidOut = 0;

  get extent(): number {
    const count = this.#breaks.count;
    return count && this.#lines.offsetOf(count) - this.#lines.spacing;
  }

  get crossExtent(): number {
    const lanes = Math.min(this.#sizer.lanes, this.#items.length);
    const gap = this.#sizer.itemSpacing;
    return lanes && lanes * (this.#laneSize + gap) - gap;
  }

  /** How many items share a line, where all are equally wide. */
  get perLine(): number {
    return this.#breaks.perLine;
  }

  /** NaN where items differ in width, since then only a walk to the end could tell. */
  get lineCount(): number {
    return this.#breaks.isRagged ? NaN : this.#breaks.count;
  }

  get spacing(): number {
    return this.#lines.spacing;
  }

  get #laneSize(): number {
    return this.#env.fitsCross
      ? Math.max(this.#thickestDeclared, this.#thickestMeasured?.cross ?? 0)
      : this.#sizer.laneSize;
  }

  update(
    items: ItemList,
    options: SectionLayout,
    env: LayoutEnvironment,
    shift: number,
    section?: Section,
  ): void {
    const previous = this.#breaks as LineBreaks | undefined;
    const previousItems = this.#items;
    const optionsText = JSON.stringify(options);
    const sameRoom = env === this.#env && optionsText === this.#optionsText;
    this.#items = items;
    this.#env = env;
    this.#optionsText = optionsText;
    this.#isEqual = !!options.equalHeights;
    this.#sizer = new ItemSizer(items, options, env);
    this.#breaks = new LineBreaks(this.#sizer, items.length, section && stateOf(section).lead);
    this.#lines.spacing = this.#sizer.lineSpacing;
    this.#laidOut = [];
    this.#thickestDeclared = 0;
    this.#thickestMeasured = undefined;

    if (previous && sameRoom) {
      this.#breaks.inherit(previous, (limit) => items.commonPrefix(previousItems, limit));
    }
    // Sizes from before stay as estimates: a line is sized again whenever it is laid out.
    if (previous?.perLine === this.perLine) {
      this.#lines.shift(Math.round((shift + this.#breaks.lead - previous.lead) / this.perLine));
    } else this.#forgetSizes();
    if (!this.#samplesAtLastEstimate) {
      const guess = env.paging ? env.viewport[env.axis.main] : DEFAULT_ESTIMATE;
      this.#lines.estimate = options.estimatedSize ?? guess;
    }
    if (this.#sample()) {
      this.#forgetSizes();
      this.#sample();
    }
    this.#reviseEstimate();
  }

  /** An item's line, and its place in that line. */
  locate(item: number): [line: number, place: number] {
    const line = this.#breaks.lineOf(item);
    let place = line ? 0 : this.#breaks.lead;
    for (let other = this.#breaks.firstOf(line); other < item; other++) {
      place += this.#sizer.spanOf(other);
    }
    return [line, place];
  }

  /** If this returns false, `update` must follow. */
  takeEdit(items: ItemList, span: Span): boolean {
    if (!this.#sizer.takeEdit(items, span)) return false;
    this.#items = items;
    return true;
  }

  frameOf(item: number, origin: number): Frame {
    const breaks = this.#breaks;
    const wasRagged = breaks.isRagged;
    const line = breaks.lineOf(item);
    const { frames } = this.#layOut(line, origin + this.#lines.offsetOf(line));
    return breaks.isRagged === wasRagged
      ? frames[item - frames[0].item]
      : this.frameOf(item, origin);
  }

  collect(from: number, to: number, origin: number): Frame[] {
    const breaks = this.#breaks;
    const lines = this.#lines;
    const wasRagged = breaks.isRagged;
    const frames: Frame[] = [];
    const laidOut: (Line | undefined)[] = [];
    let line = lines.indexAt(from - origin, breaks.count);
    // Walking to that line may show that there are fewer lines than were guessed.
    breaks.firstOf(line);
    const firstLine = (line = Math.max(0, Math.min(line, breaks.count - 1)));
    let start = origin + lines.offsetOf(line);
    let emptyRun = 0;
    while (start < to && breaks.firstOf(line) < this.#items.length) {
      const laid = this.#layOut(line, start);
      if (breaks.isRagged !== wasRagged) return this.collect(from, to, origin);
      const isHidden = laid.size < EMPTY && !laid.frames[0].measuresMain;
      if (!isHidden && start + laid.size >= from) frames.push(...laid.frames);
      if (!isHidden && laid.isFinal) laidOut[line - firstLine] = laid;
      line++;
      start += laid.size + lines.spacing;
      emptyRun = isHidden ? emptyRun + 1 : 0;
      if (emptyRun === EMPTY_RUN) {
        line = Math.max(line, lines.indexAt(start - origin, breaks.count));
      }
    }
    this.#laidOut = laidOut;
    this.#firstLaidOut = firstLine;
    this.#reviseEstimate();
    return frames;
  }

  setMeasured(measurements: readonly Measurement[]): void {
    // The thickest cell is remembered after it scrolls away, so that a rail's height is steady.
    const remembered = this.#thickestMeasured;
    let thickest = measurements.some(({ item }) => item === remembered?.item)
      ? undefined
      : remembered;
    const changedLines = new Set<number>();
    for (const measurement of measurements) {
      const size = this.#sizer.sizeOf(measurement.item);
      if (size.measuredMain !== measurement.main) {
        changedLines.add(this.#breaks.lineOf(measurement.item));
      }
      size.measuredMain = measurement.main;
      if (Number.isNaN(size.cross) && measurement.cross > (thickest?.cross ?? 0)) {
        thickest = measurement;
      }
    }
    this.#thickestMeasured = thickest;
    for (const line of changedLines) {
      this.#sizeLine(line);
      if (this.#laidOut[line - this.#firstLaidOut]) {
        this.#laidOut[line - this.#firstLaidOut] = undefined;
      }
    }
    this.#reviseEstimate();
  }

  #layOut(line: number, start: number): Line {
    const kept = this.#laidOut[line - this.#firstLaidOut];
    if (kept && Math.abs(kept.frames[0].start - start) < 1e-4) return kept;
    const { lanes, itemSpacing, crossStart } = this.#sizer;
    const laid: Line = { size: this.#sizeLine(line), frames: [], isFinal: !this.#env.fitsCross };
    const laneSize = this.#laneSize;
    const end = this.#breaks.firstOf(line + 1);
    const free = line ? 0 : this.#breaks.lead * (laneSize + itemSpacing);
    for (let item = this.#breaks.firstOf(line), cross = crossStart + free; item < end; item++) {
      const itemSize = this.#sizer.sizeOf(item);
      const measuresMain = Number.isNaN(itemSize.main);
      const measuresCross = Number.isNaN(itemSize.cross);
      const main = measuresMain ? itemSize.measuredMain : itemSize.main;
      const crossSize = measuresCross ? laneSize : itemSize.cross;
      const size = main >= 0 ? main : laid.size;
      laid.isFinal &&= main >= 0;
      const frame = { item, start, size, cross, crossSize, measuresMain, measuresCross };
      if (this.#isEqual) this.#equalize(frame, laid.size);
      laid.frames.push(frame);
      cross += lanes
        ? this.#sizer.spanOf(item) * (laneSize + itemSpacing)
        : crossSize + itemSpacing;
    }
    return laid;
  }

  /** The tallest cell keeps its own height, so that the view notices when that shrinks. */
  #equalize(frame: Frame, lineSize: number): void {
    const { axis, fitsCross } = this.#env;
    if (!axis.horizontal) {
      if (frame.measuresMain && frame.size < lineSize - FIT_TOLERANCE) frame.stretch = lineSize;
      frame.size = lineSize;
    } else if (fitsCross) {
      const thickest = this.#thickestMeasured;
      const isTallest = thickest?.item === frame.item && thickest.cross >= this.#thickestDeclared;
      frame.crossSize = this.#laneSize;
      if (frame.measuresCross && !isTallest) frame.stretch = frame.crossSize;
    }
  }

  #sizeLine(line: number): number {
    const lines = this.#lines;
    const end = this.#breaks.firstOf(line + 1);
    let longest = 0;
    let isComplete = true;
    for (let item = this.#breaks.firstOf(line); item < end; item++) {
      const { main, cross, measuredMain } = this.#sizer.sizeOf(item);
      const size = main >= 0 ? main : measuredMain;
      if (size >= 0) longest = Math.max(longest, size);
      else isComplete = false;
      if (cross > this.#thickestDeclared) this.#thickestDeclared = cross;
      if (this.#breaks.notice(cross)) this.#laidOut = [];
    }
    if (isComplete) {
      lines.set(line, longest);
      return longest;
    }
    const stored = lines.get(line);
    const guess = stored >= 0 ? stored : lines.estimate;
    if (longest > guess) lines.set(line, longest);
    return Math.max(longest, guess);
  }

  /** Sizes the first lines, and tells whether that contradicts what was stored for them. */
  #sample(): boolean {
    const count = this.#items.length;
    const limit = count <= SHORT_SECTION ? count : SAMPLE;
    let contradicts = false;
    for (let item = 0; item < limit; item++) this.#breaks.notice(this.#sizer.sizeOf(item).cross);
    for (let line = 0; this.#breaks.firstOf(line) < limit; line++) {
      const stored = this.#lines.get(line);
      if (this.#sizeLine(line) !== stored && stored >= 0) contradicts = true;
    }
    return contradicts;
  }

  #forgetSizes(): void {
    this.#lines.clear();
    this.#samplesAtLastEstimate = 0;
  }

  /** A new estimate moves everything, so it waits until the evidence has doubled. */
  #reviseEstimate(): void {
    const lines = this.#lines;
    if (lines.samples <= 2 * this.#samplesAtLastEstimate) return;
    const isFarOff = Math.abs(lines.mean - lines.estimate) > lines.estimate / 20;
    if (isFarOff || !this.#samplesAtLastEstimate) lines.estimate = lines.mean;
    this.#samplesAtLastEstimate = lines.samples;
  }
}
