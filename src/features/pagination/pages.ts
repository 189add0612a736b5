import { checkPage } from '../../model/checks.js';
import { refuse } from '../../model/errors.js';
import { joinGroupings, placeNewGroups } from '../../model/group-order.js';
import { ItemList } from '../../model/item-list.js';
import { matchSections } from '../../model/match-sections.js';
import {
  inPageOrder,
  itemsOfPages,
  keepPages,
  onPage,
  sectionsOfPages,
} from '../../model/page-order.js';
import { runsOf } from '../../model/rope.js';
import {
  editSection,
  firstPart,
  listOf,
  orderOf,
  stateOf,
  type Section,
} from '../../model/section.js';
import type { ExtendOptions, PageOptions } from '../../model/types.js';
import { editModel, heldPages, type ViewModel } from '../../model/view-model.js';
import { mergeItems, type MergeOptions } from './duplicates.js';

/** Appends to the sections with the same id, and adds the others. */
export function extend(
  model: ViewModel,
  addition: ViewModel,
  { page, hasNext, duplicates = 'replace' }: ExtendOptions = {},
  onError?: MergeOptions['onError'],
): ViewModel {
  if (typeof duplicates !== 'function' && !['replace', 'move', 'append'].includes(duplicates)) {
    refuse('duplicates', '"replace", "move", "append" or a function', duplicates);
  }
  page = checkPage(page ?? (model.sections.length ? Math.max(0, model.page + 1) : 1));
  return append(model, addition, { page, hasNext, duplicates, onError });
}

/** The same, for a page whose number the view chose. An unnamed section goes on in section `open`. */
export function append(
  model: ViewModel,
  addition: ViewModel,
  { page, hasNext, ...merging }: ExtendOptions & MergeOptions & { page: number },
  open = model.sections.length - 1,
): ViewModel {
  const sections = [...model.sections];
  const indexes = new Map<string | undefined, number>();
  sections.forEach(({ id }, index) => {
    if (id === undefined ? index === open : !indexes.has(id)) indexes.set(id, index);
  });
  for (const added of sectionsOnPage(model, addition, page)) {
    const index = indexes.get(added.id) ?? sections.length;
    const old = sections[index];
    indexes.set(added.id, index);
    // The last section is continued once, and only while it is last, so that the order holds.
    if (!old || added.id === undefined) indexes.delete(undefined);
    sections[index] = editSection(old ?? added, {
      list: mergeItems(old ? listOf(old) : ItemList.empty, listOf(added), merging),
      group: stateOf(old ?? added).group ?? stateOf(added).group,
      parts: [...(old ? stateOf(old).parts : []), firstPart(added)],
    });
  }
  const ordered = placeNewGroups(model.sections, sections);
  return editModel(model, ordered, { page, hasNext }, [...heldPages(model), page]);
}

/** Adds page `page`, or replaces it. The items of other pages stay as they are, edits and all. */
export function loadPage(
  model: ViewModel,
  page: number,
  addition: ViewModel,
  { hasNext }: Pick<PageOptions, 'hasNext'> = {},
): ViewModel {
  const before = model.sections;
  const added = sectionsOnPage(model, addition, checkPage(page));
  const isOther = (other: number): boolean => other !== page;
  const after = before.map((section) => keepPages(section, isOther));
  // Unnamed sections never merge, but on a reload one takes the place of its last version.
  const candidates = [...before.keys()].filter(
    (index) =>
      before[index].id !== undefined ||
      stateOf(before[index]).parts.some((part) => part.page === page),
  );
  const matches = matchSections(
    candidates.map((index) => before[index]),
    added,
  );
  added.forEach((section, addedIndex) => {
    const index = candidates[matches[addedIndex]];
    if (index === undefined) after.push(section);
    else after[index] = replacePage(before[index], section);
  });
  return withPages(model, inPageOrder(before, after), [...heldPages(model), page], hasNext);
}

/** Removing a page that is not held changes nothing. */
export function removePage(model: ViewModel, page: number): ViewModel {
  const held = heldPages(model);
  if (!held.includes(checkPage(page))) return editModel(model, model.sections);
  const isOther = (other: number): boolean => other !== page;
  return withPages(model, sectionsOfPages(model.sections, isOther), held.filter(isOther));
}

function withPages(
  model: ViewModel,
  sections: Section[],
  pages: number[],
  hasNext?: boolean,
): ViewModel {
  const page = pages.sort((a, b) => a - b).at(-1) ?? 1;
  return editModel(model, sections, { page, hasNext }, pages);
}

/** The sections of `addition`, as page `page` of `model`. */
export function sectionsOnPage(model: ViewModel, addition: ViewModel, page: number): Section[] {
  return joinGroupings(model.sections, addition.sections).map((section, index) =>
    onPage(section, page, orderOf(page, index)),
  );
}

/** Puts `added`, which is all of one page, in place of what `old` had of that page. */
function replacePage(old: Section, added: Section): Section {
  const part = firstPart(added);
  const others = itemsOfPages(listOf(old), (page) => page !== part.page);
  const index = indexForPage(others, part.page);
  const parts = [...stateOf(old).parts.filter(({ page }) => page !== part.page), part];
  return editSection(old, {
    list: others.slice(0, index).concat(listOf(added)).concat(others.slice(index)),
    parts: parts.sort((a, b) => a.page - b.page),
    group: stateOf(added).group ?? (parts.length > 1 ? stateOf(old).group : undefined),
  });
}

/** Where `page` belongs. Moves can mix pages, so this leaves the fewest items on the wrong side. */
function indexForPage(list: ItemList, page: number): number {
  let [index, score, bestIndex, bestScore] = [0, 0, 0, 0];
  for (const run of runsOf(list.rope)) {
    index += run.length;
    score += run.page < page ? run.length : -run.length;
    if (score >= bestScore) [bestIndex, bestScore] = [index, score];
  }
  return bestIndex;
}
