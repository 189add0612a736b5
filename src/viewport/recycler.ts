import { matchSections } from '../model/match-sections.js';
import { isPending } from '../model/pending.js';
import { listOf, type Section } from '../model/section.js';
import type { CellInfo } from '../model/types.js';
import type { ManagedCell } from './managed-cell.js';
import type { ManagedSection } from './managed-section.js';
import type { Stage } from './stage.js';
import type { LiveSection } from './types.js';

/** Holds the cells that lost their frame in a pass, until it is clear that no item claims them. */
export class Recycler {
  readonly #stage: Stage;
  readonly #retired = new Set<ManagedCell>();

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  retire(cell: ManagedCell): void {
    this.#retired.add(cell);
  }

  /** Lets an item that moved far, or to another section, keep its element. */
  adopt(sections: readonly ManagedSection[], previous: readonly Section[]): void {
    const byId = new Map<unknown, ManagedCell>();
    for (const cell of this.#retired) {
      if (cell.kind === 'cell' && !isPending(cell.info.id)) byId.set(cell.info.id, cell);
    }
    if (!byId.size) return;
    for (const section of sections) {
      for (const frame of section.frames) {
        if (frame.item < 0 || section.cells.has(frame.item)) continue;
        const info = section.infoAt(frame.item);
        const cell = byId.get(info.id);
        if (!cell || !this.#isSameItem(cell, info, section, previous) || !cell.accept(info)) {
          continue;
        }
        byId.delete(info.id);
        this.#retired.delete(cell);
        Object.assign(cell, { section, frame, needsMeasure: true, main: NaN, cross: NaN });
        section.cells.set(frame.item, cell);
      }
    }
  }

  releaseRetired(): void {
    const stage = this.#stage;
    for (const cell of this.#retired) {
      this.#retired.delete(cell);
      cell.release();
      stage.observers.notify('cellReleased', cell);
      if (!stage.observers.ask('keepsElement', cell)) stage.pool.giveBack(cell.pooled);
    }
  }

  /** Ids are per section, so an equal id elsewhere is the same item only if it is new there. */
  #isSameItem(
    cell: ManagedCell,
    info: CellInfo,
    target: LiveSection,
    previous: readonly Section[],
  ): boolean {
    if (cell.section.outerBox === target.outerBox) return true;
    const { sections } = this.#stage.shownModel;
    const before = previous[matchSections(previous, sections)[target.outerBox.index]] as
      Section | undefined;
    return before ? listOf(before).indexOf(info.id) < 0 : info.data === cell.info.data;
  }
}
