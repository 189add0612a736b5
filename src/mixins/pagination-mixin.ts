import {
  count,
  defineAttributes,
  defineOptions,
  FLAG,
  length,
  TEXT,
} from '../controllers/options.js';
import type { NextPage, NextRequest } from '../controllers/pagination-controller.js';
import type { Fetcher } from '../controllers/remote-controller.js';
import type { Build } from '../model/builder-types.js';
import { refuse } from '../model/errors.js';
import { extend, loadPage, removePage, type ExtendOptions } from '../model/pages.js';
import { withPaging } from '../model/section-edits.js';
import { controllersOf, type Constructor, type ElementClass } from './core-mixin.js';
import { edit } from './edit-mixin.js';

export type NextRequestHandler = (
  request: Omit<NextRequest, 'respondWith'>,
) => NextPage | PromiseLike<NextPage>;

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
  /**
   * A URL that gives the items as JSON.
   * @attr src
   */
  src: string | undefined;
  /**
   * Where the array is in the JSON of `src`, such as `data.results`.
   * @attr items-path
   */
  itemsPath: string | undefined;
  /**
   * Where the next page's URL is in the JSON of `src`.
   * @attr next-path
   */
  nextPath: string | undefined;
  /**
   * What `{page}` in `src` is for the first page. The default is 1.
   * @attr first-page
   */
  firstPage: number;
  /** Used in place of `fetch` for `src`. */
  fetcher: Fetcher | undefined;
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

export function PaginationMixin<T extends ElementClass>(Base: T): T & Constructor<PaginationApi> {
  class Pagination extends Base implements PaginationApi {
    static {
      defineAttributes(this, 'hasNext');
      defineOptions(this, {
        nextRequestDistance: length(2),
        src: TEXT,
        itemsPath: TEXT,
        nextPath: TEXT,
        firstPage: count(1),
      });
    }

    declare nextRequestDistance: number;
    declare src: string | undefined;
    declare itemsPath: string | undefined;
    declare nextPath: string | undefined;
    declare firstPage: number;
    declare fetcher: Fetcher | undefined;

    get hasNext(): boolean {
      return controllersOf(this).diffing.model.hasNext;
    }

    set hasNext(value: boolean) {
      const { diffing } = controllersOf(this);
      const hasNext = FLAG.parse(value);
      if (hasNext !== this.hasNext) diffing.apply(withPaging(diffing.model, { hasNext }), 'edit');
    }

    get loading(): boolean {
      return controllersOf(this).pagination.isLoading;
    }

    override addEventListener(...args: Parameters<EventTarget['addEventListener']>): void {
      super.addEventListener(...(args as [string, EventListener]));
      if (args[0] === 'ss-next-request') controllersOf(this)?.pagination.listenerAdded();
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
      this.addEventListener('ss-next-request', listener);
      return () => this.removeEventListener('ss-next-request', listener);
    }

    retry(): void {
      controllersOf(this).pagination.retry();
    }

    extendViewModel(build: Build, options?: ExtendOptions): void {
      edit(this, extend, controllersOf(this).binding.build(build), options);
    }

    loadPage(page: number, build: Build, options?: { hasNext?: boolean }): void {
      edit(this, loadPage, page, controllersOf(this).binding.build(build), options);
    }

    removePage(page: number): void {
      edit(this, removePage, page);
    }

    removeAllPages(): void {
      controllersOf(this).binding.bindModel({ sections: [] });
    }
  }
  return Pagination;
}
