import { elementsOf } from '../../core/event-origin.js';
import type { Collection } from '../../core/feature.js';
import type { LiveCell } from '../../viewport/types.js';
import { draggable } from './hooks.js';

const HANDLE = '[data-drag-handle]';
/** What has its own use for a drag or for the arrow keys. */
const OFF_LIMITS =
  'input, textarea, select, audio, video[controls], [draggable=true], [role=slider], ' +
  '[role=spinbutton], [role=textbox], [role=combobox]';

export interface Grip {
  cell: LiveCell;
  isOnHandle: boolean;
}

/** The item or header that an event is on, if the user may move it from there with the keyboard. */
export function gripOf(collection: Collection, event: Event): Grip | undefined {
  const path = elementsOf(event);
  const cell = collection.cells.find(({ element }) => path.includes(element));
  if (!cell) return undefined;
  const inside = path.slice(0, path.indexOf(cell.element));
  const isTaken = (element: Element): boolean =>
    isView(element) || element.matches(OFF_LIMITS) || (element as HTMLElement).isContentEditable;
  if (inside.some(isTaken) || !isMovable(collection, cell)) return undefined;
  return { cell, isOnHandle: [...inside, cell.element].some((node) => node.matches(HANDLE)) };
}

/** The same for a pointer, which must be on the cell's handle if it has one. */
export function pointerGripOf(collection: Collection, event: Event): Grip | undefined {
  const grip = event.defaultPrevented ? undefined : gripOf(collection, event);
  return grip && (grip.isOnHandle || !holdsHandle(grip.cell.element)) ? grip : undefined;
}

function isMovable(collection: Collection, cell: LiveCell): boolean {
  const { reorderable, reorderableSections } = collection.host;
  if (cell.kind === 'header') return reorderableSections;
  return cell.kind === 'cell' && reorderable && draggable(collection, [cell.detail]).length > 0;
}

/** The cells and handles of a view inside a cell are that view's own. */
function isView(element: Element): boolean {
  return 'collectionRoot' in element;
}

function holdsHandle(element: Element): boolean {
  return [...element.children, ...(element.shadowRoot?.children ?? [])].some(
    (child) => !isView(child) && (child.matches(HANDLE) || holdsHandle(child)),
  );
}
