import { toAxisInsets, toSize } from '../../layout/axis.js';
import { clamp, modulo } from '../../layout/math.js';
import type { Frame, ItemsLayout, LayoutEnvironment, LayoutRoom } from '../../layout/types.js';
import type { ItemList } from '../../model/item-list.js';
import { stateOf, type Section } from '../../model/section.js';
import type { SectionLayout } from '../../model/types.js';
import { lengthOf, tilesOf } from './pattern.js';

interface Slot {
  readonly start: number;
  readonly size: number;
  readonly cross: number;
  readonly crossSize: number;
}

/** Repeats a pattern along the scroll axis. An item's frame is arithmetic, however many there are. */
export class GroupLayout implements ItemsLayout {
  readonly arrangement = 'tiles';
  extent = 0;
  crossExtent = 0;
  spacing = 0;
  #slots: Slot[] = [];
  #count = 0;
  /** From the start of one repeat to that of the next. */
  #pitch = 1;
  /** The slots of the first repeat that are left free, for items of pages that are not there. */
  #lead = 0;
  /** So that a scroll places only the cells that are new. */
  #frames = new Map<number, Frame>();

  get perLine(): number {
    return this.#slots.length;
  }

  update(
    items: ItemList,
    options: SectionLayout,
    env: LayoutEnvironment,
    _shift: number,
    section?: Section,
  ): void {
    this.arrange(items.length, options, env, section && stateOf(section).lead);
  }

  arrange(
    count: number,
    options: SectionLayout,
    { axis, viewport, inRail, fitsCross }: LayoutRoom,
    lead = 0,
  ): void {
    const group = options.group!;
    const inset = toAxisInsets(axis, options.inset);
    const mainRoom = Math.max(1, viewport[axis.main] - inset.before - inset.after);
    const crossRoom = Math.max(1, viewport[axis.cross] - inset.crossBefore - inset.crossAfter);
    const main = Math.max(1, lengthOf(group[axis.main], mainRoom) ?? mainRoom);
    const cross = Math.min(
      lengthOf(group[axis.cross], crossRoom) ?? crossRoom,
      fitsCross ? Infinity : crossRoom,
    );
    const crossStart = inRail ? 0 : inset.crossBefore;
    this.#slots = tilesOf(group, { x: 0, y: 0, ...toSize(axis, main, cross) }).map((tile) => ({
      start: axis.horizontal ? tile.x : tile.y,
      size: tile[axis.main],
      cross: crossStart + (axis.horizontal ? tile.y : tile.x),
      crossSize: tile[axis.cross],
    }));
    this.spacing = options.lineSpacing ?? (axis.horizontal ? options.itemSpacing : undefined) ?? 0;
    this.#pitch = main + this.spacing;
    this.#count = count;
    this.#lead = modulo(lead, this.perLine);
    this.#frames = new Map();
    this.crossExtent = cross;
    const last = count + this.#lead - 1;
    const used = this.#slots.slice(0, (last % this.perLine) + 1);
    const end =
      used.length === this.perLine
        ? main
        : Math.max(...used.map(({ start, size }) => start + size));
    this.extent = count && Math.floor(last / this.perLine) * this.#pitch + end;
  }

  frameOf(item: number, origin: number): Frame {
    const place = item + this.#lead;
    const slot = this.#slots[place % this.perLine];
    const start = origin + Math.floor(place / this.perLine) * this.#pitch + slot.start;
    const kept = this.#frames.get(item);
    return kept?.start === start
      ? kept
      : { ...slot, item, start, measuresMain: false, measuresCross: false };
  }

  collect(from: number, to: number, origin: number): Frame[] {
    const firstOf = (repeat: number): number =>
      clamp(repeat * this.perLine - this.#lead, 0, this.#count);
    const end = firstOf(Math.ceil((to - origin) / this.#pitch));
    const frames: Frame[] = [];
    for (let item = firstOf(Math.floor((from - origin) / this.#pitch)); item < end; item++) {
      const frame = this.frameOf(item, origin);
      if (frame.start < to && frame.start + frame.size >= from) frames.push(frame);
    }
    this.#frames = new Map(frames.map((frame) => [frame.item, frame]));
    return frames;
  }

  setMeasured(): void {
    // The pattern gives every size.
  }
}
