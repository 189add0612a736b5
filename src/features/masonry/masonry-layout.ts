import { ItemSizer } from '../../layout/item-sizer.js';
import { clamp, firstWhere } from '../../layout/math.js';
import {
  DEFAULT_ESTIMATE,
  EMPTY,
  type Frame,
  type ItemsLayout,
  type LayoutEnvironment,
  type Measurement,
} from '../../layout/types.js';
import { ItemList } from '../../model/item-list.js';
import type { SectionLayout } from '../../model/types.js';

const SAMPLE = 256;

/**
 * Each item goes to the shortest lane. That depends on every item before it, so items are placed
 * in order, only as far as needed. An item that was on screen never changes lane when another grows.
 */
export class MasonryLayout implements ItemsLayout {
  readonly arrangement = 'lanes';
  readonly crossExtent = 0;
  #items = ItemList.empty;
  #sizer!: ItemSizer;
  #env: LayoutEnvironment | undefined;
  #firstGuess = DEFAULT_ESTIMATE;
  // One entry per placed item.
  readonly #starts: number[] = [];
  readonly #sizes: number[] = [];
  readonly #laneOf: number[] = [];
  /** The items of each lane, in order. */
  #lanes: number[][] = [];
  #measured = new Map<number, number>();
  #knownSum = 0;
  #knownCount = 0;
  #middleOfScreen = 0;

  get extent(): number {
    const { lineSpacing, lanes } = this.#sizer;
    const unplaced = this.#items.length - this.#starts.length;
    const end = Math.max(...this.#lanes.map((lane) => this.#nextStart(lane)));
    return Math.max(0, end + (unplaced / lanes) * (this.#estimate + lineSpacing) - lineSpacing);
  }

  get #estimate(): number {
    return this.#knownCount ? this.#knownSum / this.#knownCount : this.#firstGuess;
  }

  update(items: ItemList, options: SectionLayout, env: LayoutEnvironment): void {
    const previousItems = this.#items;
    const previous = this.#sizer as ItemSizer | undefined;
    const sizer = new ItemSizer(items, options, env);
    this.#items = items;
    this.#sizer = sizer;
    this.#firstGuess = options.estimatedSize ?? DEFAULT_ESTIMATE;
    if (
      previous?.lanes === sizer.lanes &&
      previous.laneSize === sizer.laneSize &&
      previous.lineSpacing === sizer.lineSpacing
    ) {
      this.#carryOver(previousItems, env === this.#env);
    } else {
      this.#lanes = Array.from({ length: sizer.lanes }, () => []);
      this.#unplaceFrom(0);
      this.#measured.clear();
      this.#knownSum = this.#knownCount = 0;
    }
    this.#env = env;
    this.#placeThrough(Math.min(items.length, SAMPLE) - 1);
  }

  frameOf(item: number, origin: number): Frame {
    this.#placeThrough(item);
    const { laneSize, itemSpacing, crossStart } = this.#sizer;
    const { main, cross } = this.#sizer.sizeOf(item);
    return {
      item,
      start: origin + this.#starts[item],
      size: this.#sizes[item],
      cross: crossStart + this.#laneOf[item] * (laneSize + itemSpacing),
      crossSize: cross,
      measuresMain: Number.isNaN(main),
      measuresCross: false,
    };
  }

  collect(rangeStart: number, rangeEnd: number, origin: number): Frame[] {
    const [from, to] = [rangeStart - origin, rangeEnd - origin];
    const starts = this.#starts;
    this.#middleOfScreen = (from + to) / 2;
    while (starts.length < this.#items.length && !(starts.at(-1)! >= to)) {
      this.#placeThrough(starts.length);
    }
    const frames: Frame[] = [];
    for (const lane of this.#lanes) {
      let i = firstWhere(lane.length, (at) => this.#endOf(lane[at]) >= from);
      for (; i < lane.length && starts[lane[i]] < to; i++) {
        const item = lane[i];
        if (this.#sizes[item] >= EMPTY || this.#measured.has(item)) {
          frames.push(this.frameOf(item, origin));
        }
      }
    }
    return frames.sort((a, b) => a.item - b.item);
  }

  setMeasured(measurements: readonly Measurement[]): void {
    const seen = measurements.filter(({ item }) => this.#measured.has(item));
    const lastSeen = Math.max(-1, ...seen.map(({ item }) => item));
    for (const { item, main } of measurements) {
      const isNew = !this.#measured.has(item);
      if (isNew) this.#learn(main);
      this.#measured.set(item, main);
      if (item >= this.#starts.length) continue;
      const growth = main - this.#sizes[item];
      if (item > lastSeen) this.#unplaceFrom(item);
      else if (growth) this.#grow(item, growth, isNew);
    }
  }

  /** Keeps the places of the leading items that are unchanged, and all measured sizes by id. */
  #carryOver(previousItems: ItemList, trustsSizes: boolean): void {
    const items = this.#items;
    const limit = Math.min(this.#starts.length, items.length);
    let kept = trustsSizes ? items.commonPrefix(previousItems, limit) : 0;
    for (; kept < limit && items.idAt(kept) === previousItems.idAt(kept); kept++) {
      const { main } = this.#sizer.ask(kept);
      if (main >= 0 && main !== this.#sizes[kept]) break;
    }
    const reach = this.#starts.length + Math.max(0, items.length - previousItems.length);
    const sizeById = new Map<unknown, number>();
    for (const [item, size] of this.#measured) {
      if (item < kept) continue;
      sizeById.set(previousItems.idAt(item), size);
      this.#measured.delete(item);
    }
    for (let item = kept; sizeById.size && item < Math.min(reach, items.length); item++) {
      const size = sizeById.get(items.idAt(item));
      if (size !== undefined) this.#measured.set(item, size);
    }
    this.#unplaceFrom(kept);
  }

  #placeThrough(last: number): void {
    for (let item = this.#starts.length; item <= last; item++) {
      let shortest = 0;
      let start = Infinity;
      this.#lanes.forEach((lane, index) => {
        const next = this.#nextStart(lane);
        if (next < start - 0.01) [shortest, start] = [index, next];
      });
      const { main } = this.#sizer.ask(item);
      if (main >= 0) this.#learn(main);
      this.#starts.push(start);
      this.#sizes.push(main >= 0 ? main : (this.#measured.get(item) ?? this.#estimate));
      this.#laneOf.push(shortest);
      this.#lanes[shortest].push(item);
    }
  }

  #unplaceFrom(item: number): void {
    this.#starts.length = this.#sizes.length = this.#laneOf.length = item;
    for (const lane of this.#lanes) lane.length = firstWhere(lane.length, (i) => lane[i] >= item);
  }

  #grow(item: number, growth: number, isNew: boolean): void {
    const starts = this.#starts;
    const lane = this.#lanes[this.#laneOf[item]];
    let position = firstWhere(lane.length, (i) => lane[i] >= item);
    let push = growth;
    this.#sizes[item] += growth;
    if (isNew && starts[item] < this.#middleOfScreen) {
      // Met while scrolling back: it grows upwards, into items whose size is still a guess.
      starts[item] -= growth;
      while (--position >= 0 && push) {
        push -= this.#shrinkGuess(lane[position], push);
        starts[lane[position]] -= push;
      }
    }
    while (push && ++position < lane.length) starts[lane[position]] += push;
  }

  /** Returns how much of `amount` the item could give up. */
  #shrinkGuess(item: number, amount: number): number {
    if (this.#measured.has(item) || this.#sizer.sizeOf(item).main >= 0) return 0;
    const size = this.#sizes[item];
    const taken = clamp(amount, size - this.#estimate * 1.5, size - this.#estimate / 2);
    this.#sizes[item] = size - taken;
    return taken;
  }

  #learn(size: number): void {
    if (size < EMPTY) return;
    this.#knownSum += size;
    this.#knownCount++;
  }

  #endOf(item: number): number {
    return this.#starts[item] + this.#sizes[item];
  }

  #nextStart(lane: number[]): number {
    return lane.length ? this.#endOf(lane.at(-1)!) + this.#sizer.lineSpacing : 0;
  }
}
