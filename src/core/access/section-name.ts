import { HEADER } from '../../layout/types.js';
import type { LiveSection } from '../../viewport/types.js';
import type { Attributes } from './owned-attributes.js';

/** Names a section by its header, or else as the view is named. */
export function nameOfSection(host: Element, section: LiveSection): Attributes {
  const { cells, dom } = section.viewport.owner ?? section;
  if (cells.has(HEADER)) return { 'aria-labelledby': dom.header.id };
  return { 'aria-label': host.getAttribute('aria-label') ?? false };
}
