import { Controller } from '../../core/controller.js';
import type { Collection } from '../../core/feature.js';
import { FLAG } from '../../core/options.js';
import type { Build } from '../../model/builder-types.js';
import { refuse } from '../../model/errors.js';
import { listOf, stateOf, type Section } from '../../model/section.js';
import type { ExtendOptions } from '../../model/types.js';
import { withPaging } from '../../model/view-model.js';
import type {
  Cursor,
  NextRequestHandler,
  Page,
  PaginationApi,
  PreviousPage,
  PreviousRequest,
  PreviousRequestHandler,
} from './api.js';
import type { Feed } from './feed.js';
import type { FeedController } from './feed-controller.js';
import { edgeOfPages } from './page-edits.js';
import { extend, loadPage, removePage } from './pages.js';
import type { Loader, PaginationController } from './pagination-controller.js';
import type { Fallback } from './requester.js';

/** What `scrollState` keeps of a place's page. */
export interface FeedPlace {
  page: number;
  /** What the page was asked for with. */
  cursor?: Cursor;
  /** It came as a previous page. */
  isEarlier?: true;
  /** It gave a cursor for the page before it. */
  hasPrevious?: true;
  /** How many items of its section come before it. */
  lead?: number;
}

/** What pagination adds to the element, and offers to other features. */
export class PaginationMembers
  extends Controller
  implements Omit<PaginationApi, 'nextRequestDistance' | 'maxPages'>
{
  readonly phase = 'loading';
  readonly #requests: PaginationController;
  readonly #feed: Feed;
  readonly #keys: FeedController;

  constructor(
    collection: Collection,
    feed: Feed,
    keys: FeedController,
    requests: PaginationController,
  ) {
    super(collection);
    this.#feed = feed;
    this.#keys = keys;
    this.#requests = requests;
  }

  get hasNext(): boolean {
    return this.collection.newestModel.hasNext;
  }

  set hasNext(value: boolean) {
    const { collection } = this;
    const hasNext = FLAG.parse(value);
    this.#feed.wasEndedByAnswer = false;
    if (hasNext !== this.hasNext) {
      collection.setModel(withPaging(collection.newestModel, { hasNext }), 'edit');
    }
  }

  get hasPrevious(): boolean {
    return this.#feed.hasPrevious;
  }

  set hasPrevious(value: boolean) {
    const { collection } = this;
    const feed = this.#feed;
    feed.wantedPrevious = !!FLAG.parse(value);
    if (feed.wantedPrevious === feed.hasPrevious) return;
    feed.hasPrevious = feed.wantedPrevious;
    collection.setModel(collection.newestModel, 'edit');
    collection.invalidate();
  }

  get feedKey(): unknown {
    return this.#keys.key;
  }

  set feedKey(key: unknown) {
    const { next, previous } = this.#requests.sides;
    this.#keys.setKey(key, next.isLoading || previous.isLoading || next.hasFailed);
  }

  get loading(): boolean {
    const { sides, loader } = this.#requests;
    return sides.next.isLoading || sides.previous.isLoading || !!loader?.isLoading;
  }

  /** What shows is not the feed that is wanted, whose first page is on its way. */
  get isBetweenFeeds(): boolean {
    return this.#feed.isStale || this.#requests.isOpening;
  }

  get firstPage(): number {
    return this.#feed.firstPage;
  }

  /** Sets what answers a request that no listener did. */
  setFallback(fallback: Fallback | undefined): void {
    this.#requests.fallback = fallback;
  }

  setRefreshing(isRefreshing: boolean): void {
    this.#keys.isRefreshing = isRefreshing;
  }

  restartWith(page: Page): void {
    this.#keys.restartWith(page);
  }

  setLoader(loader: Loader): void {
    this.#requests.loader = loader;
  }

  /** Where in the feed an item is, if the view loaded its page. */
  feedPlaceOf(section: Section, item: number): FeedPlace | undefined {
    const page = listOf(section).pageAt(Math.max(0, item));
    const own = this.#feed.book.own.get(page);
    if (!section.count || !own?.sections.includes(stateOf(section).origin)) return undefined;
    const isFirstSection = own.sections[0] === stateOf(section).origin;
    const lead =
      (stateOf(section).lead ?? 0) + edgeOfPages(section, (other) => other === page, false);
    return {
      page,
      ...(own.cursor !== undefined && { cursor: own.cursor }),
      ...(own.event === 'previous' && { isEarlier: true }),
      ...((own.previous ?? undefined) !== undefined && { hasPrevious: true }),
      ...(isFirstSection && lead && { lead }),
    };
  }

  /** Asks for a place's page before any other. False if the pages around it could not be had. */
  openAt(
    { page, cursor, isEarlier, hasPrevious, lead }: FeedPlace,
    onFailure: () => void,
  ): boolean {
    const requests = this.#requests;
    const canGoBack = requests.isHeard('previous') || (!!requests.fallback && !!hasPrevious);
    const canGoOn = requests.isHeard('next') || !!requests.fallback;
    const isHeld = page >= this.#feed.firstPage && page <= this.collection.newestModel.page;
    if (!canGoBack || !canGoOn || isHeld || (page === 1 && !this.#feed.pageCount)) return false;
    requests.open({ page, cursor, lead, event: isEarlier ? 'previous' : 'next' }, onFailure);
    return true;
  }

  cancelOpening(): void {
    if (this.#requests.isOpening) this.#requests.reset();
  }

  onNextRequest(handler: NextRequestHandler): () => void {
    return this.#answerWith('ss-next-request', 'onNextRequest', handler);
  }

  onPreviousRequest(handler: PreviousRequestHandler): () => void {
    return this.#answerWith('ss-previous-request', 'onPreviousRequest', handler);
  }

  #answerWith(
    type: string,
    method: string,
    handler: (request: never) => PreviousPage | PromiseLike<PreviousPage>,
  ): () => void {
    if (typeof handler !== 'function') refuse(`the handler of ${method}`, 'a function', handler);
    const listener = (event: Event): void => {
      const request = (event as CustomEvent<PreviousRequest>).detail;
      let answer!: (page: PromiseLike<PreviousPage>) => void;
      // Answered before the handler runs, since it may change the model at once.
      request.respondWith(new Promise<PreviousPage>((resolve) => (answer = resolve)));
      answer(new Promise<PreviousPage>((resolve) => resolve(handler(request as never))));
    };
    this.host.addEventListener(type, listener);
    return () => this.host.removeEventListener(type, listener);
  }

  retry(): void {
    this.#requests.retry();
  }

  extendViewModel(build: Build, options?: ExtendOptions): void {
    const { binding } = this.collection;
    const addition = binding.build(build);
    const errors: unknown[] = [];
    binding.edit(extend(this.collection.model, addition, options, (error) => errors.push(error)));
    // After the edit, as a listener may make its own. A broken merge fails alike for every item.
    if (errors.length) this.collection.report(errors[0], 'model');
  }

  loadPage(page: number, build: Build, options?: { hasNext?: boolean }): void {
    const { binding } = this.collection;
    const addition = binding.build(build);
    binding.edit(loadPage(this.collection.model, page, addition, options));
  }

  removePage(page: number): void {
    this.collection.binding.edit(removePage(this.collection.model, page));
  }

  removeAllPages(): void {
    this.collection.binding.bindModel({ sections: [] });
  }
}
