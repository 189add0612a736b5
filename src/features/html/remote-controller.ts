import { Controller } from '../../core/controller.js';
import type { Collection, ModelChange } from '../../core/feature.js';
import { itemCount, withPaging } from '../../model/view-model.js';
import type { Ask, Page, PaginationMembers } from '../pagination/index.js';
import type { MarkupController } from './markup-controller.js';
import { RemoteFeed, type FeedSettings } from './remote-feed.js';

/** Loads the pages of `src`, as the answer to the view's own requests. */
export class RemoteController extends Controller {
  readonly phase = 'data';
  readonly #markup: MarkupController;
  #summary = '';
  #settings: FeedSettings | undefined;
  #feed: RemoteFeed | undefined;
  /** The children that a server wrote are the first page of the first `src`, until another page joins them. */
  #takesChildren = true;
  #servedCount = 0;

  constructor(collection: Collection, markup: MarkupController) {
    super(collection);
    this.#markup = markup;
  }

  optionsChanged(): void {
    const { src, itemsPath, nextPath, cursorPath, hasNextPath, firstPage, baseURI } = this.host;
    const paths = { itemsPath, nextPath, cursorPath, hasNextPath, firstPage };
    const summary = src ? JSON.stringify([src, paths]) : '';
    if (summary === this.#summary) return;
    this.#takesChildren &&= !this.#summary;
    this.#summary = summary;
    this.#settings = src ? { src, baseUrl: baseURI, ...paths } : undefined;
    this.#bind();
    const pagination = this.collection.peer<PaginationMembers>('pagination');
    pagination?.setFallback(src ? (ask, signal) => this.#load(ask, signal) : undefined);
  }

  /** The parser may still be adding children. */
  takeServedPage(): void {
    if (this.#takesChildren && this.#settings) this.#bind();
  }

  modelChanged(change: ModelChange): void {
    if (change === 'page' || change === 'restart') this.#takesChildren = false;
    if (change === 'restart') this.#feed = this.#settings && new RemoteFeed(this.#settings);
  }

  #bind(): void {
    const settings = this.#settings;
    const served = settings && this.#takesChildren ? this.#markup.model : undefined;
    this.#servedCount = served ? itemCount(served) : 0;
    this.#feed = settings && new RemoteFeed(settings);
    // Empty first, so that a page in flight is not taken to belong to the new one.
    this.collection.binding.bindModel({ sections: [], hasNext: !!settings });
    if (served) this.collection.binding.bindModel(withPaging(served, { hasNext: true }));
  }

  async #load(ask: Ask, signal: AbortSignal): Promise<Page> {
    const { ownerDocument, fetcher } = this.host;
    const page = await this.#feed!.load(ask, this.#servedCount, signal, fetcher);
    await whenParsed(ownerDocument);
    return page;
  }
}

/** The template that shows the items may still be on its way through the parser. */
async function whenParsed(page: Document): Promise<void> {
  if (page.readyState !== 'loading') return;
  await new Promise((resolve) =>
    page.addEventListener('DOMContentLoaded', resolve, { once: true }),
  );
}
