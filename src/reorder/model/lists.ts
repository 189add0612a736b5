// On a CDN this entry is a bundle of its own, where an imported model class would be a second copy
// that cannot read the private fields of the first. So the classes are taken from their instances.
import type { ItemList } from '../../model/item-list.js';
import type { Section, SectionState } from '../../model/section.js';
import type { IndexPath } from '../../model/types.js';
import type { ViewModel } from '../../model/view-model.js';

function stateOf(section: Section): SectionState {
  return (section.constructor as typeof Section).stateOf(section);
}

export function listOf(section: Section): ItemList {
  return stateOf(section).list;
}

/** For each section of `before`, its index in `after` or -1: by where it came from, or else by id. */
export function successors(before: readonly Section[], after: readonly Section[]): number[] {
  const byOrigin = new Map(after.map((section, index) => [stateOf(section).origin, index]));
  const edited = before.map((section) => byOrigin.get(stateOf(section).origin));
  const taken = new Set(edited);
  const byId = new Map<string | undefined, number[]>();
  after.forEach(({ id }, index) => {
    if (!byId.has(id)) byId.set(id, []);
    if (!taken.has(index)) byId.get(id)!.push(index);
  });
  return edited.map((index, at) => index ?? byId.get(before[at].id)?.shift() ?? -1);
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
    const SectionClass = section.constructor as typeof Section;
    return list === listOf(section) ? section : new SectionClass({ ...stateOf(section), list });
  });
  const ModelClass = model.constructor as typeof ViewModel;
  return new ModelClass(sections, model, ModelClass.loadedPages(model));
}
