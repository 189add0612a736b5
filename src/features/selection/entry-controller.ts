import { Controller } from '../../core/controller.js';
import { cellOfEvent, firstControlIn, pathInCell } from '../../core/event-origin.js';
import type { Collection } from '../../core/feature.js';
import { bandOf } from '../../layout/collection-layout.js';
import { ItemHandle } from '../../model/item-handle.js';
import { roleOf } from './grid-rows.js';
import type { SelectionController } from './selection-controller.js';

/** Decides where the focus goes on the way into a listbox, and into and out of a grid's cell. */
export class EntryController extends Controller {
  /** After the core has revealed the cell that Tab found. */
  readonly phase = 'late';
  readonly #selection: SelectionController;

  constructor(collection: Collection, selection: SelectionController) {
    super(collection);
    this.#selection = selection;
  }

  hostConnected(): void {
    this.listeners.on(this.host, 'focusin', (event) => this.#onFocus(event));
  }

  /** F2 goes to a cell's first control and back. Escape goes back too. */
  handleInput(input: Event): void {
    const { key, defaultPrevented } = input as KeyboardEvent;
    if (defaultPrevented || (key !== 'F2' && key !== 'Escape')) return;
    const cell = cellOfEvent(this.collection, input);
    if (cell?.kind !== 'cell' || roleOf(cell.section) !== 'grid') return;
    const path = pathInCell(this.collection, input);
    // Escape is for closing these.
    if (path.some((element) => element.matches('dialog, [popover], [aria-expanded=true]'))) return;
    if (path.length > 1) cell.element.focus({ preventScroll: true });
    else if (key === 'F2') firstControlIn(cell.element)?.focus({ preventScroll: true });
  }

  /** Tab enters a listbox on its first selected item, wherever that is. */
  #onFocus(event: FocusEvent): void {
    const { collection } = this;
    const cell = collection.isTabDown ? cellOfEvent(collection, event) : undefined;
    if (cell?.kind !== 'cell' || roleOf(cell.section) !== 'listbox') return;
    const { viewport } = cell.section;
    const from = event.relatedTarget && collection.cellOf(event.relatedTarget);
    if (from?.section.viewport === viewport) return;
    const { sections } = collection.newestModel;
    for (const path of this.#selection.paths) {
      const isInRail = !!bandOf(collection.root.layout.box(path.section));
      const isHere = viewport.owner ? path.section === cell.sectionIndex : !isInRail;
      if (!isHere || sections[path.section].collapsed) continue;
      const handle = new ItemHandle(sections, path);
      void collection.scrollTo(handle, { align: 'nearest' });
      return collection.focusItem(handle);
    }
  }
}
