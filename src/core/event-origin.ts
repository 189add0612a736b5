import { isElement } from '../cells/nodes.js';
import type { LiveCell, Screen, Viewport } from '../viewport/types.js';

/** What a click or a key on is meant for the control, and not for the cell around it. */
export const CONTROLS =
  'a[href], button, input, select, textarea, label, summary, audio, video[controls], [data-action], ' +
  '[tabindex], [contenteditable], [role=button], [role=link], [role=checkbox], [role=switch]';

/** What uses the arrow keys itself, or holds things that do. */
const WIDGETS =
  'audio, video[controls], dialog, [popover], [role=slider], [role=spinbutton], [role=scrollbar], ' +
  '[role^=radio], [role=tab], [role=tablist], [role=combobox], [role=textbox], [role=searchbox], ' +
  '[role^=menu], [role=toolbar], [role=listbox], [role=grid], [role=tree], [role=treegrid], [role=application]';

export function elementsOf(event: Event): Element[] {
  return event.composedPath().filter(isElement);
}

export function isEditable(element: Element): boolean {
  return element.matches('input, textarea, select') || (element as HTMLElement).isContentEditable;
}

/** The elements from an event's origin up to the cell of this view that holds it, if one does. */
export function pathInCell(screen: Screen, event: Event): Element[] {
  const path = elementsOf(event);
  return path.slice(0, path.findIndex((element) => screen.cellOf(element)?.screen === screen) + 1);
}

export function firstControlIn(cell: Element): HTMLElement | null | undefined {
  return cell.querySelector<HTMLElement>(CONTROLS) ?? cell.shadowRoot?.querySelector(CONTROLS);
}

export function isWidget(element: Element): boolean {
  return isEditable(element) || element.matches(WIDGETS);
}

/** The cell of this view that an event came from. Cells of a view nested in it are passed over. */
export function cellOfEvent(screen: Screen, event: Event): LiveCell | undefined {
  return event
    .composedPath()
    .map((target) => screen.cellOf(target))
    .find((cell) => cell?.screen === screen);
}

/** The item that an event is about: undefined on a control in it, or in a view nested in it. */
export function itemOfEvent(screen: Screen, event: Event): LiveCell | undefined {
  for (const element of elementsOf(event)) {
    const cell = screen.cellOf(element);
    if (cell) return cell.screen === screen && cell.kind === 'cell' ? cell : undefined;
    if (element.matches(CONTROLS)) break;
  }
  return undefined;
}

/** The innermost of the view's viewports that an event passed through. */
export function viewportOfEvent(screen: Screen, event: Event): Viewport | undefined {
  const path = event.composedPath();
  return screen.viewports.filter(({ port }) => path.includes(port.dom.frame)).at(-1);
}
