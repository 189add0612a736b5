import { Controller } from '../../core/controller.js';
import type { ModelChange } from '../../core/feature.js';
import { modulo } from '../../layout/math.js';
import { isRail } from '../../layout/types.js';
import { message } from '../../model/errors.js';
import { shownCount } from '../../model/flat-index.js';
import { itemCount, withPaging, type ViewModel } from '../../model/view-model.js';
import type { NextPage, NextRequest } from './api.js';
import { continuesFeed, editsFeed } from './feed.js';
import { mergePage } from './merge-page.js';
import { PendingRows } from './pending-rows.js';

/** A filtered feed may have an empty page or two. More in a row means the server is stuck. */
const MOST_FRUITLESS = 3;
/** How long a framework may take to bind the state that a handler has set. */
const RENDER_WAIT_MS = 1000;

interface Request {
  controller: AbortController;
  model: ViewModel;
  nextPage: number;
  isAnswered: boolean;
  /** Ends the wait for a render. */
  stopWaiting?: () => void;
}

/** Asks for the next page when the end is near, one request at a time, and merges the answer. */
export class PaginationController extends Controller {
  readonly phase = 'loading';
  hasFailed = false;
  /** Answers a request that no listener did. */
  fallback: ((request: NextRequest) => Promise<NextPage>) | undefined;
  #request: Request | undefined;
  #fruitless = 0;
  #hasListener = false;
  readonly #pendingRows = new PendingRows(this.collection);
  /** How many items there were before the last page. */
  #countBefore = 0;

  get isLoading(): boolean {
    return !!this.#request;
  }

  retry(): void {
    const hasStopped = this.hasFailed || this.#fruitless >= MOST_FRUITLESS;
    this.hasFailed = false;
    this.#fruitless = 0;
    if (hasStopped && !this.#request && this.collection.newestModel.hasNext) this.#start();
    this.collection.invalidate();
  }

  /** A request made before anyone listened would never end, so it is made again. */
  listenerAdded(type: string): void {
    if (type !== 'ss-next-request') return;
    if (!this.#hasListener && this.#request?.isAnswered === false) this.#abort();
    this.#hasListener = true;
  }

  relateItems(model: ViewModel, previous: ViewModel): { page?: number; isEdit: boolean } {
    // An edit lets a request run on, or a list that changes often would never get its next page.
    const isEdit = previous.hasNext && editsFeed(model, previous);
    return { page: continuesFeed(model, previous) ? previous.page : undefined, isEdit };
  }

  modelChanged(change: ModelChange, previous: ViewModel): void {
    if (change !== 'replace' && change !== 'edit' && change !== 'page') return;
    const request = this.#request;
    const model = this.collection.newestModel;
    const isSameFeed = change !== 'replace' || continuesFeed(model, previous);
    const hasGrown = isLonger(model, previous);
    request?.stopWaiting?.();
    if (!isSameFeed) this.#countBefore = 0;
    if (change === 'replace' || !model.hasNext) this.hasFailed = false;
    if (!isSameFeed || hasGrown || (change === 'replace' && !request)) this.#fruitless = 0;
    if (request && isSameFeed && (!request.isAnswered || change === 'replace')) {
      this.#end(request);
      this.#countPage(request, hasGrown);
    }
    if (change === 'replace') {
      this.#request = undefined;
      request?.controller.abort();
    }
  }

  override hostDisconnected(): void {
    this.#pendingRows.stop();
  }

  passEnded(): void {
    const model = this.collection.newestModel;
    if (!this.host.isConnected) return this.#request && this.#abort();
    const isBlocked = this.#request || this.hasFailed || this.#fruitless >= MOST_FRUITLESS;
    // Tab could never leave a feed that grew as it went.
    if (model.hasNext && !isBlocked && this.#isNearEnd(model) && !this.collection.isTabbing) {
      this.#start();
    }
  }

  #isNearEnd(model: ViewModel): boolean {
    const { root, port, isShown, shownModel } = this.collection;
    // The first page is worth having ready, even for a view that is hidden.
    if (!isShown) return !model.sections.some((section) => section.count);
    if (
      model !== shownModel ||
      this.collection.cells.some((cell) => !cell.type && cell.info.cell)
    ) {
      return false;
    }
    const { period, extent } = root.layout;
    const offset = period ? modulo(root.offset, period) : Math.max(0, root.offset);
    const isNear = extent - offset - port.size <= this.host.nextRequestDistance * port.size + 1;
    if (!isNear) this.#pendingRows.stop();
    return isNear && !this.#pendingRows.arePending(itemCount(model) - this.#countBefore);
  }

  #start(): void {
    const model = this.collection.newestModel;
    const nextPage = model.page + 1;
    const request = { controller: new AbortController(), model, nextPage, isAnswered: false };
    const detail: NextRequest = {
      viewModel: model,
      nextPage,
      signal: request.controller.signal,
      respondWith: (page) => {
        if (request.isAnswered) throw new Error(message('respondWith was already called.'));
        request.isAnswered = true;
        void this.#receive(request, page);
      },
    };
    this.#request = request;
    this.#countBefore = itemCount(model);
    this.collection.emit('ss-next-request', detail);
    if (this.fallback && !request.isAnswered && this.#request === request) {
      detail.respondWith(this.fallback(detail));
    }
  }

  async #receive(request: Request, answer: NextPage | PromiseLike<NextPage>): Promise<void> {
    try {
      const page = await answer;
      if (page === undefined && this.#awaitsRender(request)) await waitForRender(request);
      if (this.#request === request) {
        const model = this.collection.newestModel;
        if (page !== undefined) {
          this.collection.setModel(mergePage(this.collection, page, request.nextPage), 'page');
        } else this.#countPage(request, isLonger(model, request.model));
        this.#end(request);
      }
      const isStuck = this.#fruitless >= MOST_FRUITLESS && this.collection.newestModel.hasNext;
      if (isStuck && !this.hasFailed && !this.#request) {
        const text = `${MOST_FRUITLESS} pages in a row added no items although hasNext is true.`;
        this.#fail(new Error(message(`${text} Loading waits for retry().`)));
      }
    } catch (error) {
      if (this.#request === request) this.#fail(error);
    }
  }

  /** Whether nothing shows yet of a handler's own change. To ask now would be to ask for the same page. */
  #awaitsRender(request: Request): boolean {
    const model = this.collection.newestModel;
    const isAsBefore = model.page === request.model.page && !isLonger(model, request.model);
    return this.#request === request && model.hasNext && isAsBefore;
  }

  #end(request: Request): void {
    const hasGrown = isLonger(this.collection.newestModel, request.model);
    this.#fruitless = hasGrown ? 0 : this.#fruitless + 1;
    this.#request = undefined;
    this.collection.invalidate();
  }

  /** An app that answers by appending or by binding a longer list does not say which page it is on. */
  #countPage(request: Request, hasGrown: boolean): void {
    const model = this.collection.newestModel;
    if (hasGrown && model.page === request.model.page) {
      this.collection.setModel(withPaging(model, { page: request.nextPage }), 'note');
    }
  }

  #fail(error: unknown): void {
    this.#request = undefined;
    this.hasFailed = true;
    this.collection.invalidate();
    this.collection.report(error, 'load');
  }

  #abort(): void {
    const request = this.#request;
    this.#request = undefined;
    request?.stopWaiting?.();
    request?.controller.abort();
    this.collection.invalidate();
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

function isLonger(model: ViewModel, before: ViewModel): boolean {
  return lengthOf(model) > lengthOf(before);
}

/** Grows only when the end moves further off: items in a rail or a collapsed section do not count. */
function lengthOf({ sections }: ViewModel): number {
  let length = sections.length;
  for (const section of sections) length += isRail(section.layout ?? {}) ? 0 : shownCount(section);
  return length;
}
