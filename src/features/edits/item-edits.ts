import {
  checkArray,
  checkIndex,
  checkInfos,
  checkLimit,
  checkPosition,
} from '../../model/checks.js';
import { show } from '../../model/errors.js';
import { ItemList } from '../../model/item-list.js';
import { toSections } from '../../model/normalize.js';
import { sectionIndex } from '../../model/refs.js';
import { editSection, listOf, stateOf, type Section } from '../../model/section.js';
import type { CellInfo, IndexPath, ItemRef, SectionRef } from '../../model/types.js';
import { editModel, itemCount, type ViewModel } from '../../model/view-model.js';

/** A model in which one section is replaced by what `change` makes of it. */
export function changeSection(
  model: ViewModel,
  ref: SectionRef,
  change: (section: Section) => Section,
): ViewModel {
  const index = sectionIndex(model, ref);
  const sections = [...model.sections];
  sections[index] = change(sections[index]);
  return editModel(model, sections);
}

export function appendItems(
  model: ViewModel,
  infos: readonly CellInfo[],
  section?: SectionRef,
): ViewModel {
  const needsSection = section === undefined && !model.sections.length;
  const target = needsSection ? editModel(model, toSections([{}], model.page)) : model;
  const index = sectionIndex(target, section ?? target.sections.length - 1);
  return insertItems(target, infos, { section: index, item: target.sections[index].count });
}

export function insertItems(model: ViewModel, infos: readonly CellInfo[], at: ItemRef): ViewModel {
  return splice(model, locate(model, at, true), 0, infos);
}

export function updateItem(model: ViewModel, info: CellInfo, at: ItemRef): ViewModel {
  return splice(model, locate(model, at), 1, [info]);
}

/** `to` is the item's final position. It keeps its page: loading that page again replaces it. */
export function moveItem(model: ViewModel, from: ItemRef, to: ItemRef): ViewModel {
  const source = locate(model, from);
  const moved = listOf(model.sections[source.section]).slice(source.item, source.item + 1);
  const rest = deleteItems(model, [source]);
  const { section, item } = locate(rest, to, true);
  if (section === source.section && item === source.item) return editModel(model, model.sections);
  return changeSection(rest, section, (target) => {
    const list = listOf(target);
    return withList(target, list.slice(0, item).concat(moved).concat(list.slice(item)));
  });
}

/** Every position refers to the model as it was before. */
export function deleteItems(model: ViewModel, ats: readonly ItemRef[]): ViewModel {
  const doomed = new Map<number, Set<number>>();
  for (const at of checkArray(ats, 'the positions')) {
    const { section, item } = locate(model, at);
    doomed.set(section, (doomed.get(section) ?? new Set<number>()).add(item));
  }
  const sections = [...model.sections];
  for (const [index, items] of doomed) {
    const list = listOf(sections[index]);
    let kept = ItemList.empty;
    let from = 0;
    for (const item of [...items].sort((a, b) => a - b)) {
      kept = kept.concat(list.slice(from, item));
      from = item + 1;
    }
    sections[index] = withList(sections[index], kept.concat(list.slice(from)));
  }
  return editModel(model, sections);
}

export function deleteAllItems(model: ViewModel, section: SectionRef): ViewModel {
  return changeSection(model, section, (target) => withList(target, listOf(target).slice(0, 0)));
}

function withList(section: Section, list: ItemList): Section {
  return list === listOf(section) ? section : editSection(section, { list });
}

function locate(model: ViewModel, at: ItemRef, allowEnd = false): IndexPath {
  checkPosition(at);
  const section = sectionIndex(model, at.section);
  const last = model.sections[section].count - (allowEnd ? 0 : 1);
  return { section, item: checkIndex(at.item, last, `an item of section ${show(at.section)}`) };
}

/** New items take the page and key of the item they replace, or else of their neighbour. */
function splice(
  model: ViewModel,
  { section, item }: IndexPath,
  replaced: 0 | 1,
  infos: readonly CellInfo[],
): ViewModel {
  checkLimit(itemCount(model) - replaced + checkArray(infos, 'items').length);
  return changeSection(model, section, (target) => {
    if (!infos.length) return target;
    const { list, parts } = stateOf(target);
    const neighbour = replaced ? item : Math.max(0, item - 1);
    const page = list.length ? list.pageAt(neighbour) : parts.at(-1)!.page;
    const key = list.keyAt(neighbour) ?? list.keyAt(item);
    const added = checkInfos(infos, 'items', key);
    return withList(
      target,
      replaced
        ? list.replace(item, item + 1, ItemList.empty.append(added, page, key))
        : list.slice(0, item).append(added, page, key).concat(list.slice(item)),
    );
  });
}
