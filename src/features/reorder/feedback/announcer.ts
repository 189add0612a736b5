import { isElement, isTag, isText } from '../../../cells/nodes.js';
import type { Collection } from '../../../core/feature.js';
import type { IndexPath } from '../../../model/types.js';
import { create } from '../../../viewport/dom.js';
import { guard } from '../hooks.js';
import type { ReorderLabels, ReorderPlace } from '../types.js';

const itemsText = (count: number): string => (count === 1 ? '1 item' : `${count} items`);
const placeText = ({ position, count, section }: ReorderPlace): string =>
  `${position} of ${count}${section && ` in ${section}`}`;
const sectionText = (name: string): string => (name ? `section ${name}` : 'a section');
const KEYS = 'Arrow keys move, Enter drops, Escape cancels.';

const DEFAULT_LABELS: ReorderLabels = {
  reorderHint: 'To move an item, press Alt and an arrow key.',
  reorderStarted: (count) => `Picked up ${itemsText(count)}. ${KEYS}`,
  reorderMoved: (place) => `Position ${placeText(place)}.`,
  reorderDropped: (count, place) => `Dropped ${itemsText(count)} at position ${placeText(place)}.`,
  reorderCancelled: 'Move cancelled.',
  reorderSectionHint: 'To move a section, press Alt and an arrow key.',
  reorderSectionStarted: (name) => `Picked up ${sectionText(name)}. ${KEYS}`,
  reorderSectionDropped: (name, place) =>
    `Dropped ${sectionText(name)} at position ${placeText(place)}.`,
};

/** Tells screen readers how a move is going. */
export class Announcer {
  /** It must be on the page before it has anything to say. */
  readonly element = create('div', { class: 'announcer', role: 'status' });
  readonly #collection: Collection;

  constructor(collection: Collection) {
    this.#collection = collection;
  }

  say(compose: (labels: ReorderLabels) => string): void {
    const { labels } = this.#collection.host;
    const text =
      guard(this.#collection, () => compose({ ...DEFAULT_LABELS, ...labels })) ??
      compose(DEFAULT_LABELS);
    // The same words twice would be no change, and so not spoken.
    this.element.textContent = text === this.element.textContent ? `${text}\u00a0` : text;
  }

  /** `count` is how many items the section has after the move. */
  placeOf({ section, item }: IndexPath, count: number): ReorderPlace {
    return { position: item + 1, count, section: this.nameOf(section) };
  }

  nameOf(section: number): string {
    const { cells, shownModel } = this.#collection;
    if (shownModel.sections.length < 2) return '';
    const header = cells.find((cell) => cell.kind === 'header' && cell.sectionIndex === section);
    return (header && titleOf(header.element)) || (shownModel.sections[section]?.id ?? '');
  }
}

/** A header may hold counts and buttons too, so its label or its heading comes first. */
function titleOf(header: Element): string {
  const root = header.shadowRoot ?? header;
  const heading = root.querySelector('h1, h2, h3, h4, h5, h6, [role=heading]');
  const title = header.getAttribute('aria-label') ?? textOf(heading ?? header);
  return title.replace(/\s+/g, ' ').trim();
}

function textOf(node: Node): string {
  if (isText(node)) return node.data;
  if (!isElement(node) || node.matches('style, script, [aria-hidden=true]')) return '';
  const assigned = isTag(node, 'slot') ? node.assignedNodes() : [];
  const children = assigned.length ? assigned : [...(node.shadowRoot ?? node).childNodes];
  return ` ${children.map(textOf).join('')} `;
}
