export interface ChatApi {
  /**
   * Starts at the end, and follows new items while the reader is there.
   * @attr stick-to-end
   */
  stickToEnd: boolean;
}

declare module '../../core/api.js' {
  interface CollectionController extends ChatApi {}
}
