// What a feed does to a model, besides appending.
import { placeNewGroups } from '../../model/group-order.js';
import { itemsOfPages } from '../../model/page-order.js';
import { runsOf } from '../../model/rope.js';
import { editSection, firstPart, listOf, stateOf, type Section } from '../../model/section.js';
import { editModel, type ViewModel } from '../../model/view-model.js';
import { mergeItems } from './duplicates.js';
import { sectionsOnPage } from './pages.js';

/** Puts a page before the section at `start`, and before the items of those that have the same id. */
export function prepend(
  model: ViewModel,
  addition: ViewModel,
  page: number,
  start: number,
  isFirst: boolean,
): ViewModel {
  const sections = [...model.sections];
  const added = sectionsOnPage(model, addition, page);
  let place = start;
  for (const [index, section] of added.entries()) {
    const isOpen = index === added.length - 1 && sections[place]?.id === undefined;
    const match =
      section.id === undefined
        ? isOpen
          ? place
          : -1
        : sections.findIndex(({ id }) => id === section.id);
    const old = sections[match];
    if (!old) {
      sections.splice(place++, 0, section);
      continue;
    }
    const { parts, lead = 0, group = stateOf(section).group } = stateOf(old);
    const list = mergeItems(listOf(section), listOf(old), { duplicates: 'move' });
    // Where more of the section may come, its items keep their columns.
    const isWhole = isFirst || index > 0;
    sections[match] = editSection(old, {
      list,
      group,
      parts: [firstPart(section), ...parts],
      lead: isWhole ? 0 : lead - (list.length - old.count),
    });
    place = Math.max(place, match + 1);
  }
  if (isFirst && sections[place] && stateOf(sections[place]).lead) {
    sections[place] = editSection(sections[place], { lead: 0 });
  }
  const ordered = placeNewGroups(model.sections, sections);
  return editModel(model, ordered, {}, [...model.loadedPages, page]);
}

/** A section with only some pages' items. It keeps its header, footer and layout, whichever page gave them. */
export function shrink(
  section: Section,
  keep: (page: number) => boolean,
  pageIfNone: number,
): Section {
  const { header, footer, background, layout } = section;
  const list = itemsOfPages(listOf(section), keep);
  const [first = { ...firstPart(section), page: pageIfNone }, ...rest] = stateOf(
    section,
  ).parts.filter(({ page }) => keep(page));
  return editSection(section, {
    list,
    parts: [{ ...first, header, footer, background, layout }, ...rest],
  });
}

/** The first, or the last, item among those of a section whose page passes a test. */
export function edgeOfPages(
  section: Section,
  test: (page: number) => boolean,
  isLast: boolean,
): number {
  let [index, found] = [0, -1];
  for (const { page, length } of runsOf(listOf(section).rope)) {
    if (length && test(page) && (isLast || found < 0)) found = isLast ? index + length - 1 : index;
    index += length;
  }
  return found;
}

/** Empties the sections that a page is about to add to. */
export function withoutItemsOf(
  model: ViewModel,
  addition: ViewModel,
  open: number,
  page: number,
): ViewModel {
  const ids = new Set(addition.sections.map(({ id }) => id));
  const last = open < 0 ? model.sections.length - 1 : open;
  const sections = model.sections.map((section, index) =>
    ids.has(section.id) && (section.id !== undefined || index === last)
      ? shrink(section, () => false, page)
      : section,
  );
  return editModel(model, sections);
}
