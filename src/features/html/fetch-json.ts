import { message, show } from '../../model/errors.js';
import type { Fetcher } from './api.js';
import { parseExactly, reasonIn } from './json-body.js';
import { parseUrl, withoutFragment } from './urls.js';

export type LoadError = Error & { status?: number };

export interface Answer {
  /** After any redirects. Links are relative to it. */
  readonly url: URL;
  readonly status: number;
  readonly link: string;
  /** Undefined for a status that has no content. */
  readonly body: unknown;
  /** Set for a status other than 2xx. */
  readonly failure?: LoadError;
}

export function loadError(url: URL, text: string, status?: number, cause?: unknown): LoadError {
  const error = new Error(message(`${url.href} ${text}`), { cause });
  return status === undefined ? error : Object.assign(error, { status });
}

/** Throws if there is no answer, or if a good one is not JSON. */
export async function fetchJson(url: URL, signal: AbortSignal, fetcher?: Fetcher): Promise<Answer> {
  let response: Response | undefined;
  let text: string | undefined;
  try {
    // Some servers answer with HTML, or send to a login page, unless JSON is asked for.
    response = await (fetcher
      ? fetcher(url.href, { signal })
      : fetch(url.href, { signal, headers: { Accept: 'application/json, */*' } }));
    if (typeof response?.text === 'function') text = await response.text();
  } catch (cause) {
    throw loadError(
      url,
      `could not be loaded: ${(cause as Error | undefined)?.message}`,
      response?.status,
      cause,
    );
  }
  if (text === undefined) {
    throw loadError(url, `gave ${show(response)}: a fetcher returns a Response.`);
  }

  const { ok, status, headers } = response;
  let body: unknown;
  try {
    if (status !== 204 && status !== 205) body = parseExactly(text);
  } catch (cause) {
    const looks = /^\s*</.test(text) ? 'looks like HTML' : `starts with ${show(text)}`;
    if (ok) throw loadError(url, `is not JSON. It ${text ? looks : 'is empty'}.`, status, cause);
  }
  return {
    // A response that a fetcher made itself has no URL.
    url: withoutFragment(parseUrl(response.url ?? '', url) ?? url),
    status,
    link: headers?.get('Link') ?? '',
    body,
    failure: ok
      ? undefined
      : loadError(url, `answered with HTTP ${status}.${reasonIn(body)}`, status),
  };
}
