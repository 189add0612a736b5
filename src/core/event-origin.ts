import type { LiveCell, Screen, Viewport } from '../viewport/types.js';

/** What a click or a key on is meant for the control, and not for the cell around it. */
export const CONTROLS =
  'a[href], button, input, select, textarea, label, summary, audio, video[controls], [data-action], ' +
  '[tabindex], [contenteditable], [role=button], [role=link], [role=checkbox], [role=switch]';

export function elementsOf(event: Event): Element[] {
  return event.composedPath().filter((node) => node instanceof Element);
}

export function isEditable(element: Element): boolean {
  return element.matches('input, textarea, select') || (element as HTMLElement).isContentEditable;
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
