import { checkIndex, checkPosition } from './checks.js';
import { message, show } from './errors.js';
import type { IndexPath, ItemRef, SectionRef } from './types.js';
import type { ViewModel } from './view-model.js';

/** The index of a section, or -1. Of several with one id, the first. */
export function findSection(model: ViewModel, ref: SectionRef): number {
  if (typeof ref === 'string') return model.sections.findIndex((section) => section.id === ref);
  return Number.isInteger(ref) && model.sections[ref] ? ref : -1;
}

export function sectionIndex(model: ViewModel, ref: SectionRef): number {
  if (typeof ref !== 'string') return checkIndex(ref, model.sections.length - 1, 'section');
  const index = findSection(model, ref);
  if (index < 0) throw new RangeError(message(`no section has the id ${show(ref)}.`));
  return index;
}

/** Throws a `RangeError` if there is no such item. */
export function pathOf(model: ViewModel, at: ItemRef): IndexPath {
  checkPosition(at);
  const section = sectionIndex(model, at.section);
  return { section, item: checkIndex(at.item, model.sections[section].count - 1, 'item') };
}

export function findPath(model: ViewModel, at: ItemRef): IndexPath | undefined {
  checkPosition(at);
  const section = findSection(model, at.section);
  const isThere =
    Number.isInteger(at.item) && at.item >= 0 && at.item < model.sections[section]?.count;
  return isThere ? { section, item: at.item } : undefined;
}
