import { css } from '@lit/reactive-element';
import { hasFocusWithin, setAttribute } from '../../viewport/dom.js';
import type { Engine } from '../../viewport/engine.js';
import type { LiveCell } from '../../viewport/live-cell.js';
import type { LiveSection } from '../../viewport/live-section.js';
import { HEADER } from '../../layout/types.js';
import { Controller } from '../controller.js';
import { CONTROLS } from '../event-origin.js';
import type { Labels } from '../labels.js';
import type { Pagers } from '../paging/pagers.js';
import { hasOwnAttribute, offerAttribute, withdrawAttributes } from './owned-attributes.js';
import type { SelectionController, SelectionMode } from './selection-controller.js';

/** An option may not hold buttons or links, so a selectable section with those is a grid. */
type Pattern = 'list' | 'listbox' | 'grid' | 'carousel';

const ITEM_ROLES = { list: 'listitem', listbox: 'option', grid: 'gridcell', carousel: 'group' };
/** Other built-in elements have a role already, such as a link's. */
const ROLELESS = /-|^(div|span|li|p)$/;

/** Gives sections and cells their roles, positions and names. */
export class SemanticsController extends Controller<{ selection: SelectionMode; labels: Labels }> {
  readonly #pagers: Pagers;
  readonly #selection: SelectionController;
  #newCells: LiveCell[] = [];
  /** What each section and element was last described as, so that a reused cell needs one write. */
  #summaries = new WeakMap<LiveSection | Element, string>();
  /** By section box, so that a section does not change its kind as it scrolls. */
  readonly #hasControls = new WeakSet<object>();
  readonly #foreignRoles = new WeakMap<object, string>();
  #hadCarousel = false;

  constructor(engine: Engine, pagers: Pagers, selection: SelectionController) {
    super(engine);
    this.#pagers = pagers;
    this.#selection = selection;
  }

  hostUpdated(): void {
    // A name needs a role to be spoken.
    offerAttribute(this.host, 'role', 'group');
    this.#summaries = new WeakMap();
    this.engine.isUpdating = true;
  }

  cellPlaced(cell: LiveCell): void {
    if (cell.kind === 'cell') this.#newCells.push(cell);
  }

  cellReleased({ element, pooled }: LiveCell): void {
    if (pooled.isAuthored) {
      withdrawAttributes(element);
      this.#summaries.delete(element);
    } else if (this.#hadCarousel) offerAttribute(element, 'inert', false);
  }

  /** After `configure` and the cell's first render, so that a role of its own is there to be kept. */
  passEnded(): void {
    const cells = this.#newCells.filter((cell) => !cell.isReleased);
    this.#newCells = [];
    for (const section of cells.length ? this.engine.sections : []) {
      this.#describe(
        section,
        cells.filter((cell) => cell.section === section),
      );
    }
    if (this.#pagers.areInUse) this.#describeCarousels();
  }

  #describe(section: LiveSection, newCells: LiveCell[]): void {
    const { box, viewport } = section;
    const summaries = this.#summaries;
    const isPlain = this.host.selection === 'none';
    const isListItem = ({ element }: LiveCell): boolean =>
      isPlain && element.getAttribute('role') === 'listitem';
    for (const cell of newCells) if (!isListItem(cell)) this.#inspect(cell);
    const pattern = this.#patternOf(section);
    const hasHeader = (viewport.owner ?? section).cells.has(HEADER);
    const summary = `${pattern} ${box.items.length} ${hasHeader} ${this.#foreignRoles.get(box)}`;
    const hasChanged = summary !== summaries.get(section);
    if (hasChanged) this.#describeSection(section, pattern);
    summaries.set(section, summary);
    for (const cell of hasChanged
      ? section.ordered.filter(({ kind }) => kind === 'cell')
      : newCells) {
      if (summaries.get(cell.element) === summary && isListItem(cell)) {
        offerAttribute(cell.element, 'aria-posinset', cell.item + 1);
      } else {
        this.#describeCell(cell, pattern);
        summaries.set(cell.element, summary);
      }
    }
  }

  #inspect({ element, section }: LiveCell): void {
    if (
      this.host.selection !== 'none' &&
      (element.querySelector(CONTROLS) ?? element.shadowRoot?.querySelector(CONTROLS))
    ) {
      this.#hasControls.add(section.box);
    }
    if (
      keepsOwnRole(element) &&
      element.getAttribute('role') !== ITEM_ROLES[this.#patternOf(section)]
    ) {
      this.#foreignRoles.set(section.box, element.getAttribute('role') ?? element.localName);
    }
  }

  #patternOf({ viewport, box }: LiveSection): Pattern {
    if (this.#pagers.areInUse && this.#pagers.of(viewport)?.isCarousel) return 'carousel';
    if (this.host.selection === 'none') return 'list';
    return this.#hasControls.has(box) ? 'grid' : 'listbox';
  }

  #describeSection(section: LiveSection, pattern: Pattern): void {
    const { items, row } = section.dom;
    const foreignRole = this.#foreignRoles.get(section.box);
    // Rows belong to a grid that their author has put around them.
    const role =
      pattern !== 'carousel' && foreignRole !== 'row' && (foreignRole ? 'group' : pattern);
    const isSelectable = role === 'listbox' || role === 'grid';
    setAttribute(items, 'role', role);
    setAttribute(row, 'role', role === 'grid' && 'row');
    setAttribute(items, 'aria-colcount', role === 'grid' && section.box.items.length);
    setAttribute(
      items,
      'aria-multiselectable',
      isSelectable && this.host.selection === 'multiple' && 'true',
    );
    setAttribute(
      items,
      'aria-orientation',
      role === 'listbox' && section.viewport.port.axis.horizontal && 'horizontal',
    );
    this.#name(
      items,
      role ? (section.viewport.owner ?? section) : undefined,
      isSelectable ? this.host.labels.items : false,
    );
  }

  /** By its section's header, or else as the view is named. */
  #name(element: Element, section: LiveSection | undefined, fallback: string | false): void {
    const headerId = !!section?.cells.has(HEADER) && section.dom.header.id;
    setAttribute(element, 'aria-labelledby', headerId);
    setAttribute(
      element,
      'aria-label',
      !!section && !headerId && (this.host.getAttribute('aria-label') ?? fallback),
    );
  }

  #describeCell(cell: LiveCell, pattern: Pattern): void {
    const { element, item, section } = cell;
    const { labels } = this.host;
    const count = section.box.items.length;
    const isMixed = pattern !== 'carousel' && this.#foreignRoles.has(section.box);
    offerAttribute(element, 'role', !isMixed && !keepsOwnRole(element) && ITEM_ROLES[pattern]);
    const role = element.getAttribute('role') ?? element.localName;
    const hasPosition = /^(listitem|option|article|tab|treeitem|radio|menuitem)/.test(role);
    const isSelectable = pattern !== 'list' && /^(option|gridcell|row|tab|treeitem)$/.test(role);
    const pager = pattern === 'carousel' && role === 'group' && this.#pagers.of(section.viewport);
    offerAttribute(element, 'aria-posinset', hasPosition && item + 1);
    offerAttribute(element, 'aria-setsize', hasPosition && count);
    offerAttribute(element, 'aria-colindex', role === 'gridcell' && item + 1);
    offerAttribute(
      element,
      'aria-selected',
      isSelectable && String(this.#selection.isSelected(cell)),
    );
    offerAttribute(element, 'aria-roledescription', !!pager && labels.slide);
    offerAttribute(
      element,
      'aria-label',
      !!pager && labels.page(pager.indexOf(cell.indexPath) + 1, pager.count),
    );
  }

  #describeCarousels(): void {
    const { host, engine } = this;
    const hasCarousel = this.#pagers.all.some((pager) => pager.isCarousel && pager.viewport);
    if (!hasCarousel && !this.#hadCarousel) return;
    this.#hadCarousel = hasCarousel;
    for (const { viewport, isCarousel } of this.#pagers.all) {
      const description = isCarousel && host.labels.carousel;
      if (viewport === engine.root) offerAttribute(host, 'aria-roledescription', description);
      if (!viewport?.owner) continue;
      const { frame } = viewport.port.dom;
      setAttribute(frame, 'role', isCarousel && 'group');
      setAttribute(frame, 'aria-roledescription', description);
      this.#name(frame, isCarousel ? viewport.owner : undefined, false);
    }
    for (const { element, frame, section } of engine.cells) {
      const isOffStage =
        !section.viewport.shows(frame.start, frame.size) && !hasFocusWithin(element);
      offerAttribute(
        element,
        'inert',
        this.#patternOf(section) === 'carousel' && frame.item >= 0 && isOffStage && '',
      );
    }
  }
}

function keepsOwnRole(element: Element): boolean {
  return hasOwnAttribute(element, 'role') || !ROLELESS.test(element.localName);
}

export const accessStyles = css`
  .cells::slotted(:focus-visible) {
    outline: var(--ss-focus-outline, 2px solid Highlight);
    outline-offset: -2px;
  }
  @media (forced-colors: active) {
    .cells::slotted([selected]) {
      outline: 3px solid SelectedItem;
      outline-offset: -3px;
    }
    .cells::slotted(:focus-visible) {
      outline: 3px dashed CanvasText;
      outline-offset: -3px;
    }
  }
`;
