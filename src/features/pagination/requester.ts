import type { Collection, ModelChange } from '../../core/feature.js';
import { message } from '../../model/errors.js';
import type { ViewModel } from '../../model/view-model.js';
import type { Page, PreviousPage } from './api.js';
import type { Ask, Side } from './page-book.js';

/** A filtered feed may have an empty page or two. More in a row means the server is stuck. */
const MOST_FRUITLESS = 3;
/** How long a framework may take to bind the state that a handler has set. */
const RENDER_WAIT_MS = 1000;

/** Answers a request that no listener did. */
export type Fallback = (ask: Ask, signal: AbortSignal) => Promise<Page>;

export interface RequesterDelegate {
  fallback(): Fallback | undefined;
  hasMore(): boolean;
  /** Whether the model has grown on this side since an earlier one. */
  hasGrownSince(before: ViewModel): boolean;
  merge(ask: Ask, answer: Page): void;
  /** The app has added the page itself. */
  count(ask: Ask, before: ViewModel): void;
  /** True takes the failure over. */
  handleFailure(): boolean;
}

interface Request {
  readonly ask: Ask;
  readonly controller: AbortController;
  readonly model: ViewModel;
  isAnswered: boolean;
  /** Ends the wait for a render. */
  stopWaiting?: () => void;
}

/** What a change of the model means for one side. */
export interface News {
  readonly change: ModelChange;
  readonly isSameFeed: boolean;
  readonly hasGrown: boolean;
  /** Only a change at this side's own edge concerns it. */
  readonly isExact: boolean;
}

/** Asks for the pages of one side of a feed, one at a time. */
export class Requester {
  hasFailed = false;
  readonly #collection: Collection;
  readonly #side: Side;
  readonly #delegate: RequesterDelegate;
  #request: Request | undefined;
  #fruitless = 0;

  constructor(collection: Collection, side: Side, delegate: RequesterDelegate) {
    this.#collection = collection;
    this.#side = side;
    this.#delegate = delegate;
  }

  get isLoading(): boolean {
    return !!this.#request;
  }

  /** It runs, and nothing has promised to end it. */
  get isUnanswered(): boolean {
    return !!this.#request && (!this.#request.isAnswered || !!this.#request.stopWaiting);
  }

  get hasStopped(): boolean {
    return this.hasFailed || this.#fruitless >= MOST_FRUITLESS;
  }

  start(ask: Ask): void {
    const request: Request = {
      ask,
      controller: new AbortController(),
      model: this.#collection.newestModel,
      isAnswered: false,
    };
    const { signal } = request.controller;
    const respondWith = (page: PreviousPage | PromiseLike<PreviousPage>): void => {
      if (request.isAnswered) throw new Error(message('respondWith was already called.'));
      request.isAnswered = true;
      void this.#receive(request, page);
    };
    this.#request = request;
    this.#collection.emit(`ss-${ask.event}-request`, {
      viewModel: request.model,
      [`${ask.event}Page`]: ask.page,
      cursor: ask.cursor,
      signal,
      respondWith,
    });
    const fallback = this.#delegate.fallback();
    if (fallback && !request.isAnswered && this.#request === request) {
      respondWith(fallback(ask, signal));
    }
  }

  abort(): void {
    const request = this.#request;
    this.#request = undefined;
    request?.stopWaiting?.();
    request?.controller.abort();
    if (request) this.#collection.invalidate();
  }

  /** Aborts, and forgets any failure. */
  reset(): void {
    this.hasFailed = false;
    this.#fruitless = 0;
    this.abort();
  }

  follow({ change, isSameFeed, hasGrown, isExact }: News): void {
    const request = this.#request;
    const hasMore = this.#delegate.hasMore();
    if (isExact && isSameFeed && !hasGrown && hasMore) return;
    const isReplaced = change === 'replace' && !(isExact && isSameFeed);
    request?.stopWaiting?.();
    if (change === 'replace' || !hasMore || (isExact && hasGrown)) this.hasFailed = false;
    if (!isSameFeed || hasGrown || (isReplaced && !request)) this.#fruitless = 0;
    if (request && isSameFeed && (!request.isAnswered || isReplaced)) {
      this.#end(request);
      if (hasGrown) this.#delegate.count(request.ask, request.model);
    }
    if (isReplaced) {
      this.#request = undefined;
      request?.controller.abort();
    }
  }

  async #receive(
    request: Request,
    answer: PreviousPage | PromiseLike<PreviousPage>,
  ): Promise<void> {
    const delegate = this.#delegate;
    try {
      const page = await answer;
      if (page === undefined && this.#awaitsRender(request)) await waitForRender(request);
      if (this.#request === request) {
        const before = this.#collection.newestModel;
        if (page !== undefined) delegate.merge(request.ask, page);
        else if (delegate.hasGrownSince(request.model)) delegate.count(request.ask, request.model);
        // Merging may have started another request in its place.
        if (this.#request === request) {
          this.#end(request, page === undefined ? request.model : before);
        }
      }
      if (
        this.#fruitless >= MOST_FRUITLESS &&
        delegate.hasMore() &&
        !this.hasFailed &&
        !this.#request
      ) {
        const flag = this.#side === 'next' ? 'hasNext' : 'hasPrevious';
        const text = `${MOST_FRUITLESS} pages in a row added no items although ${flag} is true.`;
        this.#fail(new Error(message(`${text} Loading waits for retry().`)));
      }
    } catch (error) {
      if (this.#request !== request) return;
      if (delegate.handleFailure()) this.abort();
      else this.#fail(error);
    }
  }

  /** Whether nothing shows yet of a handler's own change. To ask now would be to ask for the same page. */
  #awaitsRender(request: Request): boolean {
    const isAsBefore =
      this.#collection.newestModel.page === request.model.page &&
      !this.#delegate.hasGrownSince(request.model);
    return this.#request === request && this.#delegate.hasMore() && isAsBefore;
  }

  #end(request: Request, before = request.model): void {
    this.#fruitless = this.#delegate.hasGrownSince(before) ? 0 : this.#fruitless + 1;
    this.#request = undefined;
    this.#collection.invalidate();
  }

  #fail(error: unknown): void {
    this.#request = undefined;
    this.hasFailed = true;
    this.#collection.invalidate();
    this.#collection.report(error, 'load');
  }
}

function waitForRender(request: Request): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, RENDER_WAIT_MS);
    request.stopWaiting = () => {
      clearTimeout(timer);
      resolve();
    };
  });
}
