import type { Collection } from '../../../core/feature.js';
import { bandOf, type CollectionLayout } from '../../../layout/collection-layout.js';
import type { Frame } from '../../../layout/types.js';
import { shownCount } from '../../../model/flat-index.js';
import type { IndexPath } from '../../../model/types.js';
import type { ScrollPort } from '../../../viewport/scroll-port.js';
import { isInRow, isMasonry, nearest } from '../geometry.js';
import type { TrackedItems } from '../model/tracked-items.js';

type Direction = 1 | -1;

export interface Step {
  direction: Direction;
  /** Along the view's scroll axis, and not across it. */
  isAlong: boolean;
  isPage: boolean;
}

/** Which way an arrow or a page key goes. */
export function stepOf(key: string, port: ScrollPort): Step | undefined {
  const [, kind, way] = /^(Arrow|Page)(Up|Down|Left|Right)$/.exec(key) ?? [];
  if (!kind) return undefined;
  const isHorizontal = way === 'Left' || way === 'Right';
  return {
    direction: way === 'Down' || way === (port.rtl ? 'Left' : 'Right') ? 1 : -1,
    isAlong: kind === 'Page' || isHorizontal === port.axis.horizontal,
    isPage: kind === 'Page',
  };
}

/** An item's frame and those around it, in the layout that places it: the view's or its rail's. */
interface Surroundings {
  frame: Frame;
  others: Frame[];
  isMasonry: boolean;
  isInRow: boolean;
}

/**
 * Where a key takes the destination of a move. A destination is the final index of the first item,
 * so the item that has this index now shows where on screen it is.
 */
export class KeySteps {
  readonly #collection: Collection;
  readonly #items: TrackedItems;

  constructor(collection: Collection, items: TrackedItems) {
    this.#collection = collection;
    this.#items = items;
  }

  /** Undefined for a key that is not a move. At an edge, the destination stays as it is. */
  after(to: IndexPath, key: string): IndexPath | undefined {
    const { port, shownModel } = this.#collection;
    const last = shownModel.sections.length - 1;
    if (key === 'Home') return this.#edge(0, -1);
    if (key === 'End') return this.#edge(last, 1);
    const step = stepOf(key, port);
    if (!step) return undefined;
    const { direction, isAlong, isPage } = step;
    const rail = bandOf(this.#collection.root.layout.box(to.section));

    if (!shownCount(shownModel.sections[to.section])) {
      return isAlong ? (this.#enter(to.section + direction, direction) ?? to) : to;
    }
    if (rail) return this.#inRail(to, rail.layout, isAlong, direction);
    return isAlong
      ? this.#along(to, direction, isPage ? port.size : 0)
      : this.#across(to, direction);
  }

  #along(to: IndexPath, direction: Direction, distance: number): IndexPath {
    const near = this.#look(this.#collection.root.layout, to.section, to);
    const next = this.#nextLine(to, near, direction, distance);
    if (next) return next;
    const edge = this.#edge(to.section, direction);
    // In a list, the end of a section that the items are new to is one more line.
    if (!near.isInRow && !near.isMasonry && edge.item !== to.item) return edge;
    return this.#enter(to.section + direction, direction, middleOf(near.frame)) ?? edge;
  }

  #across(to: IndexPath, direction: Direction): IndexPath {
    const near = this.#look(this.#collection.root.layout, to.section, to);
    const { frame } = near;
    if (near.isMasonry) {
      const middle = ({ start, size }: Frame): number => start + size / 2;
      const beside = nearest(
        near.others.filter(({ cross }) => (cross - frame.cross) * direction > 0),
        (other) =>
          Math.abs(other.cross - frame.cross) * 1e4 + Math.abs(middle(other) - middle(frame)),
      );
      return beside ? this.#within(to.section, beside.item) : to;
    }
    if (!near.isInRow) return to;
    // Past the end of a line comes the next line, as in reading.
    const next = this.#within(to.section, to.item + direction);
    const section = to.section + direction;
    const leaves = next.item === to.item && this.#items.sections[section];
    return leaves ? this.#edge(section, direction > 0 ? -1 : 1) : next;
  }

  #inRail(
    to: IndexPath,
    layout: CollectionLayout,
    leaves: boolean,
    direction: Direction,
  ): IndexPath {
    const near = this.#look(layout, 0, to);
    if (!leaves) return this.#nextLine(to, near, direction, 0) ?? this.#edge(to.section, direction);
    const { frame } = near;
    const inColumn = near.others.find(
      ({ item, start }) => item === to.item + direction && start === frame.start,
    );
    const next = inColumn && this.#within(to.section, inColumn.item);
    if (next && next.item !== to.item) return next;
    const x = frame.start + frame.size / 2 - this.#railOffset(to.section);
    return this.#enter(to.section + direction, direction, x) ?? to;
  }

  /** The nearest place in the section that is at least a line, or about `distance`, further on. */
  #nextLine(
    to: IndexPath,
    near: Surroundings,
    direction: Direction,
    distance: number,
  ): IndexPath | undefined {
    const { frame } = near;
    // A destination past the last item has no frame, and borrows that of the last.
    const beyond = to.item - frame.item;
    if (beyond && direction < 0 && !near.isInRow && !distance) {
      return this.#within(to.section, frame.item);
    }
    const found = nearest(
      near.others.filter(
        ({ item, start, cross }) =>
          (item - frame.item) * direction > 0 &&
          start !== frame.start &&
          (!near.isMasonry || cross === frame.cross),
      ),
      (other) =>
        Math.abs(other.start - frame.start - direction * distance) * 1e4 +
        Math.abs(middleOf(other) - middleOf(frame)),
    );
    const next = found && this.#within(to.section, found.item + beyond);
    return next?.item === to.item ? undefined : next;
  }

  /** The place in a section that is met first when coming in a direction, nearest to `cross`. */
  #enter(section: number, direction: Direction, cross = 0): IndexPath | undefined {
    const { layout } = this.#collection.root;
    if (!layout.sections[section]) return undefined;
    const edge = this.#edge(section, direction > 0 ? -1 : 1);
    if (!shownCount(layout.sections[section])) return edge;
    const rail = bandOf(layout.box(section));
    if (rail) {
      const x = this.#railOffset(section) + cross;
      const frames = rail.layout
        .collect(x - 1, x + layout.env.viewport.width)
        .flatMap(({ frames }) => frames);
      return this.#within(section, frames[0]?.item ?? Infinity);
    }
    const { frame, others, isInRow } = this.#look(layout, section, edge);
    if (!isInRow) return edge;
    const line = others.filter(({ start }) => start === frame.start);
    const entry = nearest(line, (other) => Math.abs(middleOf(other) - cross));
    return this.#within(section, (entry ?? frame).item);
  }

  #look(layout: CollectionLayout, index: number, to: IndexPath): Surroundings {
    const box = layout.box(index);
    const item = Math.min(to.item, box.items.length - 1);
    const reach = layout.env.viewport[layout.env.axis.main];
    const { start, size } = layout.frameOf(index, item);
    const others = layout
      .collect(start - reach, start + size + reach)
      .flatMap((slice) => (slice.box === box && !slice.lap ? slice.frames : []))
      .filter((other) => other.item >= 0);
    // Asked again, as collecting may have moved it.
    const frame = layout.frameOf(index, item);
    return {
      frame,
      others,
      isMasonry: isMasonry(box, layout.env),
      isInRow: isInRow(frame, others, box, layout.env),
    };
  }

  #railOffset(section: number): number {
    return (
      this.#collection.viewports.find(({ owner }) => owner?.box.index === section)?.offset ?? 0
    );
  }

  #edge(section: number, direction: Direction): IndexPath {
    return this.#within(section, direction * Infinity);
  }

  /** A collapsed section takes items only at its end. */
  #within(section: number, item: number): IndexPath {
    const end = this.#items.countOthers(section);
    const { collapsed } = this.#items.sections[section];
    return { section, item: collapsed ? end : Math.max(0, Math.min(item, end)) };
  }
}

function middleOf({ cross, crossSize }: Frame): number {
  return cross + crossSize / 2;
}
