import { bandOf, type CollectionLayout, type Slice } from '../layout/collection-layout.js';
import { EMPTY, HEADER, RAIL, readingRank, type Frame } from '../layout/types.js';
import type { Goal } from './move.js';

/** The `item` of a frame whose item an update took away. */
export const LOST = -4;

interface Landmark {
  slice: Slice;
  frame: Frame;
}

/**
 * A goal that keeps the first visible, surviving item where it is on screen.
 * The frames of `slices` hold the old places and the new indexes.
 */
export function anchorIn(
  layout: CollectionLayout,
  slices: readonly Slice[],
  offset: number,
  viewSize: number,
  reach: number,
): Goal | undefined {
  const marks: Landmark[] = [];
  for (const slice of slices) {
    if (slice.box.index < 0) continue;
    const isFolding =
      layout.sections[slice.box.index].collapsed &&
      slice.frames.some(({ item, start, size }) => item === LOST && start + size > offset);
    for (const frame of slice.frames) {
      if (frame.item === HEADER && isFolding && slice.box.stickySize && frame.start < offset) {
        // The user collapsed the section by its stuck header, which should stay under the pointer.
        marks.push({ slice, frame: { ...frame, start: offset } });
      } else if (frame.item !== LOST && frame.start < offset + viewSize + reach) {
        if (frame.start + frame.size > offset - reach) marks.push({ slice, frame });
      }
    }
  }

  const isAhead = ({ slice, frame }: Landmark): boolean => !isBehind(slice, frame, offset);
  const mark =
    marks.find((mark, i) => isAhead(mark) && !leadsItems(marks, i) && !hasMovedAway(marks, i)) ??
    marks.find(isAhead) ??
    marks.at(-1);
  return mark && holdStill(layout, mark.slice, mark.frame, offset);
}

/** The same, when no update has moved or taken any item. */
export function quickAnchorIn(
  layout: CollectionLayout,
  slices: readonly Slice[],
  offset: number,
  reach: number,
): Goal | undefined {
  for (const slice of slices) {
    for (const frame of slice.frames) {
      if (isBehind(slice, frame, offset)) continue;
      return frame.start < offset + reach ? holdStill(layout, slice, frame, offset) : undefined;
    }
  }
  return undefined;
}

/** Scrolled out of view, or under its sticky header. */
function isBehind({ box }: Slice, { item, start, size }: Frame, offset: number): boolean {
  return start + size <= offset + EMPTY + (item === HEADER ? 0 : box.stickySize);
}

function holdStill(
  layout: CollectionLayout,
  { box, lap }: Slice,
  { item, start }: Frame,
  offset: number,
): Goal {
  return () => {
    // A responsive layout may have turned a rail into a grid.
    const isNoLongerRail = item === RAIL && !bandOf(layout.box(box.index));
    return layout.frameOf(box.index, isNoLongerRail ? 0 : item, lap).start - start + offset;
  };
}

/** A header gives way to its items, so that what is prepended to them does not push them down. */
function leadsItems(marks: Landmark[], i: number): boolean {
  const next = marks[i + 1] as Landmark | undefined;
  return marks[i].frame.item === HEADER && next?.slice === marks[i].slice && next.frame.item >= 0;
}

/** An item that left its neighbours must not take the reader with it. */
function hasMovedAway(marks: Landmark[], i: number): boolean {
  const before = marks.slice(Math.max(0, i - 2), i);
  const after = marks.slice(i + 1, i + 3);
  return (
    (before.length > 0 && before.every((other) => follows(other, marks[i]))) ||
    (after.length > 0 && after.every((other) => follows(marks[i], other)))
  );
}

function follows(a: Landmark, b: Landmark): boolean {
  const bySection = a.slice.lap - b.slice.lap || a.slice.box.index - b.slice.box.index;
  return (bySection || readingRank(a.frame) - readingRank(b.frame)) > 0;
}
