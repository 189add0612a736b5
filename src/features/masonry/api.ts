/** @uses layout.masonry */
export interface MasonryApi {
  /**
   * Puts each item in the shortest column.
   * @attr masonry
   */
  masonry: boolean;
}

declare module '../../core/api.js' {
  interface CollectionController extends MasonryApi {}
}
