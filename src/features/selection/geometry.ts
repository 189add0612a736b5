import type { CollectionLayout } from '../../layout/collection-layout.js';
import { RAIL, type Frame } from '../../layout/types.js';
import { stepFrom } from '../../model/flat-index.js';
import type { IndexPath } from '../../model/types.js';

/** The search for the next line starts this long, and doubles while it finds only headers and gaps. */
const FIRST_REACH = 200;

type Found = IndexPath & { frame: Frame };

/**
 * The item in the next line along the scroll axis that is nearest to `cross`, or the next rail.
 * With `skip`, lines that start within that distance are passed over if there are further ones.
 */
export function neighbourAlong(
  layout: CollectionLayout,
  section: number,
  from: Frame,
  cross: number,
  direction: number,
  skip = 0,
): IndexPath | undefined {
  const isBeyond = ({ section: other, frame }: Found): boolean => {
    if (frame.item < 0 && frame.item !== RAIL) return false;
    if (other !== section) return (other - section) * direction > 0;
    if (layout.box(other).body.arrangement === 'tiles') {
      return gapBetween(from.start, from.size, frame.start, frame.size, direction) > -1;
    }
    // Masonry has no lines, so there the way is along the lane.
    const leavesLane = layout.box(other).body.arrangement === 'lanes' && frame.cross !== from.cross;
    return !leavesLane && (frame.item - from.item) * direction > 0 && frame.start !== from.start;
  };
  for (let reach = skip + from.size + FIRST_REACH; ; reach *= 2) {
    const [start, end] =
      direction > 0 ? [from.start, from.start + reach] : [from.start - reach, from.start];
    const slices = layout.collect(start, end);
    // Collecting may have sized items, and so moved the one that the search is from.
    Object.assign(from, layout.frameOf(section, from.item));
    const found = slices
      .flatMap(({ box, frames }) =>
        frames.map((frame) => ({ section: box.index, item: frame.item, frame })),
      )
      .filter(isBeyond);
    const wanted = from.start + direction * skip;
    const cost = ({ section: other, frame }: Found): number => {
      const aside = Math.abs(frame.cross + frame.crossSize / 2 - cross);
      // A wide item that lies straight ahead wins over a narrow one whose middle is nearer.
      const miss = Math.max(0, aside - frame.crossSize / 2);
      const along = Math.abs(frame.start - wanted);
      const { arrangement } = layout.box(other).body;
      if (arrangement === 'lanes') return along + aside * 10;
      if (arrangement !== 'tiles') return along * 1e4 + miss + aside / 1e4;
      const gap = Math.abs(
        gapBetween(from.start, from.size, frame.start, frame.size, direction) - skip,
      );
      return gap + miss * 10 + aside / 1e4;
    };
    const distance = ({ frame }: Found): number => Math.abs(frame.start - wanted);
    const [nearest] = found.sort((a, b) => distance(a) - distance(b));
    const rivals = found.filter((other) => other.section === nearest.section);
    if (found.length) return rivals.sort((a, b) => cost(a) - cost(b))[0];
    if (direction > 0 ? end > layout.extent : start < 0) return undefined;
  }
}

/** The item beside another. Past the end of a line comes the next line, as in reading. */
export function neighbourAcross(
  layout: CollectionLayout,
  from: IndexPath,
  direction: number,
): IndexPath | undefined {
  const frame = layout.frameOf(from.section, from.item);
  const box = layout.box(from.section);
  const others = layout
    .collect(frame.start, frame.start + frame.size)
    .flatMap((slice) => (slice.box === box ? slice.frames : []))
    .filter(({ item, cross }) => item >= 0 && cross !== frame.cross);
  if (box.body.arrangement === 'lanes') {
    const middle = frame.start + frame.size / 2;
    const cost = ({ cross, start, size }: Frame): number =>
      Math.abs(cross - frame.cross) * 1e4 + Math.abs(start + size / 2 - middle);
    const [nearest] = others
      .filter(({ cross }) => (cross - frame.cross) * direction > 0)
      .sort((a, b) => cost(a) - cost(b));
    return nearest && { section: from.section, item: nearest.item };
  }
  if (box.body.arrangement === 'tiles') {
    const gap = ({ cross, crossSize }: Frame): number =>
      gapBetween(frame.cross, frame.crossSize, cross, crossSize, direction);
    const isLevel = ({ start, size }: Frame): boolean =>
      start < frame.start + frame.size - 1 && start + size > frame.start + 1;
    const [nearest] = others
      .filter((other) => gap(other) > -1 && isLevel(other))
      .sort((a, b) => gap(a) - gap(b) || a.start - b.start);
    if (nearest) return { section: from.section, item: nearest.item };
  }
  const isSingleFile = !others.length && box.lines?.perLine === 1;
  return isSingleFile ? undefined : stepFrom(layout.sections, from, direction);
}

/** The space from one stretch to another that lies in a direction from it. Negative if it does not. */
function gapBetween(
  start: number,
  size: number,
  other: number,
  otherSize: number,
  direction: number,
): number {
  return direction > 0 ? other - start - size : start - other - otherSize;
}
