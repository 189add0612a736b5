import type { Collection } from '../../core/feature.js';
import { clamp } from '../../layout/math.js';
import { FOOTER, HEADER, type Frame } from '../../layout/types.js';
import { scaleOf } from '../../viewport/dom.js';
import type { LiveSection, Viewport } from '../../viewport/types.js';
import { isMasonry, isSideBySide, nearest, type Point } from './geometry.js';
import { spotAt, type Spot } from './model/spot.js';

/** A place in a viewport's content, along and across its axis. */
interface Place {
  main: number;
  cross: number;
}

export interface Hit {
  spot: Spot;
  /** The rail under the point, if there is one. */
  rail?: Viewport;
}

/** The spot nearest to a point. It goes by the layout, since the cells may be on their way there. */
export function hitTest(collection: Collection, point: Point): Hit | undefined {
  const { root, shownModel } = collection;
  const { sections } = shownModel;
  if (!sections.length) return undefined;
  const place = placeIn(root, point);
  const edge = (section: number, item: number): Hit => ({
    spot: spotAt(sections, { section, item }),
  });
  const live = sectionAt(root, place);
  const last = sections.length - 1;
  // A section with no items and no header has no size, so the room after the content stands for it.
  const isPastEnd = place.main > root.layout.extent && !root.layout.circle;
  if (!live || isPastEnd) return edge(last, Infinity);

  const { index } = live.box;
  // Under a stuck header, the spot could not be seen.
  if (live.box.stickySize) place.main = Math.max(place.main, root.offset + live.box.stickySize);
  const header = live.frames.find(({ item }) => item === HEADER);
  const footer = live.frames.find(({ item }) => item === FOOTER);
  if (header && place.main < header.start + header.size) return edge(index, 0);
  if (footer && place.main >= footer.start) return edge(index, Infinity);

  const rail = live.rail?.viewport;
  const inRail = rail && placeIn(rail, point);
  const railSection = inRail && sectionAt(rail, inRail);
  const spot = railSection ? spotIn(railSection, inRail) : spotIn(live, place);
  return spot ? { spot, rail } : edge(index, 0);
}

export function placeIn({ port, position }: Viewport, { x, y }: Point): Place {
  const box = port.dom.content.getBoundingClientRect();
  const scale = scaleOf(port.dom.frame);
  const inline = (port.rtl ? box.right - x : x - box.left) / scale;
  const block = (y - box.top) / scale;
  const [main, cross] = port.axis.horizontal ? [inline, block] : [block, inline];
  return { main: main + position.shift, cross };
}

function distanceTo(value: number, start: number, size: number): number {
  return Math.abs(value - clamp(value, start, start + size));
}

export function sectionAt(
  { sections, layout }: Viewport,
  { main }: Place,
): LiveSection | undefined {
  return nearest(sections, ({ box, lap }) =>
    distanceTo(main, layout.startOf(box.index, lap), box.extent),
  );
}

function spotIn(live: LiveSection, { main, cross }: Place): Spot | undefined {
  const { box, frames } = live;
  const { env } = live.viewport.layout;
  const items = frames.filter(({ item }) => item >= 0);
  const lineSizes = new Map<number, number>();
  for (const { start, size } of items) {
    lineSizes.set(start, Math.max(size, lineSizes.get(start) ?? 0));
  }
  // A mosaic has no lines. Masonry is searched by lane first, and anything else by line first.
  const cost = box.options.group
    ? (frame: Frame): number =>
        distanceTo(cross, frame.cross, frame.crossSize) + distanceTo(main, frame.start, frame.size)
    : isMasonry(box, env)
      ? (frame: Frame): number =>
          distanceTo(cross, frame.cross, frame.crossSize) * 1e4 +
          distanceTo(main, frame.start, frame.size)
      : (frame: Frame): number =>
          distanceTo(main, frame.start, lineSizes.get(frame.start)!) * 1e4 +
          distanceTo(cross, frame.cross, frame.crossSize);
  const frame = nearest(items, cost);
  if (!frame) return undefined;
  const shareTowards = (isAfter: boolean): number =>
    isSideBySide(frame, isAfter, items, box, env)
      ? (cross - frame.cross) / frame.crossSize
      : (main - frame.start) / frame.size;
  // In a mosaic the two sides may be at right angles, and then a diagonal divides them.
  const isAfter = shareTowards(false) + shareTowards(true) > 1;
  return { section: live.outerBox.index, item: frame.item, isAfter };
}
