import type { Span } from '../model/item-list.js';
import { stateOf, type Section } from '../model/section.js';
import { sameId } from '../model/sequences.js';
import type { ManagedViewport } from './managed-viewport.js';

/** Checking more items than this costs as much as a plan. */
const MOST_EDITED = 32;

/**
 * Shows the commonest update with no plan: neighbouring items have new data, and keep their ids and
 * declared sizes. Returns false for any other, which a plan can then take from where this left it.
 */
export function editInPlace(viewport: ManagedViewport, sections: readonly Section[]): boolean {
  const { layout, shownSections: before } = viewport;
  if (sections.length !== before.length) return false;
  const index = sections.findIndex((section, i) => section !== before[i]);
  if (index < 0 || sections.some((section, i) => i > index && section !== before[i])) return false;
  const live = viewport.sections.filter(({ box }) => box.index === index);
  const span = live.length ? editedSpan(before[index], sections[index]) : undefined;
  if (!span || !live[0].box.takeEdit(sections[index], span)) return false;
  if (!live.every((section) => section.showEdit(span))) return false;
  viewport.shownSections = layout.sections = sections;
  return true;
}

function editedSpan(before: Section, after: Section): Span | undefined {
  const old = stateOf(before);
  const { list, parts, collapsed } = stateOf(after);
  const span = list.editSince(old.list);
  if (!span || span.to - span.from > MOST_EDITED) return undefined;
  if (parts !== old.parts || collapsed || old.collapsed) return undefined;
  try {
    for (let item = span.from; item < span.to; item++) {
      if (!sameId(list.idAt(item), old.list.idAt(item))) return undefined;
    }
    return span;
  } catch {
    // A `key` that throws is reported by the plan.
    return undefined;
  }
}
