// How far the screen is from the edges of a feed, in pixels.
import { modulo } from '../../layout/math.js';
import { frameFor } from '../../viewport/goals.js';
import type { Screen } from '../../viewport/types.js';
import type { Feed } from './feed.js';
import type { Side } from './page-book.js';
import { edgeOfPages } from './page-edits.js';

/** To where the content ends on one side. It is negative above the start of the feed. */
export function gapTo({ root, port }: Screen, feed: Feed, side: Side): number {
  const { layout, offset } = root;
  if (side === 'previous') return offset - layout.startOf(feed.start);
  const place = layout.period ? modulo(offset, layout.period) : Math.max(0, offset);
  return layout.extent - place - port.size;
}

/** To the nearest item of the outermost page on one side. */
export function gapToOutermost({ root, port, shownModel }: Screen, feed: Feed, side: Side): number {
  const { isIn, has } = feed.outermost(side);
  const gaps = shownModel.sections.map((section, index) => {
    const item = isIn(section) ? edgeOfPages(section, has, side === 'previous') : -1;
    if (item < 0) return Infinity;
    const { start, size } = frameFor(root.layout, { section: index, item });
    return side === 'next' ? start - root.offset - port.size : root.offset - start - size;
  });
  return Math.min(...gaps);
}
