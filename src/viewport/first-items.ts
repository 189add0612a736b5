// Which items get a cell where there is no layout.
import { bandOf, type Slice } from '../layout/collection-layout.js';
import { EMPTY, FOOTER, HEADER, RAIL } from '../layout/types.js';
import type { Viewport } from './types.js';

/** `initialCount` items of each section: its first, or else those that the view was scrolled to. */
export function collectFirstItems({ layout, offset, screen }: Viewport): Slice[] {
  const count = screen.settings.initialCount;
  const [current] = layout.collect(offset + EMPTY, offset + 1);
  return layout.sections.map((_, index) => {
    const box = layout.box(index);
    const { length } = box.items;
    const reached =
      (box === current?.box && current.frames.find(({ item }) => item >= 0)?.item) || 0;
    const first = reached < count ? 0 : Math.min(reached, length - count);
    const items = Array.from({ length: Math.min(count, length) }, (_, i) => first + i);
    const parts = [
      ...(box.infoAt(HEADER) && !layout.env.inRail ? [HEADER] : []),
      ...(length && bandOf(box) ? [RAIL] : items),
      ...(box.infoAt(FOOTER) && !layout.env.inRail ? [FOOTER] : []),
    ];
    return { box, lap: 0, frames: parts.map((item) => layout.frameOf(index, item)) };
  });
}
