import type { IndexPath, ItemDetail } from '../../model/types.js';

export interface ReorderDetail {
  items: ItemDetail[];
  /** The position that the first of the items has after the move. */
  to: IndexPath;
}

export interface SectionReorderDetail {
  id: string | undefined;
  /** The section's index before the move. */
  from: number;
  /** Its index after the move. */
  to: number;
}

/**
 * @event {CustomEvent<ReorderDetail>} ss-will-reorder - The user dropped items. Cancel it to leave them where they were.
 * @event {CustomEvent<ReorderDetail>} ss-did-reorder - Dropped items are in their new place.
 * @event {CustomEvent<SectionReorderDetail>} ss-will-reorder-section - The user dropped a section. Cancel it to leave it where it was.
 * @event {CustomEvent<SectionReorderDetail>} ss-did-reorder-section - A dropped section is in its new place.
 */
export interface ReorderApi {
  /**
   * Lets the user move items.
   * @attr reorderable
   */
  reorderable: boolean;
  /**
   * Lets the user move sections by their headers.
   * @attr reorderable-sections
   */
  reorderableSections: boolean;
}

declare module '../../core/api.js' {
  interface CollectionController extends ReorderApi {}
}

declare module '../../core/events.js' {
  interface CollectionEventMap {
    'ss-will-reorder': CustomEvent<ReorderDetail>;
    'ss-did-reorder': CustomEvent<ReorderDetail>;
    'ss-will-reorder-section': CustomEvent<SectionReorderDetail>;
    'ss-did-reorder-section': CustomEvent<SectionReorderDetail>;
  }
}
