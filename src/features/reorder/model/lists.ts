import type { ItemList } from '../../../model/item-list.js';
import { matchSections } from '../../../model/match-sections.js';
import { editSection, listOf, type Section } from '../../../model/section.js';
import type { IndexPath } from '../../../model/types.js';
import { editModel, type ViewModel } from '../../../model/view-model.js';

/** For each section of `before`, its index in `after` or -1: by where it came from, or else by id. */
export function successors(before: readonly Section[], after: readonly Section[]): number[] {
  const indexes = before.map(() => -1);
  matchSections(before, after).forEach((from, to) => from >= 0 && (indexes[from] = to));
  return indexes;
}

/**
 * Moves items in one edit, a run at a time. They keep their cell, key and page.
 * `paths` are in order, and `to` is the final position of the first.
 */
export function moveItems(model: ViewModel, paths: readonly IndexPath[], to: IndexPath): ViewModel {
  const lists = model.sections.map(listOf);
  let moved = lists[to.section].slice(0, 0);
  for (const [section, runs] of runsBySection(paths)) {
    const list = lists[section];
    let kept = list.slice(0, 0);
    let next = 0;
    for (const [start, end] of runs) {
      kept = kept.concat(list.slice(next, start));
      moved = moved.concat(list.slice(start, end));
      next = end;
    }
    lists[section] = kept.concat(list.slice(next));
  }
  const target = lists[to.section];
  lists[to.section] = target.slice(0, to.item).concat(moved).concat(target.slice(to.item));
  return withLists(model, lists);
}

type Run = [start: number, end: number];

function runsBySection(paths: readonly IndexPath[]): Map<number, Run[]> {
  const sections = new Map<number, Run[]>();
  for (const { section, item } of paths) {
    const runs = sections.get(section) ?? [];
    const last = runs.at(-1);
    if (last?.[1] === item) last[1]++;
    else runs.push([item, item + 1]);
    sections.set(section, runs);
  }
  return sections;
}

function withLists(model: ViewModel, lists: readonly ItemList[]): ViewModel {
  const sections = model.sections.map((section, index) => {
    const list = lists[index];
    return list === listOf(section) ? section : editSection(section, { list });
  });
  return editModel(model, sections);
}
