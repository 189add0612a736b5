export const PAGE = /\{page\}|%7Bpage%7D/gi;
export const OFFSET = /\{offset\}|%7Boffset%7D/gi;
export const CURSOR = /\{cursor\}|%7Bcursor%7D/gi;

export function parseUrl(text: string, base: URL | string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

/** A fragment is never sent, so URLs that differ only there ask for the same thing. */
export function withoutFragment(url: URL): URL {
  const copy = new URL(url);
  copy.hash = '';
  return copy;
}

/** Fills in the placeholders of `src`. A parameter with no cursor yet is left out. */
export function fillIn(
  src: string,
  page: number,
  offset: number,
  cursor: string | undefined,
): string {
  const paged = src.replace(PAGE, String(page)).replace(OFFSET, String(offset));
  if (cursor !== undefined) return paged.replace(CURSOR, () => encodeURIComponent(cursor));
  const [, path, query = '', fragment] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(paged)!;
  if (query.search(CURSOR) < 0) return paged.replace(CURSOR, '');
  const kept = query.split('&').filter((parameter) => parameter.search(CURSOR) < 0);
  return path.replace(CURSOR, '') + (kept.length ? `?${kept.join('&')}` : '') + fragment;
}
