import { HEADER } from '../../layout/types.js';
import type { LiveCell, LiveSection } from '../../viewport/types.js';
import { Controller } from '../controller.js';
import type { Roles } from '../feature.js';
import type { Internals } from '../internals.js';
import { isOpenEnded } from './open-ended.js';
import { OwnedAttributes, type Attributes } from './owned-attributes.js';
import { labelsOf, nameOfSection } from './section-name.js';

const LIST: Roles = { section: 'list', cell: 'listitem' };
/** Other built-in elements have a role already, such as a link's. */
const ROLELESS = /-|^(div|span|li|p)$/;
const HAS_POSITION = /^(listitem|option|article|tab|treeitem|radio|menuitem)/;

/** Gives sections and cells their roles, positions and names. */
export class SemanticsController extends Controller<Internals> {
  readonly phase = 'access';
  readonly #attributes = new OwnedAttributes();
  #newCells: LiveCell[] = [];
  /** What each section and element was last described as, so that a reused cell needs one write. */
  #summaries = new WeakMap<LiveSection | Element, string>();
  /** By section box, so that a section does not change its kind as it scrolls. */
  readonly #foreignRoles = new WeakMap<object, string>();
  #isOpenEnded = false;
  #labelObserver: MutationObserver | undefined;

  ownRoleOf(element: Element): string | undefined {
    if (this.#attributes.isElementsOwn(element, 'role')) return element.getAttribute('role')!;
    return ROLELESS.test(element.localName) ? undefined : element.localName;
  }

  /** Also comes on connecting, and when the parser has made any label that follows the view. */
  childrenChanged(): void {
    if (this.host.hasAttribute('aria-labelledby')) this.host.requestUpdate();
  }

  override hostDisconnected(): void {
    this.#labelObserver?.disconnect();
  }

  optionsChanged(): void {
    this.#watchLabels();
    // A name needs a role to be spoken.
    this.#attributes.offer(this.host, 'role', 'group');
    this.#summaries = new WeakMap();
    this.collection.refreshCells();
  }

  cellPlaced(cell: LiveCell): void {
    if (cell.kind === 'cell') this.#newCells.push(cell);
  }

  cellReleased({ element, pooled }: LiveCell): void {
    if (!pooled.isAuthored) return;
    this.#attributes.replace(element, {});
    this.#summaries.delete(element);
  }

  /** After `configure` and the cell's first render, so that a role of its own is there to be kept. */
  passEnded(): void {
    const cells = this.#newCells.filter((cell) => !cell.isReleased);
    this.#newCells = [];
    const { hasNext } = this.collection.shownModel;
    const hasNews = cells.length > 0 || hasNext !== this.#isOpenEnded;
    this.#isOpenEnded = hasNext;
    for (const section of hasNews ? this.collection.sections : []) {
      this.#describe(
        section,
        cells.filter((cell) => cell.section === section),
      );
    }
  }

  #describe(section: LiveSection, newCells: LiveCell[]): void {
    const { box, viewport } = section;
    const summaries = this.#summaries;
    const roles = this.collection.observers.ask('rolesFor', section, newCells) ?? LIST;
    for (const { element } of newCells) {
      const role = this.ownRoleOf(element);
      if (role && role !== roles.cell) this.#foreignRoles.set(box, role);
    }
    const foreignRole =
      roles.section && !roles.wrapsOthers ? this.#foreignRoles.get(box) : undefined;
    const size = isOpenEnded(section) ? -1 : box.items.length;
    const hasHeader = (viewport.owner ?? section).cells.has(HEADER);
    const summary = `${roles.section} ${size} ${box.lines?.perLine} ${hasHeader} ${foreignRole} ${box.options.selection}`;
    const hasChanged = summary !== summaries.get(section);
    // Rows belong to a grid that their author has put around them.
    if (hasChanged) {
      this.#describeSection(
        section,
        foreignRole ? foreignRole !== 'row' && 'group' : roles.section,
      );
    }
    summaries.set(section, summary);
    for (const cell of hasChanged ? section.ordered : newCells) {
      const { element } = cell;
      if (cell.kind !== 'cell') continue;
      const isListItem = roles === LIST && element.getAttribute('role') === LIST.cell;
      if (isListItem && summaries.get(element) === summary) {
        this.#attributes.offer(element, 'aria-posinset', cell.item + 1);
      } else {
        this.#describeCell(cell, !foreignRole && roles.cell, size);
        summaries.set(element, summary);
      }
    }
  }

  #describeSection(section: LiveSection, role: string | false): void {
    const attributes: Attributes = role ? { role, ...nameOfSection(this.host, section) } : {};
    this.collection.observers.notify('describeSection', section, attributes);
    this.#attributes.replace(section.dom.items, attributes);
  }

  #describeCell(cell: LiveCell, offeredRole: string | false, size: number): void {
    const { element, item } = cell;
    const attributes: Attributes = { role: !this.ownRoleOf(element) && offeredRole };
    this.#attributes.offer(element, 'role', attributes.role);
    const role = element.getAttribute('role') ?? element.localName;
    if (HAS_POSITION.test(role)) {
      attributes['aria-posinset'] = item + 1;
      attributes['aria-setsize'] = size;
    }
    this.collection.observers.notify('describeCell', cell, role, attributes);
    this.#attributes.replace(element, attributes);
  }

  /** The lists have a copy of the text of the view's labels, which must follow them. */
  #watchLabels(): void {
    this.#labelObserver?.disconnect();
    for (const label of this.host.isConnected ? labelsOf(this.host) : []) {
      // One that holds the view changes with every scroll.
      if (label.contains(this.host)) continue;
      this.#labelObserver ??= new MutationObserver(() => this.host.requestUpdate());
      this.#labelObserver.observe(label, { subtree: true, childList: true, characterData: true });
    }
  }
}
