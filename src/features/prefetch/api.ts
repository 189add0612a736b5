import type { ItemDetail } from '../../model/types.js';

/**
 * @event {CustomEvent<{items: ItemDetail[]}>} ss-prefetch - Items entered the working range.
 * @event {CustomEvent<{items: ItemDetail[]}>} ss-cancel-prefetch - Items left the working range.
 */
export interface PrefetchApi {
  /**
   * How many items on each side of the visible ones `ss-prefetch` covers. The default, 0, is off.
   * @attr working-range
   */
  workingRange: number;
}

declare module '../../core/api.js' {
  interface CollectionController extends PrefetchApi {}
}

declare module '../../core/events.js' {
  interface CollectionEventMap {
    'ss-prefetch': CustomEvent<{ items: ItemDetail[] }>;
    'ss-cancel-prefetch': CustomEvent<{ items: ItemDetail[] }>;
  }
}
