import { HEADER } from '../../layout/types.js';
import type { LiveSection } from '../../viewport/types.js';
import type { Attributes } from './owned-attributes.js';

/** Names a section by its header, or else as the view is named. */
export function nameOfSection(host: Element, section: LiveSection): Attributes {
  const { cells, dom } = section.viewport.owner ?? section;
  if (cells.has(HEADER)) return { 'aria-labelledby': dom.header.id };
  const labels = labelsOf(host);
  const text = labels
    .map((label) => label.getAttribute('aria-label') ?? label.textContent)
    .join(' ');
  return { 'aria-label': text.trim() || (host.getAttribute('aria-label') ?? false) };
}

/** The elements that the view's `aria-labelledby` names. An id does not reach into a shadow root. */
export function labelsOf(host: Element): Element[] {
  const ids = host.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  return ids.flatMap((id) => (host.getRootNode() as Document).getElementById?.(id) ?? []);
}
