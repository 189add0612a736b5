import { sharedKey } from '../../model/shared-key.js';
import type { CellClass } from '../../model/types.js';
import type { Column } from '../types.js';

/**
 * Gives the cell of a column whose content a framework renders. The class makes a `<slot>`, so that
 * the content can be a child of the table, where the page's styles reach it. No two columns share one.
 */
export type InlineCells = (column: Column, identity: string) => CellClass | undefined;

/** Where a framework's component puts its `InlineCells` on a table. */
export const INLINE_CELLS = sharedKey('inline cells');

export function inlineCellsOf(table: object): InlineCells | undefined {
  return Reflect.get(table, INLINE_CELLS) as InlineCells | undefined;
}

/** What a framework has rendered for the inline cells inside an element. */
export function inlineContentIn(element: Element): Element[] {
  return [...element.querySelectorAll('slot')].flatMap((slot) => slot.assignedElements());
}
