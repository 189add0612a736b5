import { parseUrl } from './urls.js';

const TARGET = /[\s,]*<([^>]*)>/y;
const PARAMETER = /\s*;\s*([^\s=;,]*)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"|([^;,]*)))?/y;
/** What is left of a link that is malformed, up to the next. */
const REST = /(?:"(?:[^"\\]|\\.)*"|[^,])*,?/y;

/** The target of a link in a `Link` header (RFC 8288) that came with the answer for `url`. */
export function linkIn(header: string, url: URL, ...wanted: string[]): string | undefined {
  let position = 0;
  const read = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    const match = pattern.exec(header);
    if (match) position = pattern.lastIndex;
    return match;
  };
  while (position < header.length) {
    const target = read(TARGET)?.[1];
    const parameters = new Map<string, string>();
    for (let match; (match = read(PARAMETER));) {
      const [, name, quoted, token] = match as (string | undefined)[];
      const value = quoted?.replace(/\\(.)/g, '$1') ?? token?.trim() ?? '';
      // Of several with one name, the first counts.
      if (!parameters.has(name!.toLowerCase())) parameters.set(name!.toLowerCase(), value);
    }
    read(REST);
    const relations = parameters.get('rel')?.toLowerCase().split(/\s+/);
    // With an anchor, a link is about some other resource.
    const anchor = parameters.get('anchor');
    const isOwn = !anchor || parseUrl(anchor, url)?.href === url.href;
    if (target !== undefined && relations?.some((it) => wanted.includes(it)) && isOwn) {
      return target;
    }
  }
  return undefined;
}
