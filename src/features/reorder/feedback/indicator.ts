import type { Collection } from '../../../core/feature.js';
import { clamp } from '../../../layout/math.js';
import { FOOTER, HEADER } from '../../../layout/types.js';
import { shownCount } from '../../../model/flat-index.js';
import { create } from '../../../viewport/dom.js';
import { Placement } from '../../../viewport/placement.js';
import type { LiveCell, Viewport } from '../../../viewport/types.js';
import { isSideBySide } from '../geometry.js';
import type { Spot } from '../model/spot.js';
import { offsetOf } from '../sections/boundaries.js';

const THICKNESS = 4;
/** In a row, the line sticks out at both ends, so that the preview cannot cover all of it. */
const OVERHANG = 6;

/** In a viewport's content, along and across its axis. */
type Area = [start: number, cross: number, size: number, crossSize: number];

/** Shows where a drop would land: a line between items or sections, or a frame around a section that shows none. */
export class Indicator {
  readonly #collection: Collection;
  readonly #element = create('div', { class: 'drop-indicator', part: 'drop-indicator' });
  readonly #placement = new Placement(this.#element);

  constructor(collection: Collection) {
    this.#collection = collection;
  }

  show(spot: Spot | undefined): void {
    const { root, shownModel, cells } = this.#collection;
    if (!spot) return this.#element.remove();
    if (spot.item === HEADER) return this.#draw(root, this.#lineBetweenSections(spot), false);
    if (!shownCount(shownModel.sections[spot.section])) {
      return this.#draw(root, this.#areaOfEmpty(spot.section), true);
    }
    const copies = cells.filter(
      (cell) => cell.sectionIndex === spot.section && cell.item === spot.item,
    );
    const cell = copies.find(({ isVisible }) => isVisible) ?? copies.at(0);
    if (cell) this.#draw(cell.section.viewport, lineBeside(cell, spot.isAfter), false);
    else this.#element.remove();
  }

  #draw({ port, position }: Viewport, [start, ...rest]: Area, isFrame: boolean): void {
    const element = this.#element;
    if (element.parentNode !== port.dom.scroller) port.dom.scroller.append(element);
    element.classList.toggle('around', isFrame);
    this.#placement.place(port, start - position.shift, ...rest);
  }

  /** The end of a long section may be off the screen. The line then waits at that edge. */
  #lineBetweenSections(spot: Spot): Area {
    const { root, port } = this.#collection;
    const first = Math.max(root.offset, root.layout.circle ? -Infinity : 0);
    const last = root.offset + port.size - THICKNESS;
    return [clamp(offsetOf(root, spot) - THICKNESS / 2, first, last), 0, THICKNESS, port.crossSize];
  }

  #areaOfEmpty(section: number): Area {
    const { layout, port } = this.#collection.root;
    const start = layout.startOf(section);
    const { extent } = layout.box(section);
    const { crossSize } = this.#collection.port;
    if (extent) return [start, 0, extent, crossSize];
    // With no header or footer the section has no size, but there may be room after the content.
    const room = start >= layout.extent && !port.outer ? port.size - start : 0;
    if (room > THICKNESS) return [start, 0, room, crossSize];
    return [Math.max(0, start - THICKNESS), 0, THICKNESS, crossSize];
  }
}

function lineBeside({ frame, section }: LiveCell, isAfter: boolean): Area {
  const { box, frames, viewport } = section;
  const { layout } = viewport;
  const origin = layout.startOf(box.index, section.lap);
  const { group } = box.options;
  const itemSpacing = group?.spacing ?? box.options.itemSpacing ?? 0;
  const lineSpacing = group?.spacing ?? box.options.lineSpacing;
  const middleOfGap = (start: number, size: number, gap: number): number =>
    (isAfter ? start + size + gap / 2 : start - gap / 2) - THICKNESS / 2;

  if (isSideBySide(frame, isAfter, frames, box, layout.env)) {
    const room = layout.env.fitsCross
      ? box.crossExtent
      : layout.env.viewport[layout.env.axis.cross];
    const cross = middleOfGap(frame.cross, frame.crossSize, itemSpacing);
    const start = Math.max(frame.start - OVERHANG, origin);
    const end = Math.min(frame.start + frame.size + OVERHANG, origin + box.extent);
    return [start, clamp(cross, 0, room - THICKNESS), end - start, THICKNESS];
  }
  const isSideways = layout.env.fitsCross || layout.env.paging;
  const start = middleOfGap(frame.start, frame.size, lineSpacing ?? (isSideways ? itemSpacing : 0));
  // The line stays between the section's header and its footer, so that it is clear whose it is.
  const sizeOf = (part: number): number => frames.find(({ item }) => item === part)?.size ?? 0;
  const last = origin + box.extent - sizeOf(FOOTER) - THICKNESS;
  return [clamp(start, origin + sizeOf(HEADER), last), frame.cross, THICKNESS, frame.crossSize];
}
