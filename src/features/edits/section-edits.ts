import { checkIndex, optional } from '../../model/checks.js';
import { message, show } from '../../model/errors.js';
import { toSections } from '../../model/normalize.js';
import { onPage } from '../../model/page-order.js';
import { sectionIndex } from '../../model/refs.js';
import { editSection, firstPart, stateOf } from '../../model/section.js';
import type { SectionInput, SectionRef } from '../../model/types.js';
import { editModel, itemCount, type ViewModel } from '../../model/view-model.js';
import { changeSection } from './item-edits.js';

/** The new sections join the page of their neighbour. */
export function insertSections(
  model: ViewModel,
  sections: readonly SectionInput[],
  index: number,
): ViewModel {
  const before = [...model.sections];
  checkIndex(index, before.length, 'section');
  const neighbour = before[index - 1] ?? before[index];
  const { page, order } = neighbour
    ? firstPart(neighbour)
    : { page: model.page, order: model.page };
  const added = toSections(sections, page, itemCount(model)).map((section) =>
    onPage(section, page, order),
  );
  return editModel(model, before.slice(0, index).concat(added, before.slice(index)));
}

export function replaceSection(
  model: ViewModel,
  replacement: SectionInput,
  section: SectionRef,
): ViewModel {
  return changeSection(model, section, (old) => {
    if (replacement === old) return old;
    const { page, order } = firstPart(old);
    const [given] = toSections([replacement], page, itemCount(model) - old.count);
    const next = onPage(given, page, order);
    const { origin, group } = stateOf(old);
    return next.id === old.id ? editSection(next, { origin, group }) : next;
  });
}

/** `to` is the section's final index, or the id of the section that is there now. */
export function moveSection(model: ViewModel, from: SectionRef, to: SectionRef): ViewModel {
  const sections = [...model.sections];
  sections.splice(sectionIndex(model, to), 0, ...sections.splice(sectionIndex(model, from), 1));
  return editModel(model, sections);
}

export function deleteSection(model: ViewModel, section: SectionRef): ViewModel {
  const sections = [...model.sections];
  sections.splice(sectionIndex(model, section), 1);
  return editModel(model, sections);
}

export function toggleSection(
  model: ViewModel,
  section: SectionRef,
  collapsed?: boolean,
): ViewModel {
  return changeSection(model, section, (old) => {
    const next = optional(collapsed, 'boolean', 'collapsed') ?? !old.collapsed;
    return next === old.collapsed ? old : editSection(old, { collapsed: next });
  });
}

/** Gives a section's header or footer new data, in the same view. */
export function setSupplement(
  model: ViewModel,
  kind: 'header' | 'footer',
  data: unknown,
  section: SectionRef,
): ViewModel {
  return changeSection(model, section, (old) => {
    const shown = old[kind];
    if (!shown) {
      throw new RangeError(message(`section ${show(section)} has no ${kind}. Give it one first.`));
    }
    const info = Object.freeze({ ...shown, data });
    const parts = stateOf(old).parts.map((part) =>
      part[kind] === shown ? { ...part, [kind]: info } : part,
    );
    return editSection(old, { parts });
  });
}
