import { bandOf, type CollectionLayout } from '../layout/collection-layout.js';
import { EMPTY, HEADER, RAIL, WHOLE, type Frame } from '../layout/types.js';
import { ItemHandle } from '../model/item-handle.js';
import type { IndexPath } from '../model/types.js';
import type { Goal } from './move.js';
import type { LiveSection, Viewport } from './types.js';

export type Alignment = 'start' | 'center' | 'end' | 'nearest';

/** The frame to scroll to for an item: its own, its rail's, or its collapsed section's header. */
export function frameFor(layout: CollectionLayout, { section, item }: IndexPath, lap = 0): Frame {
  const box = layout.box(section);
  const part = item < 0 || !box.items.length ? HEADER : bandOf(box) ? RAIL : item;
  return layout.frameOf(section, part, lap);
}

/** Brings an item into view, clear of its sticky header and `margin` pixels from the edge. */
export function itemGoal(
  viewport: Viewport,
  handle: ItemHandle,
  align: Alignment,
  margin = 0,
): Goal {
  const { layout, port } = viewport;
  // Decided once, or a glide would give up as soon as the item came into view.
  let edge: Alignment | undefined = align === 'nearest' ? undefined : align;
  return () => {
    const path = handle.find(layout.sections);
    if (!path) return NaN;
    const frame = frameFor(layout, path);
    const { start } = frame;
    const size = path.item === WHOLE ? layout.box(path.section).extent : frame.size;
    const covered = path.item < 0 ? 0 : layout.box(path.section).stickySize;
    const atStart = start - covered - margin;
    const atEnd = start + size - port.size + margin;
    if (!edge) {
      const offset = viewport.restingOffset();
      if (offset > Math.max(atStart, atEnd)) edge = atStart > atEnd ? 'start' : 'end';
      else if (offset < Math.min(atStart, atEnd)) edge = atStart > atEnd ? 'end' : 'start';
      else return NaN;
    }
    if (edge === 'center') return (atStart + atEnd) / 2 - margin;
    return edge === 'start' ? atStart : atEnd;
  };
}

/** Puts an item `distance` pixels after the start of the viewport. */
export function placeGoal(layout: CollectionLayout, handle: ItemHandle, distance: number): Goal {
  return () => {
    const path = handle.find(layout.sections);
    if (!path) return NaN;
    const { item, start, size } = frameFor(layout, path);
    // An item that is smaller now, as before its image loads, must still be the one on screen.
    const isPassed = item >= 0 && -distance >= size;
    return isPassed ? start + Math.max(0, size - 1) : start - distance;
  };
}

/** The first item or rail on screen, or failing that the first header or footer. */
export function firstVisible(viewport: Viewport): [LiveSection, Frame] | undefined {
  const visible = viewport.sections.flatMap((section) =>
    section.frames
      .filter((frame) => viewport.shows(frame.start, frame.size) && frame.size >= EMPTY)
      .map((frame): [LiveSection, Frame] => [section, frame]),
  );
  return visible.find(([, { item }]) => item >= 0 || item === RAIL) ?? visible[0];
}

/** A goal that leads back to what is on screen now. Undefined at the start, which needs none. */
export function bookmark(viewport: Viewport): Goal | undefined {
  const [section, frame] = firstVisible(viewport) ?? [];
  if (!section || !frame || viewport.offset <= viewport.map.min) return undefined;
  const handle = new ItemHandle(viewport.shownSections, {
    section: section.shownIndex,
    item: frame.item,
  });
  return placeGoal(viewport.layout, handle, frame.start - viewport.offset);
}
