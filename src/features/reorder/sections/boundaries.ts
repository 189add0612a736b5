// Where sections meet. A spot there has the item `HEADER`, and is before or after its whole section.
import type { Collection } from '../../../core/feature.js';
import { HEADER } from '../../../layout/types.js';
import type { Viewport } from '../../../viewport/types.js';
import type { Point } from '../geometry.js';
import { placeIn, sectionAt, type Hit } from '../hit-test.js';
import type { Spot } from '../model/spot.js';

export function spotBeside(section: number, isAfter: boolean): Spot {
  return { section, item: HEADER, isAfter };
}

/** Where a spot is in the view's content. */
export function offsetOf({ layout, sections }: Viewport, { section, isAfter }: Spot): number {
  const { extent } = layout.box(section);
  const lap = sections.find(({ box }) => box.index === section)?.lap;
  return layout.startOf(section, lap) + (isAfter ? extent : 0);
}

/** The end of a section that a point is nearer to. Of a long one, only what is on screen counts. */
export function hitBoundary({ root, shownModel }: Collection, point: Point): Hit | undefined {
  const { layout, offset, port } = root;
  const place = placeIn(root, point);
  const live = sectionAt(root, place);
  if (!live) return undefined;
  if (place.main > layout.extent && !layout.circle) {
    return { spot: spotBeside(shownModel.sections.length - 1, true) };
  }
  const { index, extent, items, stickySize } = live.box;
  const start = layout.startOf(index, live.lap);
  const middle =
    extent > port.size
      ? (Math.max(start, offset) + Math.min(start + extent, offset + port.size)) / 2
      : start + extent / 2;
  // All of a header stands for the start of its section, unless there is nothing else to point at.
  const headerSize = layout.frameOf(index, HEADER, live.lap).size;
  const headerEnd = items.length ? Math.max(start + headerSize, offset + stickySize) : start;
  return { spot: spotBeside(index, place.main > Math.max(middle, headerEnd)) };
}

/** How far a scroll can go with no end of a section coming within a screen of the view. */
export function emptyStretch({ root }: Collection, isForward: boolean): number {
  const { layout, offset, port } = root;
  const live = sectionAt(root, { main: offset + port.size / 2, cross: 0 });
  if (!live) return 0;
  const start = layout.startOf(live.box.index, live.lap);
  const [behind, ahead] = [offset - start, start + live.box.extent - offset - port.size];
  return behind < 0 || ahead < 0 ? 0 : Math.max(0, (isForward ? ahead : behind) - port.size);
}
