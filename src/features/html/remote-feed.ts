import { isObject, message, show, warn } from '../../model/errors.js';
import type { Ask, Page } from '../pagination/index.js';
import type { Fetcher } from './api.js';
import { fetchJson, loadError, type Answer } from './fetch-json.js';
import { findPathIn, itemsIn } from './json-body.js';
import { linkIn } from './link-header.js';
import { CURSOR, fillIn, OFFSET, PAGE, parseUrl, withoutFragment } from './urls.js';
import { valueAtPath } from './value-at-path.js';

/** How servers that count pages answer for one past the last. */
const PAST_THE_END = [400, 404, 416];

/** Enough to notice a server that goes round in a circle, and no more however long the feed. */
const MOST_REMEMBERED = 200;

export interface FeedSettings {
  readonly src: string;
  /** As it was when `src` was set. A router may change it between two pages. */
  readonly baseUrl: string;
  readonly itemsPath: string | undefined;
  readonly nextPath: string | undefined;
  readonly cursorPath: string | undefined;
  readonly hasNextPath: string | undefined;
  readonly firstPage: number;
}

/** Where a page is, or why it cannot be asked for. */
type Address = URL | Error;

/** The cursor of a page. It is stored with the reader's place. */
interface Locator {
  readonly url: string;
  /** How many items come before the page, and how many the first page had. */
  readonly offset: number;
  readonly step: number;
}

/** The pages behind one `src`. Each says where the next one is. */
export class RemoteFeed {
  readonly #settings: FeedSettings;
  readonly #countsPages: boolean;
  /** Why a page cannot be asked for, although the one before says that it is there. */
  readonly #badAddresses = new Map<number, Error>();
  /** The page for which each recent URL was asked, or to which a request was redirected. */
  readonly #visited = new Map<string, number>();
  /** The origins that redirects led to. */
  readonly #redirectOrigins = new Set<string>();
  #hasFollowedLink = false;

  constructor(settings: FeedSettings) {
    this.#settings = settings;
    this.#countsPages = [PAGE, OFFSET].some((placeholder) => settings.src.search(placeholder) >= 0);
  }

  /** `servedCount` is the length of a first page that came as HTML. */
  async load(
    { page, cursor }: Ask,
    servedCount: number,
    signal: AbortSignal,
    fetcher?: Fetcher,
  ): Promise<Page> {
    if (this.#badAddresses.has(page)) throw this.#badAddresses.get(page)!;
    if (
      cursor === undefined &&
      page === 2 &&
      !(this.#countsPages && this.#settings.src.search(CURSOR) < 0)
    ) {
      // Only the first page's JSON says where the second is.
      const { next } = await this.load({ page: 1, event: 'next' }, 0, signal, fetcher);
      return next === null
        ? { next, items: [] }
        : this.load({ page, event: 'next', cursor: next }, 0, signal, fetcher);
    }
    const {
      offset = (page - 1) * servedCount,
      step: known,
      url: href,
    } = (cursor ?? {}) as Partial<Locator>;
    const url = href === undefined ? this.#addressOf(page, offset) : new URL(href);
    if (url instanceof Error) throw url;
    this.#checkOrigin(url, !!fetcher);
    const answer = await fetchJson(url, signal, fetcher);
    if (answer.failure) {
      const isPastEnd = this.#countsPages && page > 1 && PAST_THE_END.includes(answer.status);
      if (isPastEnd) return { next: null, items: [] };
      throw answer.failure;
    }
    const items =
      answer.body === undefined ? [] : itemsIn(answer.body, this.#settings.itemsPath ?? '');
    if (typeof items === 'string') throw loadError(url, items, answer.status);

    this.#redirectOrigins.add(answer.url.origin);
    for (const seen of [url, answer.url]) this.#visited.set(withoutFragment(seen).href, page);
    if (this.#visited.size > MOST_REMEMBERED) {
      this.#visited.delete(this.#visited.keys().next().value!);
    }
    const step = known ?? (servedCount || items.length);
    const [after, before] = [offset + items.length, Math.max(0, offset - step)];
    const next = this.#addressAfter(page, answer, items.length, after);
    const isLoop = next instanceof URL && this.#visited.get(withoutFragment(next).href)! <= page;
    if (next instanceof Error) this.#badAddresses.set(page + 1, next);
    const previous = page > 1 ? this.#addressBefore(page, answer, before) : null;
    const locate = (address: Address, offset: number): Locator => ({
      url: address instanceof URL ? address.href : '',
      offset,
      step,
    });
    return {
      items,
      next: next && !isLoop ? locate(next, after) : null,
      previous: previous && locate(previous, before),
    };
  }

  #addressOf(page: number, offset = 0, cursor?: string): Address {
    const { src, baseUrl, firstPage } = this.#settings;
    return (
      parseUrl(fillIn(src, firstPage + page - 1, offset, cursor), baseUrl) ??
      new Error(message(`src is ${show(src)}, which is not a URL.`))
    );
  }

  /** Undefined where there is no way back. */
  #addressBefore(page: number, { link, url }: Answer, offset: number): Address | undefined {
    const { src } = this.#settings;
    if (this.#countsPages && src.search(CURSOR) < 0) return this.#addressOf(page - 1, offset);
    const target = linkIn(link, url, 'prev', 'previous');
    return target === undefined ? undefined : parseUrl(target, url);
  }

  /** A bad one fails the next request, so that the page which gave it still shows. */
  #addressAfter(page: number, answer: Answer, count: number, offset: number): Address | undefined {
    const { nextPath, cursorPath, hasNextPath, src } = this.#settings;
    const saysMore = hasNextPath ? valueAtPath(answer.body, hasNextPath) : true;
    if (saysMore === undefined && page === 1 && count) {
      warn(`${answer.url.href} has nothing at has-next-path, so only one page is loaded.`);
    }
    if (!saysMore || saysMore === 'false') return undefined;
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
      return cursor === ''
        ? this.#end(page, answer)
        : this.#addressOf(page + 1, offset, String(cursor));
    }
    const link = nextPath
      ? targetOf(valueAtPath(answer.body, nextPath))
      : linkIn(answer.link, answer.url, 'next');
    if (link) return this.#follow(link, page, offset, answer);
    const goesOn = this.#countsPages && !nextPath && !this.#hasFollowedLink;
    if (goesOn) return count ? this.#addressOf(page + 1, offset) : undefined;
    return this.#end(page, answer);
  }

  #follow(link: unknown, page: number, offset: number, { url, status }: Answer): Address {
    const next = typeof link === 'string' ? parseUrl(link, url) : undefined;
    if (!next) return loadError(url, `has ${show(link)} as its next page, and not a URL.`, status);
    this.#hasFollowedLink = true;
    // A server behind a proxy often knows neither its public scheme nor its public name.
    if (url.protocol === 'https:' && next.protocol === 'http:' && next.host === url.host) {
      next.protocol = url.protocol;
    }
    return this.#countsPages && next.origin !== url.origin
      ? this.#addressOf(page + 1, offset)
      : next;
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
