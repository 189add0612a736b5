import type { CellClass, CellContext, CellType } from '../model/types.js';

/** The members that a view calls on a cell, a header or a footer. All are optional. */
export interface Cell<T = unknown> {
  /** Shows `data`. Without it, the view sets the `data` property. */
  configure?(data: T, context: CellContext): void;
  /** Called before the element shows a different item. */
  prepareForReuse?(): void;
  /** Called on entering the visible area. */
  willDisplay?(data: T): void;
  /** Called on leaving the visible area, with the data that `willDisplay` got. */
  didEndDisplaying?(data: T): void;
  /** Return false to keep a press from highlighting the cell. */
  shouldHighlight?(data: T): boolean;
  didHighlight?(data: T): void;
  didUnhighlight?(data: T): void;
  didSelect?(data: T): void;
  didDeselect?(data: T): void;
  /** Return false to refuse. */
  shouldSelect?(data: T): boolean;
  /** Return false to refuse. */
  shouldDeselect?(data: T): boolean;
}

export type CellCallback = Exclude<keyof Cell, 'configure'>;

/** Called when an element's item ends, and again when the element does. It is cheaper than a signal. */
export const ON_RELEASE = Symbol.for('ss-collection-view.release');

export type CellElement = HTMLElement &
  Cell & { data?: unknown; updateComplete?: unknown; [ON_RELEASE]?(): void };

/** Marks a cell class that keeps nothing of one item for the next. */
export const STARTS_AFRESH = Symbol.for('ss-collection-view.afresh');

/** How a cell class hands over the element that a server wrote for an item. */
export const SERVED_ELEMENT = Symbol.for('ss-collection-view.served');

export type ServedCellClass = CellClass & {
  [SERVED_ELEMENT]?(data: unknown): HTMLElement | undefined;
};

/** How a cell that renders later than `configure` tells its view that it failed. */
export const REPORT_FAILURE = Symbol.for('ss-collection-view.failure');

export type ReportingContext = CellContext & { [REPORT_FAILURE]?(error: unknown): void };

/** Whether a cell type stands for authored children, whose data is the element itself. */
export function isAuthored(cell: CellType): boolean {
  return typeof cell === 'function' && 'standsForChildren' in cell;
}

/** Whether a cell type only keeps an item's room, and has no element. */
export function isRoomOnly(cell: CellClass): boolean {
  return 'keepsRoomOnly' in cell;
}

/** Marks the cells that a view made, which a clone of it must not take for content. */
export const MADE_BY_VIEW = 'data-ss-cell';

/** Marks what a framework writes for a section: its place among the others, and the server's rows. */
export const SECTION_MARK = 'data-ss-section';
/** Marks the box around those rows, and says how they are laid out. */
export const FLOW_MARK = 'data-ss-flow';

/** The children of a view that are never its items. */
export const NEVER_CONTENT = `script, style, link, [slot], [hidden], [${SECTION_MARK}]`;
