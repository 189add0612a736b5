import { isObject, message, show, warn } from '../../model/errors.js';
import type { Fetcher } from './api.js';
import { fetchJson, loadError, type Answer } from './fetch-json.js';
import { findPathIn, itemsIn } from './json-body.js';
import { nextLinkOf } from './link-header.js';
import { CURSOR, fillIn, PAGE, parseUrl, withoutFragment } from './urls.js';
import { valueAtPath } from './value-at-path.js';

/** How servers that count pages answer for one past the last. */
const PAST_THE_END = [400, 404, 416];

export interface FeedSettings {
  readonly src: string;
  /** As it was when `src` was set. A router may change it between two pages. */
  readonly baseUrl: string;
  readonly itemsPath: string | undefined;
  readonly nextPath: string | undefined;
  readonly cursorPath: string | undefined;
  readonly firstPage: number;
}

/** Where a page is, or why it cannot be asked for. */
type Address = URL | Error;

/** The pages behind one `src`. Each says where the next one is. */
export class RemoteFeed {
  readonly #settings: FeedSettings;
  readonly #countsPages: boolean;
  readonly #addresses = new Map<number, Address>();
  /** The page for which each URL was asked, or to which a request was redirected. */
  readonly #visited = new Map<string, number>();
  /** The origins that redirects led to. */
  readonly #redirectOrigins = new Set<string>();
  #hasFollowedLink = false;

  constructor(settings: FeedSettings) {
    this.#settings = settings;
    this.#countsPages = settings.src.search(PAGE) >= 0;
  }

  async load(
    page: number,
    signal: AbortSignal,
    fetcher?: Fetcher,
  ): Promise<{ hasNext: boolean; items: unknown[] }> {
    const url = this.#addresses.get(page) ?? this.#addressOf(page);
    if (url instanceof Error) throw url;
    this.#checkOrigin(url, !!fetcher);
    const answer = await fetchJson(url, signal, fetcher);
    if (answer.failure) {
      const isPastEnd = this.#countsPages && page > 1 && PAST_THE_END.includes(answer.status);
      if (isPastEnd) return { hasNext: false, items: [] };
      throw answer.failure;
    }
    const items =
      answer.body === undefined ? [] : itemsIn(answer.body, this.#settings.itemsPath ?? '');
    if (typeof items === 'string') throw loadError(url, items, answer.status);

    this.#redirectOrigins.add(answer.url.origin);
    for (const seen of [url, answer.url]) this.#visited.set(withoutFragment(seen).href, page);
    const next = this.#addressAfter(page, answer, items.length);
    const isLoop = next instanceof URL && this.#visited.get(withoutFragment(next).href)! <= page;
    if (next && !isLoop) this.#addresses.set(page + 1, next);
    return { hasNext: !!next && !isLoop, items };
  }

  #addressOf(page: number, cursor?: string): Address {
    const { src, baseUrl, firstPage } = this.#settings;
    return (
      parseUrl(fillIn(src, firstPage + page - 1, cursor), baseUrl) ??
      new Error(message(`src is ${show(src)}, which is not a URL.`))
    );
  }

  /** A bad one fails the next request, so that the page which gave it still shows. */
  #addressAfter(page: number, answer: Answer, count: number): Address | undefined {
    const { nextPath, cursorPath, src } = this.#settings;
    if (cursorPath) {
      const cursor = valueAtPath(answer.body, cursorPath) ?? '';
      if (src.search(CURSOR) < 0) return new Error(message('cursor-path needs {cursor} in src.'));
      if (typeof cursor !== 'string' && typeof cursor !== 'number') {
        return loadError(
          answer.url,
          `has ${show(cursor)} at cursor-path, and not a cursor.`,
          answer.status,
        );
      }
      return cursor === '' ? this.#end(page, answer) : this.#addressOf(page + 1, String(cursor));
    }
    const link = nextPath
      ? targetOf(valueAtPath(answer.body, nextPath))
      : nextLinkOf(answer.link, answer.url);
    if (link) return this.#follow(link, page, answer);
    const goesOn = this.#countsPages && !nextPath && !this.#hasFollowedLink;
    if (goesOn) return count ? this.#addressOf(page + 1) : undefined;
    return this.#end(page, answer);
  }

  #follow(link: unknown, page: number, { url, status }: Answer): Address {
    const next = typeof link === 'string' ? parseUrl(link, url) : undefined;
    if (!next) return loadError(url, `has ${show(link)} as its next page, and not a URL.`, status);
    this.#hasFollowedLink = true;
    // A server behind a proxy often knows neither its public scheme nor its public name.
    if (url.protocol === 'https:' && next.protocol === 'http:' && next.host === url.host) {
      next.protocol = url.protocol;
    }
    return this.#countsPages && next.origin !== url.origin ? this.#addressOf(page + 1) : next;
  }

  /** A feed that ends on its first page may only be missing a setting. */
  #end(page: number, { body, url }: Answer): undefined {
    const isNext = (value: unknown, path: string): boolean =>
      !!value && typeof value === 'string' && /next/i.test(path);
    const path = page === 1 ? findPathIn(body, isNext) : undefined;
    if (path) {
      warn(
        `${url.href} has ${show(path)}, but only one page is loaded. Set next-path or cursor-path to it.`,
      );
    }
    return undefined;
  }

  /** A fetcher may add credentials, which a server must not be able to send elsewhere. */
  #checkOrigin(url: URL, hasFetcher: boolean): void {
    const { origin } = this.#addressOf(1) as URL;
    if (url.origin === origin || (!hasFetcher && this.#redirectOrigins.has(url.origin))) return;
    throw loadError(url, `is refused as a next page: it is not on ${origin}.`);
  }
}

/** JSON:API and HAL may give a link as an object, and HAL as a template with optional parts. */
function targetOf(link: unknown): unknown {
  if (!isObject(link) || typeof link.href !== 'string') return link;
  return link.templated ? link.href.replace(/\{[^}]*\}/g, '') : link.href;
}
