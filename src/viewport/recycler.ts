import { matchSections } from '../model/match-sections.js';
import { listOf, type Section } from '../model/section.js';
import type { CellInfo } from '../model/types.js';
import type { Engine } from './engine.js';
import type { LiveCell } from './live-cell.js';
import type { LiveSection } from './live-section.js';

/** Holds the cells that lost their frame in a pass, until it is clear that no item claims them. */
export class Recycler {
  /** May keep a released cell's element out of the pool, by returning true. */
  detain: ((cell: LiveCell) => boolean) | undefined;
  readonly #engine: Engine;
  readonly #retired = new Set<LiveCell>();

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  retire(cell: LiveCell): void {
    this.#retired.add(cell);
  }

  /** Lets an item that moved far, or to another section, keep its element. */
  adopt(previous: readonly Section[]): void {
    const byId = new Map<unknown, LiveCell>();
    for (const cell of this.#retired) if (cell.kind === 'cell') byId.set(cell.info.id, cell);
    if (!byId.size) return;
    for (const section of this.#engine.sections) {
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
    const engine = this.#engine;
    for (const cell of this.#retired) {
      this.#retired.delete(cell);
      cell.release();
      engine.observers.notify('cellReleased', cell);
      if (!this.detain?.(cell)) engine.pool.giveBack(cell.pooled);
    }
  }

  /** Ids are per section, so an equal id elsewhere is the same item only if it is new there. */
  #isSameItem(
    cell: LiveCell,
    info: CellInfo,
    target: LiveSection,
    previous: readonly Section[],
  ): boolean {
    if (cell.section.outerBox === target.outerBox) return true;
    const { sections } = this.#engine.shownModel;
    const before = previous[matchSections(previous, sections)[target.outerBox.index]] as
      Section | undefined;
    return before ? listOf(before).indexOf(info.id) < 0 : info.data === cell.info.data;
  }
}
