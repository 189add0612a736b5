import type { Work } from '../slices.js';
import { FileProblem, lineAt } from './table-file.js';

const BYTES_PER_PAUSE = 2 ** 18;
const SAVE_AS_UTF8 = 'Save it as CSV or JSON in UTF-8.';
/** By their first bytes. */
const NOT_TEXT: [signature: string, kind: string][] = [
  ['PK\x03\x04', 'a workbook or a ZIP archive'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook'],
  ['\x1f\x8b', 'a gzip archive'],
  ['%PDF-', 'a PDF'],
  ['\xff\xfe\0\0', 'in UTF-32'],
  ['\0\0\xfe\xff', 'in UTF-32'],
];
const BYTE_ORDER_MARKS: [signature: string, encoding: string][] = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];
/** Codes that Windows-1252 leaves unused, or more accented letters in a row than its languages have. */
const NOT_WESTERN = /[\x81\x8d\x8f\x90\x9d]|[\xa1-\xff]{5}/;
/** A Western letter or a punctuation mark in UTF-8, when read as Windows-1252. */
const MISREAD_UTF8 = /Ã[\xa0-\xbf]|â€/;

/** The text of a file, by its byte-order mark, its declared charset, or else its bytes. */
export function* decode(bytes: Uint8Array, type: string): Work<string> {
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  const find = (table: [string, string][]): string | undefined =>
    table.find(([signature]) => start.startsWith(signature))?.[1];
  const kind = find(NOT_TEXT);
  if (kind) throw new FileProblem(`it is ${kind}. ${SAVE_AS_UTF8}`);

  const known = find(BYTE_ORDER_MARKS) ?? unmarkedUtf16(start) ?? declaredCharset(type);
  const text =
    (yield* decodeAs(bytes, known ?? 'utf-8', true)) ??
    (known ? yield* refuseBroken(bytes, known) : yield* decodeWestern(bytes));
  const nul = text.indexOf('\0');
  if (nul >= 0) {
    throw new FileProblem(
      `line ${lineAt(text, nul)} holds a NUL byte, which is not text. ${SAVE_AS_UTF8}`,
    );
  }
  // A second mark comes from saving twice, and the last character from DOS.
  return text.slice(text[0] === '\ufeff' ? 1 : 0, text.endsWith('\x1a') ? -1 : undefined);
}

/** In UTF-16, every delimiter and line end has a zero byte, always on the same side. */
function unmarkedUtf16(start: string): string | undefined {
  const zeros = [0, 0];
  for (let index = 0; index < start.length; index++) if (start[index] === '\0') zeros[index % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) * 10 < start.length || Math.min(even, odd) * 10 >= Math.max(even, odd)) {
    return undefined;
  }
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Servers claim UTF-8 or Latin-1 for any file, so only another charset is believed. */
function declaredCharset(type: string): string | undefined {
  const [, label] = /charset="?([\w-]+)/i.exec(type) ?? [];
  try {
    const { encoding } = new TextDecoder(label);
    return encoding === 'utf-8' || encoding === 'windows-1252' ? undefined : encoding;
  } catch {
    return undefined;
  }
}

/** With `fatal`, undefined if the bytes are not in this encoding. */
function* decodeAs(bytes: Uint8Array, encoding: string, fatal: boolean): Work<string | undefined> {
  const decoder = new TextDecoder(encoding, { fatal });
  let text = '';
  for (let start = 0; start < bytes.length; start += BYTES_PER_PAUSE) {
    const end = start + BYTES_PER_PAUSE;
    try {
      text += decoder.decode(bytes.subarray(start, end), { stream: end < bytes.length });
    } catch {
      return undefined;
    }
    yield start / bytes.length;
  }
  return text;
}

function* refuseBroken(bytes: Uint8Array, encoding: string): Work<never> {
  const text = (yield* decodeAs(bytes, encoding, false))!;
  const line = lineAt(text, text.indexOf('\ufffd'));
  const name = encoding.toUpperCase();
  throw new FileProblem(`it is in ${name}, but line ${line} is not. ${SAVE_AS_UTF8}`);
}

function* decodeWestern(bytes: Uint8Array): Work<string> {
  const text = (yield* decodeAs(bytes, 'windows-1252', false))!;
  if (MISREAD_UTF8.test(text)) yield* refuseBroken(bytes, 'utf-8');
  yield;
  const index = text.search(NOT_WESTERN);
  if (index < 0) return text;
  const encodings = 'UTF-8, UTF-16 or Windows-1252';
  throw new FileProblem(`line ${lineAt(text, index)} is not in ${encodings}. ${SAVE_AS_UTF8}`);
}
