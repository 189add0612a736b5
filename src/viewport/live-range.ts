import { HAS_NO_LAYOUT } from '../cells/no-layout.js';
import { bandOf, type Slice } from '../layout/collection-layout.js';
import { clamp } from '../layout/math.js';
import { FOOTER, HEADER, RAIL, readingRank } from '../layout/types.js';
import { collectFirstItems } from './first-items.js';
import type { ItemRange, LiveCell, Viewport } from './types.js';

/** More than any screen can use. Sizes of a fraction of a pixel must not hang the page. */
const MOST_CELLS = 20_000;

const LEAD_STEPS = 3;
/** What a larger overscan has beyond this stays behind, for a reader who turns round. */
const MOST_LEAD = 250;

export interface Stretch {
  from: number;
  to: number;
}

/**
 * How much of the overscan behind a scroll to spend ahead of it, with its sign. The next steps
 * then find their cells in place, and cost no layout or paint.
 */
export function leadFor({ screen, port }: Viewport, step: number): number {
  const most = Math.min(screen.settings.overscan, MOST_LEAD);
  return Math.abs(step) > port.size ? 0 : clamp(LEAD_STEPS * step, -most, most);
}

/** The content near the screen. */
export function stretchAround(viewport: Viewport, offset: number, lead: number): Stretch {
  const { screen, layout, port, trail } = viewport;
  const { overscan } = screen.settings;
  // A view that is off the page keeps its nearest cells, so that Tab can find it.
  const start = port.outer ? clamp(offset, -port.size, layout.extent) : offset;
  return {
    from: start + lead - overscan - Math.max(0, trail),
    to: start + lead + port.size + overscan - Math.min(0, trail),
  };
}

/** Decides which frames get an element: those in a stretch, and those that are kept for a reason. */
export function collectLive(
  viewport: Viewport,
  { from, to }: Stretch,
  included: ItemRange | undefined,
): Slice[] {
  const { screen, layout, port } = viewport;
  const { overscan } = screen.settings;
  if (HAS_NO_LAYOUT) return collectFirstItems(viewport);
  const pin = pinIn(viewport, screen.pinned);
  const pinned = pin?.frames[0];
  if (pinned && pinned.start < to && pinned.start + pinned.size > from) {
    // Tab goes on to a neighbour of the focused cell, so the neighbours must exist.
    const margin = Math.max(overscan, port.size / 4);
    from = Math.min(from, pinned.start - margin);
    to = Math.max(to, pinned.start + pinned.size + margin);
  }
  const slices = layout.collect(from, to);
  for (const { frames } of slices) if (frames.length > MOST_CELLS) frames.length = MOST_CELLS;
  // Asked again, as collecting may have moved them.
  for (const cell of [screen.pinned, ...screen.held]) merge(slices, pinIn(viewport, cell));
  if (included) for (const slice of slicesOf(viewport, included)) merge(slices, slice);
  return slices;
}

/** The frames of a range of items, with the headers and footers of their sections. */
function slicesOf({ layout, owner }: Viewport, [first, last]: ItemRange): Slice[] {
  const slices: Slice[] = [];
  for (let section = first.section; section <= last.section; section++) {
    if (owner ? owner.box.index !== section : !layout.sections[section]) continue;
    const box = layout.box(owner ? 0 : section);
    const from = section === first.section ? Math.max(0, first.item) : 0;
    const to = Math.min(box.items.length, section === last.section ? last.item + 1 : Infinity);
    const items = Array.from({ length: Math.max(0, to - from) }, (_, index) => from + index);
    const parts = owner
      ? items
      : [HEADER, ...(bandOf(box) && items.length ? [RAIL] : items), FOOTER];
    const frames = parts
      .filter((item) => item >= 0 || item === RAIL || box.infoAt(item))
      .map((item) => layout.frameOf(box.index, item));
    if (frames.length) slices.push({ box, lap: 0, frames });
  }
  return slices;
}

function pinIn(viewport: Viewport, cell: LiveCell | undefined): Slice | undefined {
  if (!cell || cell.section.cells.get(cell.frame.item) !== cell) return undefined;
  const isOwn = cell.section.viewport === viewport;
  const section = isOwn ? cell.section : cell.section.viewport.owner;
  if (section?.viewport !== viewport || section.box.index < 0) return undefined;
  const { layout } = viewport;
  const box = layout.box(section.box.index);
  const item = isOwn ? cell.frame.item : RAIL;
  const isInBody = item !== HEADER && item !== FOOTER;
  if (isInBody && (!box.items.length || (item === RAIL) !== !!bandOf(box))) return undefined;
  return { box, lap: section.lap, frames: [layout.frameOf(box.index, item, section.lap)] };
}

function merge(slices: Slice[], added: Slice | undefined): void {
  if (!added) return;
  const slice = slices.find(({ box, lap }) => box === added.box && lap === added.lap);
  if (!slice) {
    slices.push(added);
    slices.sort((a, b) => a.lap - b.lap || a.box.index - b.box.index);
    return;
  }
  const present = new Set(slice.frames.map(({ item }) => item));
  const missing = added.frames.filter(({ item }) => !present.has(item));
  if (missing.length) {
    slice.frames = [...slice.frames, ...missing].sort((a, b) => readingRank(a) - readingRank(b));
  }
}
