/** @event {CustomEvent<{atEnd: boolean}>} ss-at-end-change - The reader has come to the end, or left it. */
export interface ChatApi {
  /**
   * Starts at the end, and follows new items while the reader is there.
   * @attr stick-to-end
   */
  stickToEnd: boolean;
  /**
   * Puts content that does not fill the view at its end.
   * @attr align-end
   */
  alignEnd: boolean;
  /** Whether the end of the content is on screen. */
  readonly atEnd: boolean;
  /** Scrolls to the very end. Resolves there, or when something else takes over. */
  scrollToEnd(options?: { behavior?: ScrollBehavior }): Promise<void>;
}

declare module '../../core/api.js' {
  interface CollectionController extends ChatApi {}
}

declare module '../../core/events.js' {
  interface CollectionEventMap {
    'ss-at-end-change': CustomEvent<{ atEnd: boolean }>;
  }
}
