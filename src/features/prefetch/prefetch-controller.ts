import { Controller } from '../../core/controller.js';
import { isRail } from '../../layout/types.js';
import { stepFrom } from '../../model/flat-index.js';
import { detailAt } from '../../model/item-handle.js';
import { matchSections } from '../../model/match-sections.js';
import type { Section } from '../../model/section.js';
import type { IndexPath, ItemDetail } from '../../model/types.js';

/** The items of a range, by section index and then by id. */
type Range = Map<number, Map<unknown, ItemDetail>>;

/** Reports the items that enter and leave the working range: those visible, and some on each side. */
export class PrefetchController extends Controller {
  readonly phase = 'display';
  #range: Range = new Map();
  #sections: readonly Section[] = [];

  passEnded(): void {
    const { collection } = this;
    if (!this.host.workingRange && !this.#range.size) return;
    const { sections } = collection.shownModel;
    const before = this.#range;
    const now = this.#collect(sections);
    const matches =
      sections === this.#sections ? undefined : matchSections(this.#sections, sections);
    this.#range = now;
    this.#sections = sections;

    const entered: ItemDetail[] = [];
    for (const [section, items] of now) {
      const old = before.get(matches?.[section] ?? section);
      for (const [id, detail] of items) if (!old?.delete(id)) entered.push(detail);
    }
    const left = [...before.values()].flatMap((items) => [...items.values()]);
    if (left.length) collection.emit('ss-cancel-prefetch', { items: inOrder(left) });
    if (entered.length) collection.emit('ss-prefetch', { items: inOrder(entered) });
  }

  #collect(sections: readonly Section[]): Range {
    const { workingRange } = this.host;
    const range: Range = new Map();
    const add = (path: IndexPath): void => {
      const detail = detailAt(sections, path);
      range.set(
        path.section,
        (range.get(path.section) ?? new Map<unknown, ItemDetail>()).set(detail.id, detail),
      );
    };
    const visible = this.collection.cells.filter((cell) => cell.kind === 'cell' && cell.isVisible);
    if (!workingRange || !visible.length) return range;

    visible.forEach((cell, i) => {
      const path = { section: cell.sectionIndex, item: cell.item };
      add(path);
      for (const direction of [-1, 1]) {
        const { viewport } = cell.section;
        const neighbour = visible[i + direction] as typeof cell | undefined;
        if (viewport.owner && neighbour?.section.viewport !== viewport) {
          const { count } = sections[path.section];
          for (let step = 1; step <= Math.min(workingRange, count); step++) {
            const item = path.item + direction * step;
            if (viewport.layout.circle) add({ ...path, item: (item + count) % count });
            else if (item >= 0 && item < count) add({ ...path, item });
          }
        }
        if (!neighbour) this.#walk(sections, path, direction, !!viewport.owner, add);
      }
    });
    return range;
  }

  /** Goes on through the sections. Of a rail it takes the first items, which are the ones that show. */
  #walk(
    sections: readonly Section[],
    from: IndexPath,
    direction: number,
    isInRail: boolean,
    add: (path: IndexPath) => void,
  ): void {
    const edge = direction > 0 ? sections[from.section].count - 1 : 0;
    let path: IndexPath | undefined = isInRail ? { ...from, item: edge } : from;
    for (let step = 0; step < this.host.workingRange; step++) {
      path = stepFrom(sections, path, direction);
      if (!path) return;
      const { layout = {}, count } = sections[path.section];
      add(direction < 0 && isRail(layout) ? { ...path, item: count - 1 - path.item } : path);
    }
  }
}

function inOrder(items: ItemDetail[]): ItemDetail[] {
  return items.sort(
    ({ indexPath: a }, { indexPath: b }) => a.section - b.section || a.item - b.item,
  );
}
