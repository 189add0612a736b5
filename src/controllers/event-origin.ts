import type { Engine } from '../viewport/engine.js';
import { liveCellOf, type LiveCell } from '../viewport/live-cell.js';
import type { Viewport } from '../viewport/viewport.js';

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

/** The item that an event is about: undefined on a control in it, or in a view nested in it. */
export function itemOfEvent(engine: Engine, event: Event): LiveCell | undefined {
  for (const element of elementsOf(event)) {
    const cell = liveCellOf(element);
    if (cell) return cell.engine === engine && cell.kind === 'cell' ? cell : undefined;
    if (element.matches(CONTROLS)) break;
  }
  return undefined;
}

/** The innermost of the view's viewports that an event passed through. */
export function viewportOfEvent(engine: Engine, event: Event): Viewport | undefined {
  const path = event.composedPath();
  return engine.viewports.filter(({ port }) => path.includes(port.dom.frame)).at(-1);
}
