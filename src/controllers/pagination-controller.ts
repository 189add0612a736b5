import { modulo } from '../layout/math.js';
import { isRail } from '../layout/section-box.js';
import type { Build } from '../model/builder-types.js';
import { isObject, message, refuse } from '../model/errors.js';
import { continuesFeed } from '../model/feed.js';
import { shownCount } from '../model/flat-index.js';
import { toViewModel } from '../model/normalize.js';
import { extend } from '../model/pages.js';
import { listOf } from '../model/section.js';
import { withPaging } from '../model/section-edits.js';
import type { CellInfo, CellType } from '../model/types.js';
import type { ViewModel } from '../model/view-model.js';
import type { Engine } from '../viewport/engine.js';
import type { BindingController } from './binding-controller.js';
import { Controller } from './controller.js';
import type { DiffingController, ModelChange } from './diffing-controller.js';

/** A filtered feed may have an empty page or two. More in a row means the server is stuck. */
const MOST_FRUITLESS = 3;
/** How long a framework may take to bind the state that a handler has set. */
const RENDER_WAIT_MS = 1000;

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

interface Request {
  controller: AbortController;
  model: ViewModel;
  nextPage: number;
  isAnswered: boolean;
  /** Ends the wait for a render. */
  stopWaiting?: () => void;
}

/** Asks for the next page when the end is near, one request at a time, and merges the answer. */
export class PaginationController extends Controller<{ nextRequestDistance: number }> {
  hasFailed = false;
  /** Answers a request that no listener did. */
  fallback: ((request: NextRequest) => Promise<NextPage>) | undefined;
  /** While this holds, no new request starts. */
  readonly #isHeld: () => boolean;
  readonly #diffing: DiffingController;
  readonly #binding: BindingController;
  #request: Request | undefined;
  #fruitless = 0;
  #hasListener = false;

  constructor(
    engine: Engine,
    diffing: DiffingController,
    binding: BindingController,
    isHeld: () => boolean,
  ) {
    super(engine);
    this.#diffing = diffing;
    this.#binding = binding;
    this.#isHeld = isHeld;
    diffing.changeListeners.push((change, previous) => this.#onModelChange(change, previous));
  }

  get isLoading(): boolean {
    return !!this.#request;
  }

  retry(): void {
    const hasStopped = this.hasFailed || this.#fruitless >= MOST_FRUITLESS;
    this.hasFailed = false;
    this.#fruitless = 0;
    if (hasStopped && !this.#request && this.#diffing.model.hasNext) this.#start();
    this.engine.invalidate();
  }

  /** A request made before anyone listened would never end, so it is made again. */
  listenerAdded(): void {
    if (!this.#hasListener && this.#request?.isAnswered === false) this.#abort();
    this.#hasListener = true;
  }

  passEnded(): void {
    const { model } = this.#diffing;
    if (!this.host.isConnected) return this.#request && this.#abort();
    const isBlocked = this.#request || this.hasFailed || this.#fruitless >= MOST_FRUITLESS;
    if (model.hasNext && !isBlocked && this.#isNearEnd(model) && !this.#isHeld()) this.#start();
  }

  #isNearEnd(model: ViewModel): boolean {
    const { root, port, isShown, shownModel } = this.engine;
    // The first page is worth having ready, even for a view that is hidden.
    if (!isShown) return !model.sections.some((section) => section.count);
    if (model !== shownModel || this.engine.cells.some((cell) => !cell.type && cell.info.cell)) {
      return false;
    }
    const { period, extent } = root.layout;
    const offset = period ? modulo(root.offset, period) : Math.max(0, root.offset);
    return extent - offset - port.size <= this.host.nextRequestDistance * port.size + 1;
  }

  #start(): void {
    const { model } = this.#diffing;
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
    this.engine.emit('ss-next-request', detail);
    if (this.fallback && !request.isAnswered && this.#request === request) {
      detail.respondWith(this.fallback(detail));
    }
  }

  async #receive(request: Request, answer: NextPage | PromiseLike<NextPage>): Promise<void> {
    try {
      const page = await answer;
      if (page === undefined && this.#awaitsRender(request)) await waitForRender(request);
      if (this.#request === request) {
        const { model } = this.#diffing;
        if (page !== undefined) this.#diffing.apply(this.#merge(page, request.nextPage), 'page');
        else this.#countPage(request, isLonger(model, request.model));
        this.#end(request);
      }
      const isStuck = this.#fruitless >= MOST_FRUITLESS && this.#diffing.model.hasNext;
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
    const { model } = this.#diffing;
    const isAsBefore = model.page === request.model.page && !isLonger(model, request.model);
    return this.#request === request && model.hasNext && isAsBefore;
  }

  #merge(page: NonNullable<NextPage & object>, number: number): ViewModel {
    if (!isObject(page)) {
      refuse('the next page', '{hasNext, items}, {hasNext, build} or nothing', page);
    }
    if (typeof page.hasNext !== 'boolean') {
      refuse('hasNext of the next page', 'true or false', page.hasNext);
    }
    const addition = 'build' in page ? this.#binding.build(page.build) : this.#toModel(page.items);
    return extend(this.#diffing.model, addition, { page: number, hasNext: page.hasNext });
  }

  /** Plain items continue the last section, with the view's cell or else that of its last item. */
  #toModel(items: readonly unknown[]): ViewModel {
    const { defaultCell, key } = this.#binding;
    const last = this.#diffing.model.sections.at(-1);
    if (!Array.isArray(items)) refuse('the items of the next page', 'an array', items);
    if (!defaultCell && items.every((item) => isObject(item) && 'cell' in item && 'data' in item)) {
      return toViewModel({ sections: [{ id: last?.id, items: items as CellInfo[] }] });
    }
    const [cell, options] = last?.count
      ? listOf(last).recipeAt(last.count - 1)
      : [defaultCell, { key }];
    if (!cell) {
      const advice = 'Set cell, add a <template> child, or answer with {hasNext, build}.';
      throw new TypeError(message(`the next page has items but no cell to show them. ${advice}`));
    }
    return this.#binding.build((b) =>
      b.section(last?.id, () =>
        b.cells<unknown, CellType>(items, (defaultCell ?? cell) as CellType, options),
      ),
    );
  }

  #end(request: Request): void {
    const hasGrown = isLonger(this.#diffing.model, request.model);
    this.#fruitless = hasGrown ? 0 : this.#fruitless + 1;
    this.#request = undefined;
    this.engine.invalidate();
  }

  /** An app that answers by appending or by binding a longer list does not say which page it is on. */
  #countPage(request: Request, hasGrown: boolean): void {
    const { model } = this.#diffing;
    if (hasGrown && model.page === request.model.page) {
      this.#diffing.model = withPaging(model, { page: request.nextPage });
    }
  }

  #fail(error: unknown): void {
    this.#request = undefined;
    this.hasFailed = true;
    this.engine.invalidate();
    this.engine.report(error, 'load');
  }

  #abort(): void {
    const request = this.#request;
    this.#request = undefined;
    request?.stopWaiting?.();
    request?.controller.abort();
    this.engine.invalidate();
  }

  #onModelChange(change: ModelChange, previous: ViewModel): void {
    const request = this.#request;
    const { model } = this.#diffing;
    const isSameFeed = change !== 'replace' || continuesFeed(model, previous);
    const hasGrown = isLonger(model, previous);
    request?.stopWaiting?.();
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
