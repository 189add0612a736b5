import { FileProblem } from './table-file.js';

export const SAVE_AS_UTF8 = 'Save it as CSV or JSON in UTF-8.';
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

/** The encoding by a file's byte-order mark, the table's setting, or its declared charset. */
export function knownEncoding(
  bytes: Uint8Array,
  type: string,
  label: string | undefined,
): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  const find = (table: [string, string][]): string | undefined =>
    table.find(([signature]) => start.startsWith(signature))?.[1];
  const kind = find(NOT_TEXT);
  if (kind) throw new FileProblem(`it is ${kind}. ${SAVE_AS_UTF8}`);
  const given = label ? encodingNamed(label) : undefined;
  if (label && !given) {
    throw new FileProblem(
      `there is no encoding "${label}". Set encoding to a label such as "utf-8" or "shift_jis".`,
    );
  }
  return find(BYTE_ORDER_MARKS) ?? given ?? unmarkedUtf16(start) ?? declaredCharset(type);
}

function encodingNamed(label: string | undefined): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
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
  const encoding = encodingNamed(/charset="?([\w-]+)/i.exec(type)?.[1]);
  return encoding === 'utf-8' || encoding === 'windows-1252' ? undefined : encoding;
}
