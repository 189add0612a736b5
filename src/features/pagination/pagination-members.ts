import { Controller } from '../../core/controller.js';
import type { Collection } from '../../core/feature.js';
import { FLAG } from '../../core/options.js';
import type { Build } from '../../model/builder-types.js';
import { refuse } from '../../model/errors.js';
import type { ExtendOptions } from '../../model/types.js';
import { withPaging } from '../../model/view-model.js';
import type { NextPage, NextRequest, NextRequestHandler, PaginationApi } from './api.js';
import { extend, loadPage, removePage } from './pages.js';
import type { PaginationController } from './pagination-controller.js';

/** What pagination adds to the element, and offers to other features. */
export class PaginationMembers
  extends Controller
  implements Omit<PaginationApi, 'nextRequestDistance'>
{
  readonly phase = 'loading';
  readonly #requests: PaginationController;

  constructor(collection: Collection, requests: PaginationController) {
    super(collection);
    this.#requests = requests;
  }

  get hasNext(): boolean {
    return this.collection.newestModel.hasNext;
  }

  set hasNext(value: boolean) {
    const { collection } = this;
    const hasNext = FLAG.parse(value);
    if (hasNext !== this.hasNext) {
      collection.setModel(withPaging(collection.newestModel, { hasNext }), 'edit');
    }
  }

  get loading(): boolean {
    return this.#requests.isLoading;
  }

  /** Sets what answers a request that no listener did. */
  setFallback(fallback: PaginationController['fallback']): void {
    this.#requests.fallback = fallback;
  }

  onNextRequest(handler: NextRequestHandler): () => void {
    if (typeof handler !== 'function') {
      refuse('the handler of onNextRequest', 'a function', handler);
    }
    const listener = (event: Event): void => {
      const request = (event as CustomEvent<NextRequest>).detail;
      let answer!: (page: NextPage | PromiseLike<NextPage>) => void;
      // Answered before the handler runs, since it may change the model at once.
      request.respondWith(new Promise<NextPage>((resolve) => (answer = resolve)));
      answer(new Promise<NextPage>((resolve) => resolve(handler(request))));
    };
    this.host.addEventListener('ss-next-request', listener);
    return () => this.host.removeEventListener('ss-next-request', listener);
  }

  retry(): void {
    this.#requests.retry();
  }

  extendViewModel(build: Build, options?: ExtendOptions): void {
    const { binding } = this.collection;
    const addition = binding.build(build);
    binding.edit(extend(this.collection.model, addition, options));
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
