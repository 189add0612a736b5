// How the engine reaches into rails.
import type { ManagedCell } from './managed-cell.js';
import type { ManagedSection } from './managed-section.js';
import type { ManagedViewport } from './managed-viewport.js';
import type { LiveCell, Rail } from './types.js';

/** A rail gets its viewport from `openViewport`. */
export function viewportOf(rail: Rail): ManagedViewport {
  return rail.viewport as ManagedViewport;
}

/** In reading order. */
export function cellsOf({ ordered, rail }: ManagedSection): ManagedCell[] {
  if (!rail) return ordered;
  const isHeader = (cell: LiveCell): boolean => cell.kind === 'header';
  const inRail = viewportOf(rail).sections.flatMap(cellsOf);
  return [...ordered.filter(isHeader), ...inRail, ...ordered.filter((cell) => !isHeader(cell))];
}
