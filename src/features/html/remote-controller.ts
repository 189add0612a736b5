import { Controller } from '../../core/controller.js';
import type { NextPage, NextRequest, PaginationMembers } from '../pagination/index.js';
import { RemoteFeed } from './remote-feed.js';

/** Loads the pages of `src`, as the answer to the view's own next-page requests. */
export class RemoteController extends Controller {
  readonly phase = 'data';
  #summary = '';

  optionsChanged(): void {
    const { src, itemsPath, nextPath, cursorPath, firstPage, baseURI } = this.host;
    const summary = src ? JSON.stringify([src, itemsPath, nextPath, cursorPath, firstPage]) : '';
    if (summary === this.#summary) return;
    this.#summary = summary;
    const feed = src
      ? new RemoteFeed({ src, baseUrl: baseURI, itemsPath, nextPath, cursorPath, firstPage })
      : undefined;
    this.collection.binding.bindModel({ sections: [], hasNext: !!feed });
    const pagination = this.collection.peer<PaginationMembers>('pagination');
    pagination?.setFallback(feed && ((request) => this.#load(feed, request)));
  }

  async #load(feed: RemoteFeed, { nextPage, signal }: NextRequest): Promise<NextPage> {
    const page = await feed.load(nextPage, signal, this.host.fetcher);
    await whenParsed(this.host.ownerDocument);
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
