import type { Work } from '../slices.js';
import type { Bytes } from './bytes.js';
import { knownEncoding, SAVE_AS_UTF8 } from './encoding.js';
import { mendWestern } from './mend-western.js';
import { countLineEnds, FileProblem, type FileText, type Reading } from './table-file.js';

const BYTES_PER_PIECE = 2 ** 18;
const BYTES_TO_GUESS_BY = 2 ** 15;
const RUNS_TO_JUDGE_BY = 20_000;
const BEYOND_ASCII = /[^\0-\x7f]+/g;
const REPLACED = /\ufffd/g;
/** A Western letter or a punctuation mark in UTF-8, when read as Windows-1252. */
const MISREAD_UTF8 = /Ã[\xa0-\xbf]|â€/g;

type Run = <Result>(work: Work<Result>) => Promise<Result>;

/** The text of a file, in the encoding that is known for it, or else in the one that it seems to have. */
export async function decode(
  file: Bytes,
  reading: Reading,
  languages: readonly string[],
  run: Run,
): Promise<FileText> {
  const known = knownEncoding(file.bytes, file.type, reading.encoding);
  const expected = known ?? 'utf-8';
  let pieces = await run(decodeAs(file, expected, true));
  if (!pieces) {
    pieces = (await run(decodeAs(file, expected, false)))!;
    if (known ?? (await run(isMostlyUtf8(pieces)))) {
      await run(noteBadBytes(pieces, REPLACED, expected, reading));
    } else {
      pieces = await decodeByGuess(file, pieces, reading, languages, run);
    }
  }
  await run(refuseNul(pieces));
  // A second mark comes from saving twice, and the last character from DOS.
  if (pieces[0]?.startsWith('\ufeff')) pieces[0] = pieces[0].slice(1);
  if (pieces.at(-1)?.endsWith('\x1a')) pieces.push(pieces.pop()!.slice(0, -1));
  return { pieces, isPartial: file.isPartial };
}

/** With `fatal`, undefined if the bytes are not in this encoding. */
function* decodeAs(
  { bytes, isPartial }: Bytes,
  encoding: string,
  fatal: boolean,
): Work<string[] | undefined> {
  const decoder = new TextDecoder(encoding, { fatal });
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += BYTES_PER_PIECE) {
    const end = start + BYTES_PER_PIECE;
    const stream = isPartial || end < bytes.length;
    try {
      const piece = decoder.decode(bytes.subarray(start, end), { stream });
      pieces.push(encoding === 'windows-1252' ? mendWestern(piece) : piece);
    } catch {
      return undefined;
    }
    yield start / bytes.length;
  }
  return pieces;
}

/** A word in another encoding is seldom valid UTF-8 from end to end. */
function* isMostlyUtf8(pieces: string[]): Work<boolean> {
  let [whole, broken] = [0, 0];
  for (const piece of pieces) {
    for (const run of piece.match(BEYOND_ASCII) ?? []) {
      const faults = run.match(REPLACED)?.length ?? 0;
      if (faults) broken++;
      // In Windows-1252, "é", a no-break space and "»" make one Chinese character.
      else if (/^[\u3000-\uffff]$/.test(run)) whole += 0.5;
      else whole++;
      // Three bytes that make a letter, again and again, are no accident.
      if (faults && (run.match(/[\u0800-\ufffc]/g)?.length ?? 0) > faults * 2) whole++;
    }
    if (whole + broken > RUNS_TO_JUDGE_BY) break;
    yield;
  }
  return whole >= broken;
}

async function decodeByGuess(
  file: Bytes,
  asUtf8: string[],
  reading: Reading,
  languages: readonly string[],
  run: Run,
): Promise<string[]> {
  await run(refuseNul(asUtf8));
  // A site may not serve the detector's file, and its Western files must open all the same.
  const detector = await import('./guess-encoding.js').catch(() => undefined);
  const sample = await run(linesBeyondAscii(file.bytes));
  const encoding = detector?.guessEncoding(sample, languages) ?? 'windows-1252';
  let line = 1;
  await run(findLines(asUtf8, REPLACED, (found) => void (line = found), 1));
  const cause = detector ? '' : ', and the detector of encodings did not load';
  const message = `It is not in UTF-8${cause}, so the file was read as ${encoding}.`;
  const notice = { line, kind: 'encoding', message } as const;
  const isWestern = encoding === 'windows-1252';
  const advice = `It seems to be in ${encoding}. Set encoding, or save it in UTF-8.`;
  if (isWestern) reading.guess(notice);
  else reading.repair(notice, `line ${line} is not in UTF-8, UTF-16 or Windows-1252. ${advice}`);
  const pieces = (await run(decodeAs(file, encoding, false)))!;
  await run(noteBadBytes(pieces, isWestern ? MISREAD_UTF8 : REPLACED, encoding, reading));
  return pieces;
}

/** The first lines that say anything about the encoding. */
function* linesBeyondAscii(bytes: Uint8Array): Work<Uint8Array> {
  const sample = new Uint8Array(BYTES_TO_GUESS_BY);
  let size = 0;
  let start = 0;
  let isWanted = false;
  for (let at = 0; at < bytes.length && size < sample.length; at++) {
    if (at % BYTES_PER_PIECE === 0) yield;
    if (bytes[at] > 0x7f && !isWanted) {
      isWanted = true;
      start = Math.max(start, at - 1000);
    }
    if (bytes[at] !== 10 && bytes[at] !== 13 && at < bytes.length - 1) continue;
    if (isWanted && size && size + at - start >= sample.length) break;
    if (isWanted) {
      const line = bytes.subarray(start, Math.min(at + 1, start + sample.length));
      sample.set(line, size);
      size += line.length;
    }
    start = at + 1;
    isWanted = false;
  }
  return sample.subarray(0, size);
}

function noteBadBytes(
  pieces: string[],
  sign: RegExp,
  encoding: string,
  reading: Reading,
): Work<void> {
  const name = encoding.toUpperCase();
  const message =
    sign === REPLACED
      ? `Bytes that are not ${name} were replaced with \ufffd.`
      : `It seems to be in UTF-8, unlike the rest, and may show wrong letters.`;
  return findLines(pieces, sign, (line) =>
    reading.repair(
      { line, kind: 'bad-bytes', message },
      `it is in ${name}, but line ${line} is not. ${SAVE_AS_UTF8}`,
    ),
  );
}

function* refuseNul(pieces: string[]): Work<void> {
  for (const piece of pieces) {
    yield;
    if (!piece.includes('\0')) continue;
    yield* findLines(pieces, /\0/g, (line) => {
      throw new FileProblem(`line ${line} holds a NUL byte, which is not text. ${SAVE_AS_UTF8}`);
    });
  }
}

/** Calls back with each line that holds a match, up to `most` of them. */
function* findLines(
  pieces: string[],
  pattern: RegExp,
  onLine: (line: number) => void,
  most = Infinity,
): Work<void> {
  let line = 1;
  let lastFound = 0;
  for (const [index, piece] of pieces.entries()) {
    let at = piece[0] === '\n' && pieces[index - 1]?.endsWith('\r') ? 1 : 0;
    for (const match of piece.matchAll(pattern)) {
      line += countLineEnds(piece.slice(at, match.index));
      at = match.index;
      if (line === lastFound) continue;
      onLine((lastFound = line));
      if (!--most) return;
    }
    line += countLineEnds(piece.slice(at));
    yield;
  }
}
