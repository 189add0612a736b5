import { css } from '@lit/reactive-element/css-tag.js';
import type { Attributes } from '../../core/access/owned-attributes.js';
import { Controller } from '../../core/controller.js';
import { firstControlIn } from '../../core/event-origin.js';
import type { Collection, Roles } from '../../core/feature.js';
import { setAttribute } from '../../viewport/dom.js';
import type { LiveCell, LiveSection } from '../../viewport/types.js';
import { GridRows, placeInGrid, sizeOfGrid } from './grid-rows.js';
import type { SelectionController } from './selection-controller.js';

const LISTBOX: Roles = { section: 'listbox', cell: 'option' };
const GRID: Roles = { section: 'grid', cell: 'gridcell' };
const GRID_OF_OTHERS: Roles = { ...GRID, wrapsOthers: true };
/** These roles belong to a pattern that their author has built around them. */
const OF_A_PATTERN = /^(option|gridcell|row|tab|treeitem|radio|menuitem.*)$/;
const CHECKABLE = /^(checkbox|switch|radio|menuitem(checkbox|radio))$/;
const SELECTABLE = /^(option|gridcell|row|tab|treeitem)$/;

/** Tells assistive technology what can be selected, and what is. */
export class SelectionRoles extends Controller {
  readonly phase = 'state';
  readonly #selection: SelectionController;
  /** By section box, so that a section does not change its kind as it scrolls. */
  readonly #roles = new WeakMap<object, Roles>();
  readonly #rows = new GridRows();
  /** The sections whose slots are in rows. */
  readonly #inRows = new WeakSet<LiveSection>();
  /** The cells that have a wrapper. A cell's own role is known only once it has rendered. */
  readonly #wrapped = new WeakSet<Element>();

  constructor(collection: Collection, selection: SelectionController) {
    super(collection);
    this.#selection = selection;
  }

  /** An option may not be or hold a button or a link, so a section with those is a grid. */
  rolesFor(section: LiveSection, newCells: readonly LiveCell[]): Roles | undefined {
    if (this.#selection.scopes.modeOnScreen(section) === 'none') return undefined;
    let roles = this.#roles.get(section.box) ?? LISTBOX;
    for (const { element } of newCells) {
      const ownRole = this.collection.ownRoleOf(element);
      const needsWrapper = !!ownRole && !OF_A_PATTERN.test(ownRole);
      if (needsWrapper) roles = GRID_OF_OTHERS;
      else if (roles === LISTBOX && firstControlIn(element)) roles = GRID;
      if (needsWrapper === this.#wrapped.has(element)) continue;
      if (!this.#wrapped.delete(element)) this.#wrapped.add(element);
      this.collection.refreshCells();
    }
    this.#roles.set(section.box, roles);
    return roles;
  }

  wrapSlots(section: LiveSection, cells: readonly LiveCell[]): Element[] | undefined {
    if (!this.#inRows.has(section)) return undefined;
    return this.#rows.arrange(cells, ({ element }) => this.#wrapped.has(element));
  }

  describeSection(section: LiveSection, attributes: Attributes): void {
    const { role } = attributes;
    if ((role === 'grid') !== this.#inRows.has(section)) {
      if (!this.#inRows.delete(section)) this.#inRows.add(section);
      this.collection.refreshCells();
    }
    if (role !== 'listbox' && role !== 'grid') return;
    if (!attributes['aria-labelledby']) attributes['aria-label'] ||= this.host.labels.items;
    attributes['aria-multiselectable'] =
      this.#selection.scopes.modeOnScreen(section) === 'multiple' && 'true';
    if (role === 'grid') {
      const [rows, columns] = sizeOfGrid(section);
      attributes['aria-rowcount'] = rows || -1;
      attributes['aria-colcount'] = columns || -1;
    } else if (section.viewport.port.axis.horizontal) attributes['aria-orientation'] = 'horizontal';
  }

  describeCell(cell: LiveCell, role: string, attributes: Attributes): void {
    if (this.#selection.modeOf(cell) === 'none') return;
    const isSelected = this.#selection.isSelected(cell);
    if (SELECTABLE.test(role)) attributes['aria-selected'] = String(isSelected);
    else if (CHECKABLE.test(role)) attributes['aria-checked'] = String(isSelected);
    else if (role === 'button') attributes['aria-pressed'] = String(isSelected);
    // The one state that every role can have, for the element that gets the focus.
    else attributes['aria-current'] = isSelected && 'true';

    if (!this.#inRows.has(cell.section)) return;
    const column = placeInGrid(cell)[1] + 1;
    if (this.#wrapped.has(cell.element)) {
      const wrapper = this.#rows.wrapperOf(cell);
      setAttribute(wrapper, 'aria-selected', String(isSelected));
      setAttribute(wrapper, 'aria-colindex', column);
    } else attributes['aria-colindex'] = column;
  }
}

export const selectionStyles = css`
  .boxless {
    display: contents;
  }
  /* A long press is for the app's menu, and not for selecting text or previewing a link. */
  @media (hover: none) {
    .has-menu .cells::slotted(*) {
      -webkit-touch-callout: none;
      -webkit-user-select: none;
      user-select: none;
    }
  }
  @media (forced-colors: active) {
    .cells::slotted([selected]:not(:focus-visible)) {
      outline: 3px solid SelectedItem;
      outline-offset: -3px;
    }
  }
`;
