import type { ItemDetail, ItemRef } from '../../model/types.js';

export type SelectionMode = 'none' | 'single' | 'multiple';

export interface ContextMenuDetail extends ItemDetail {
  /** What the menu is for: the selected items if this is one of them, and otherwise it alone. */
  readonly items: ItemDetail[];
  /** Where to open the menu, in the window. */
  x: number;
  y: number;
}

/**
 * @event {CustomEvent<ItemDetail>} ss-select - The user tapped, clicked or pressed Enter on an item.
 * @event {CustomEvent<ItemDetail>} ss-deselect - The user took an item out of the selection.
 * @event {CustomEvent<{items: ItemDetail[]}>} ss-selection-change - The selection changed, for any reason.
 * @event {CustomEvent<ItemDetail>} ss-activate - The primary action: Enter, a double click, or a single click where nothing can be selected.
 * @event {CustomEvent<ContextMenuDetail>} ss-context-menu - A right click, a long press or the menu key. Cancel it to hold back the browser's menu.
 * @uses layout.selection
 */
export interface SelectionApi {
  /**
   * How many items can stay selected.
   * @attr selection
   */
  selection: SelectionMode;
  /** Whether an item is closed to selecting, activating, swiping and dragging. Keys skip it. */
  isDisabled?(item: ItemDetail): boolean;
  /** The selected items, in order. */
  readonly selectedItems: ItemDetail[];
  /** Selects an item. It fires `ss-selection-change` but not `ss-select`, which is the user's. */
  selectItem(at: ItemRef): void;
  /** Deselects an item. */
  deselectItem(at: ItemRef): void;
  /** Selects every item that the model has now. */
  selectAll(): void;
  /** Deselects every item. */
  clearSelection(): void;
}

declare module '../../core/api.js' {
  interface CollectionController extends SelectionApi {}

  interface Labels {
    /** Names a list that has no header, in a view that has no `aria-label`. */
    items: string;
  }
}

declare module '../../core/events.js' {
  interface CollectionEventMap {
    'ss-activate': CustomEvent<ItemDetail>;
    'ss-context-menu': CustomEvent<ContextMenuDetail>;
    'ss-select': CustomEvent<ItemDetail>;
    'ss-deselect': CustomEvent<ItemDetail>;
    'ss-selection-change': CustomEvent<{ items: ItemDetail[] }>;
  }
}
