import type { IndexPath, ItemDetail } from '../../model/types.js';

export interface ReorderDetail {
  items: ItemDetail[];
  /** The position that the first of the items has after the move. */
  to: IndexPath;
}

/**
 * @event {CustomEvent<ReorderDetail>} ss-will-reorder - The user dropped items. Cancel it to leave them where they were.
 * @event {CustomEvent<ReorderDetail>} ss-did-reorder - Dropped items are in their new place.
 */
export interface ReorderApi {
  /**
   * Lets the user move items.
   * @attr reorderable
   */
  reorderable: boolean;
}

declare module '../../core/api.js' {
  interface CollectionController extends ReorderApi {}
}

declare module '../../core/events.js' {
  interface CollectionEventMap {
    'ss-will-reorder': CustomEvent<ReorderDetail>;
    'ss-did-reorder': CustomEvent<ReorderDetail>;
  }
}
