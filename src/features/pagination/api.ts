import type { Build } from '../../model/builder-types.js';
import type { ExtendOptions } from '../../model/types.js';
import type { ViewModel } from '../../model/view-model.js';

/** A page to merge, as plain items or as sections. Nothing, if the handler changed the model itself. */
export type NextPage =
  | { hasNext: boolean; items: readonly unknown[] }
  | { hasNext: boolean; build: Build }
  | undefined
  | void;

export interface NextRequest {
  viewModel: ViewModel;
  nextPage: number;
  /** Aborted when the model is replaced or the view leaves the page. */
  signal: AbortSignal;
  /** Call while the event is being dispatched. */
  respondWith(page: NextPage | PromiseLike<NextPage>): void;
}

export type NextRequestHandler = (
  request: Omit<NextRequest, 'respondWith'>,
) => NextPage | PromiseLike<NextPage>;

/**
 * @event {CustomEvent<NextRequest>} ss-next-request - The end is near, and there is another page.
 * @slot empty - Shown when there are no items.
 * @slot loading - Shown after the items while a page loads.
 * @slot error - Shown after the items when a page failed, above the retry button.
 * @csspart empty - The box around the `empty` slot.
 * @csspart loading - The box around the `loading` slot.
 * @csspart error - The box around the `error` slot and the retry button.
 * @csspart spinner - The default content of the `loading` slot.
 * @csspart retry - The retry button.
 * @cssproperty [--ss-accent=currentColor] - The colour of the spinner and the current dot.
 */
export interface PaginationApi {
  /**
   * Whether there is another page to ask for.
   * @attr has-next
   */
  hasNext: boolean;
  /**
   * How near the end, in viewports, the next page is asked for. The default is 2.
   * @attr next-request-distance
   */
  nextRequestDistance: number;
  /** Whether a request for a page is running. */
  readonly loading: boolean;
  /** Answers each `ss-next-request` with what `handler` returns. Returns a function that removes it. */
  onNextRequest(handler: NextRequestHandler): () => void;
  /** Asks again for the page that failed. */
  retry(): void;
  /** Appends to the sections that have the same id, and adds the others. */
  extendViewModel(build: Build, options?: ExtendOptions): void;
  /** Stores a page, or replaces it. Pages merge in page order, by section id. */
  loadPage(page: number, build: Build, options?: { hasNext?: boolean }): void;
  /** Removes what came with a page. */
  removePage(page: number): void;
  /** Empties the view. */
  removeAllPages(): void;
}

declare module '../../core/api.js' {
  interface CollectionController extends PaginationApi {}

  interface Labels {
    loading: string;
    /** Shown when the `error` slot is empty. */
    error: string;
    retry: string;
    /** Announced when a page has arrived. */
    loaded(count: number): string;
  }
}

declare module '../../core/events.js' {
  interface CollectionEventMap {
    'ss-next-request': CustomEvent<NextRequest>;
  }
}
