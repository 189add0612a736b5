/** How a cell whose framework renders later is told that it cannot wait. */
export const RENDER_NOW = Symbol.for('ss-collection-view.render');

interface Renders extends Element {
  [RENDER_NOW]?(): void;
  isUpdatePending?: boolean;
  performUpdate?(): void;
}

/** For printing and copying, which a script can start and finish with no microtask between. */
export function renderNow(element: Renders): void {
  try {
    element[RENDER_NOW]?.();
    if (element.isUpdatePending) element.performUpdate?.();
  } catch {
    // The cell's own update reports it.
  }
  for (const child of [...(element.shadowRoot?.children ?? []), ...element.children]) {
    renderNow(child);
  }
}
