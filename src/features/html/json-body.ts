import { isObject, show } from '../../model/errors.js';
import { valueAtPath } from './value-at-path.js';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
/** Where servers put the reason for a refusal. */
const REASON_PATHS = [
  'error.message.value',
  'error.message',
  'errors.0.detail',
  'errors.0.title',
  'errors.0.message',
  'detail',
  'message',
  'title',
  'error',
];
const LONGEST_REASON = 200;

/** A whole number that JavaScript would round becomes a string of its digits. */
export function parseExactly(text: string): unknown {
  const quote = (token: string): string =>
    /^-?[1-9]\d*$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
  return JSON.parse(/\d{16}/.test(text) ? text.replace(STRING_OR_NUMBER, quote) : text);
}

/** The server's own words, to follow ours. Empty if it gave none. */
export function reasonIn(body: unknown): string {
  const reason = REASON_PATHS.map((path) => valueAtPath(body, path)).find(
    (value) => value && typeof value === 'string',
  ) as string | undefined;
  return reason ? ` It says: ${reason.slice(0, LONGEST_REASON)}` : '';
}

/** The path of the first value near the top of a body that passes a test. Arrays are not entered. */
export function findPathIn(
  body: unknown,
  test: (value: unknown, path: string) => boolean,
  prefix = '',
  depth = 5,
): string | undefined {
  for (const [key, value] of isObject(body) && depth ? Object.entries(body) : []) {
    const path = prefix + key;
    const found = test(value, path) ? path : findPathIn(value, test, `${path}.`, depth - 1);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The items of a body, or else what is wrong with it. */
export function itemsIn(body: unknown, path: string): unknown[] | string {
  const items = valueAtPath(body, path);
  if (Array.isArray(items)) return items as unknown[];
  // HAL lists the prefixes of its links in an array, on an empty page too.
  const other = findPathIn(body, (value, at) => Array.isArray(value) && !at.startsWith('_links.'));
  if (isObject(body) && (body.error || (body.errors && reasonIn(body)))) {
    return `answered with an error.${reasonIn(body)}`;
  }
  // Many servers leave an empty array out.
  if ((items ?? undefined) === undefined && isObject(body) && other === undefined) return [];
  const where = path ? `at items-path ${show(path)}` : 'at its top';
  const keys = isObject(body) ? Object.keys(body).slice(0, 10).join(', ') : '';
  const found = other === undefined ? '' : ` There is one at ${show(other)}.`;
  return `has no array ${where}.${keys && ` Set items-path to one of its keys: ${keys}.`}${found}`;
}
