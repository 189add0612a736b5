import { BACKGROUND } from '../layout/types.js';
import type { CellInfo } from '../model/types.js';
import { ManagedCell } from './managed-cell.js';
import type { Stage } from './stage.js';
import type { LiveSection } from './types.js';

/** The view behind a live section. It is a cell, but has no frame in the layout and no place among the others. */
export class SectionBackground {
  cell: ManagedCell | undefined;
  /** That of the section's box, which is cut off far from the screen. */
  size = 0;
  readonly #stage: Stage;
  readonly #section: LiveSection;

  constructor(stage: Stage, section: LiveSection) {
    this.#stage = stage;
    this.#section = section;
  }

  get #info(): CellInfo | undefined {
    return this.#section.viewport.owner ? undefined : this.#section.box.section.background;
  }

  plan(): void {
    const info = this.#info;
    if (this.cell && !(info && this.cell.accept(info))) this.close();
  }

  fill(): void {
    const info = this.#info;
    if (!info) return;
    const { viewport, box, dom } = this.#section;
    const { axis, viewport: room, fitsCross } = viewport.layout.env;
    const crossSize = fitsCross ? box.crossExtent : room[axis.cross];
    const frame = {
      item: BACKGROUND,
      start: dom.origin,
      size: this.size,
      cross: 0,
      crossSize,
      measuresMain: false,
      measuresCross: false,
    };
    const isNew = !this.cell;
    const cell = (this.cell ??= new ManagedCell(this.#stage, this.#section, frame, info));
    Object.assign(cell, { frame, sectionIndex: box.index, item: BACKGROUND });
    if (isNew) dom.element.classList.add('backed');
    if (isNew) this.#stage.observers.notify('cellPlaced', cell);
    if (cell.needsConfigure) cell.configure();
    if (cell.isPlaceholder) return;
    cell.pooled.slot.classList.add('behind');
    cell.pooled.placement.place(viewport.port, 0, 0, frame.size, crossSize);
    if (dom.element.firstChild !== cell.pooled.slot) dom.element.prepend(cell.pooled.slot);
  }

  close(): void {
    if (!this.cell) return;
    this.#section.dom.element.classList.remove('backed');
    this.#stage.retire(this.cell);
    this.cell = undefined;
  }
}
