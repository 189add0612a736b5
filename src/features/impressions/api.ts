import type { ItemDetail } from '../../model/types.js';

/** @event {CustomEvent<ItemDetail>} ss-impression - The reader has seen an item, for the first time in this feed. Bubbles. */
export interface ImpressionsApi {
  /**
   * How much of an item must be on the real screen, from 0 to 1. The default is 0.5.
   * @attr impression-ratio
   */
  impressionRatio: number;
  /**
   * For how long, in seconds or with a unit, such as `500ms`. The default is 1.
   * @attr impression-time
   */
  impressionTime: number;
}

declare module '../../core/api.js' {
  interface CollectionController extends ImpressionsApi {}
}

declare module '../../core/events.js' {
  interface CollectionEventMap {
    'ss-impression': CustomEvent<ItemDetail>;
  }
}
