import { Controller } from '../../core/controller.js';
import { message, show } from '../../model/errors.js';
import type { NextPage, NextRequest, PaginationMembers } from '../pagination/index.js';
import { valueAtPath } from './value-at-path.js';

const PAGE_PLACEHOLDER = /\{page\}|%7Bpage%7D/gi;

/** Loads the pages of `src`, as the answer to the view's own next-page requests. */
export class RemoteController extends Controller {
  readonly phase = 'data';
  #summary = '';
  /** The URL of each page after the first, as the page before it gave it. */
  #nextUrls = new Map<number, URL>();

  optionsChanged(): void {
    const { src, itemsPath, nextPath, firstPage } = this.host;
    const summary = src ? JSON.stringify([src, itemsPath, nextPath, firstPage]) : '';
    if (summary === this.#summary) return;
    this.#summary = summary;
    this.#nextUrls = new Map();
    this.collection.binding.bindModel({ sections: [], hasNext: !!src });
    const pagination = this.collection.peer<PaginationMembers>('pagination');
    pagination?.setFallback(src ? (request) => this.#load(src, request) : undefined);
  }

  async #load(src: string, { nextPage, signal }: NextRequest): Promise<NextPage> {
    const { itemsPath = '', nextPath, firstPage, fetcher = fetch } = this.host;
    const nextUrls = this.#nextUrls;
    const urlOfPage = (page: number): URL =>
      new URL(src.replace(PAGE_PLACEHOLDER, String(firstPage + page - 1)), document.baseURI);
    const first = urlOfPage(1);
    const url = nextUrls.get(nextPage) ?? urlOfPage(nextPage);
    const fail = (text: string, cause?: unknown): never => {
      throw new Error(message(`${url.href} ${text}`), { cause });
    };
    // A fetcher may add credentials, which a server must not be able to send elsewhere.
    if (url.origin !== first.origin) {
      fail(`is refused as a next page: it is not on ${first.origin}.`);
    }

    const response = await Promise.resolve(fetcher(url.href, { signal })).catch((cause: Error) =>
      fail(`could not be loaded: ${cause?.message}`, cause),
    );
    if (typeof response?.text !== 'function') {
      fail(`gave ${show(response)}: a fetcher returns a Response.`);
    }
    if (!response.ok) fail(`answered with HTTP ${response.status}.`);
    const text = await response.text();
    let body: unknown;
    try {
      body = response.status === 204 ? undefined : JSON.parse(text);
    } catch (cause) {
      fail(
        `is not JSON. It ${/^\s*</.test(text) ? 'looks like HTML' : `starts with ${show(text)}`}.`,
        cause,
      );
    }
    const items = body === undefined ? [] : valueAtPath(body, itemsPath);
    if (!Array.isArray(items)) {
      const where = itemsPath ? `at items-path ${show(itemsPath)}` : 'at its top';
      const keys = Object.keys(body ?? {})
        .slice(0, 10)
        .join(', ');
      return fail(`has no array ${where}. Set items-path to one of its keys: ${keys}.`);
    }

    const link = nextPath ? valueAtPath(body, nextPath) : nextLinkOf(response.headers.get('Link'));
    let hasNext = !nextPath && items.length > 0 && urlOfPage(2).href !== first.href;
    if (link) {
      if (typeof link !== 'string') return fail(`has ${show(link)} at next-path, and not a URL.`);
      const next = new URL(link, url);
      const earlier = [
        first,
        url,
        ...[...nextUrls].filter(([page]) => page < nextPage).map(([, seen]) => seen),
      ];
      hasNext = !earlier.some(({ href }) => href === next.href);
      nextUrls.set(nextPage + 1, next);
    }
    await whenParsed();
    return { hasNext, items };
  }
}

function nextLinkOf(header: string | null): string | undefined {
  for (const [, url, parameters] of header?.matchAll(/<([^>]*)>([^<]*)/g) ?? []) {
    const [, quoted, bare] = /;\s*rel\s*=\s*(?:"([^"]*)"|([^\s;,]+))/i.exec(parameters) ?? [];
    if (/(^|\s)next(\s|$)/i.test(quoted ?? bare ?? '')) return url;
  }
  return undefined;
}

/** The template that shows the items may still be on its way through the parser. */
async function whenParsed(): Promise<void> {
  if (document.readyState !== 'loading') return;
  await new Promise((resolve) =>
    document.addEventListener('DOMContentLoaded', resolve, { once: true }),
  );
}
