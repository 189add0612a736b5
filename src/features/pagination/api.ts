import type { Build } from '../../model/builder-types.js';
import type { ExtendOptions } from '../../model/types.js';
import type { ViewModel } from '../../model/view-model.js';

/** Any JSON that tells a server where a page is. `null` means that there is none. */
export type Cursor = unknown;

/** What an answer may say of the pages around it. A cursor decides over a flag. */
interface Neighbours {
  hasNext?: boolean;
  hasPrevious?: boolean;
  next?: Cursor;
  previous?: Cursor;
}

/** A page to merge, as plain items or as sections. */
export type Page = Neighbours & ({ items: readonly unknown[] } | { build: Build });

/** Nothing, if the handler changed the model itself. */
export type NextPage = (Page & ({ hasNext: boolean } | { next: Cursor })) | undefined | void;

export type PreviousPage = Page | undefined | void;

export interface NextRequest {
  viewModel: ViewModel;
  nextPage: number;
  /** The `next` of the page before, if it gave one. */
  cursor: Cursor;
  /** Aborted when the feed or the model is replaced, or the view leaves the page. */
  signal: AbortSignal;
  /** Call while the event is being dispatched. */
  respondWith(page: NextPage | PromiseLike<NextPage>): void;
}

export type NextRequestHandler = (
  request: Omit<NextRequest, 'respondWith'>,
) => NextPage | PromiseLike<NextPage>;

export interface PreviousRequest extends Pick<NextRequest, 'viewModel' | 'signal'> {
  /** One less than the first page held, and so 0 or less before page 1. */
  previousPage: number;
  /** The `previous` of the page after, if it gave one. */
  cursor: Cursor;
  /** Call while the event is being dispatched. */
  respondWith(page: PreviousPage | PromiseLike<PreviousPage>): void;
}

export type PreviousRequestHandler = (
  request: Omit<PreviousRequest, 'respondWith'>,
) => PreviousPage | PromiseLike<PreviousPage>;

/**
 * @event {CustomEvent<NextRequest>} ss-next-request - The end is near, and there is another page.
 * @event {CustomEvent<PreviousRequest>} ss-previous-request - The start is near, and there is an earlier page.
 * @slot empty - Shown when there are no items.
 * @slot loading - Shown after the items while a page loads.
 * @slot error - Shown after the items when a page failed, above the retry button.
 * @csspart empty - The box around the `empty` slot.
 * @csspart loading - The box around the `loading` slot.
 * @csspart error - The box around the `error` slot and the retry button.
 * @csspart earlier - Besides `loading` or `error`, on the box that lies over the start for an earlier page.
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
   * Whether there is an earlier page to ask for.
   * @attr has-previous
   */
  hasPrevious: boolean;
  /**
   * Names the query, as text or any JSON. A change starts the feed again, and without one it always goes on.
   * @attr feed-key
   */
  feedKey: unknown;
  /**
   * Keeps this many pages, drops the farthest, and asks for them again on return.
   * @attr max-pages
   */
  maxPages: number | undefined;
  /**
   * How near either end, in viewports, a page is asked for. The default is 2.
   * @attr next-request-distance
   */
  nextRequestDistance: number;
  /** Whether a request for a page is running. */
  readonly loading: boolean;
  /** Answers each `ss-next-request` with what `handler` returns. Returns a function that removes it. */
  onNextRequest(handler: NextRequestHandler): () => void;
  /** The same for each `ss-previous-request`. */
  onPreviousRequest(handler: PreviousRequestHandler): () => void;
  /** Asks again for the page that failed, or that nobody has answered for. */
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
    'ss-previous-request': CustomEvent<PreviousRequest>;
  }
}
