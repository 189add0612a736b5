import { css } from '@lit/reactive-element/css-tag.js';
import type { Attributes } from '../../core/access/owned-attributes.js';
import { Controller } from '../../core/controller.js';
import { CONTROLS } from '../../core/event-origin.js';
import type { Collection, Roles } from '../../core/feature.js';
import type { LiveCell, LiveSection } from '../../viewport/types.js';
import type { SelectionController } from './selection-controller.js';

const LISTBOX: Roles = { section: 'listbox', cell: 'option' };
const GRID: Roles = { section: 'grid', cell: 'gridcell' };
const SELECTABLE = /^(option|gridcell|row|tab|treeitem)$/;

/** Tells assistive technology what can be selected, and what is. */
export class SelectionRoles extends Controller {
  readonly phase = 'state';
  readonly #selection: SelectionController;
  /** By section box, so that a section does not change its kind as it scrolls. */
  readonly #hasControls = new WeakSet<object>();

  constructor(collection: Collection, selection: SelectionController) {
    super(collection);
    this.#selection = selection;
  }

  /** An option may not hold buttons or links, so a section with those is a grid. */
  rolesFor({ box }: LiveSection, newCells: readonly LiveCell[]): Roles | undefined {
    if (this.host.selection === 'none') return undefined;
    if (newCells.some(holdsControl)) this.#hasControls.add(box);
    return this.#hasControls.has(box) ? GRID : LISTBOX;
  }

  describeSection({ box, viewport }: LiveSection, attributes: Attributes): void {
    const { role } = attributes;
    if (role !== 'listbox' && role !== 'grid') return;
    if (!attributes['aria-labelledby']) attributes['aria-label'] ||= this.host.labels.items;
    attributes['aria-multiselectable'] = this.host.selection === 'multiple' && 'true';
    if (role === 'grid') attributes['aria-colcount'] = box.items.length;
    else if (viewport.port.axis.horizontal) attributes['aria-orientation'] = 'horizontal';
  }

  describeCell(cell: LiveCell, role: string, attributes: Attributes): void {
    if (this.host.selection === 'none' || !SELECTABLE.test(role)) return;
    attributes['aria-selected'] = String(this.#selection.isSelected(cell));
    if (role === 'gridcell') attributes['aria-colindex'] = cell.item + 1;
  }
}

function holdsControl({ element }: LiveCell): boolean {
  return !!(element.querySelector(CONTROLS) ?? element.shadowRoot?.querySelector(CONTROLS));
}

export const selectionStyles = css`
  @media (forced-colors: active) {
    .cells::slotted([selected]:not(:focus-visible)) {
      outline: 3px solid SelectedItem;
      outline-offset: -3px;
    }
  }
`;
