import { tableError } from '../errors.js';
import { nextTask, runInSlices, type Work } from '../slices.js';
import type { FileSettings, Notice } from '../types.js';
import { readBytes, type Bytes } from './bytes.js';
import { parseCsv } from './csv.js';
import { decode } from './decode.js';
import { isJson, parseJson } from './json.js';
import { FileProblem, type Reading, type TableFile } from './table-file.js';

const JSON_LINES = /[./-](jsonl|ndjson|jsonlines)($|;)/i;
const MARKUP_START = /^\s*<(!doctype|html|\?xml)/i;

export interface ReadOptions extends FileSettings {
  /** They settle a tie between encodings. */
  languages: readonly string[];
  signal: AbortSignal;
  onProgress(share: number): void;
  /** Gets the first rows of a large or slow CSV file, long before the rest. */
  onFirstRows(start: TableFile): Promise<unknown>;
}

/** Reads a file by its content, whatever its name or type says. */
export async function readTable(
  source: string | URL | Blob,
  options: ReadOptions,
): Promise<{ file: TableFile; notices: Notice[] }> {
  const { signal } = options;
  const notices: Notice[] = [];
  const name = nameOf(source);
  let start: TableFile | undefined;
  const onStart = async (bytes: Bytes): Promise<boolean> => {
    // What is wrong with the start is found again, and reported, with the whole.
    start = await parse(bytes, name, [], { ...options, onProgress: () => {} }).catch(
      () => undefined,
    );
    // Drawing the rows is a task of its own.
    await nextTask();
    if (!start?.rows.length || signal.aborted) return false;
    await options.onFirstRows(start);
    return true;
  };
  try {
    const onProgress = (share: number): void => options.onProgress(share * 0.3);
    const bytes = await readBytes(source, { signal, onProgress, onStart });
    const file = (await parse(bytes, name, notices, options))!;
    if (start) keepRowsOf(start, file);
    await nextTask();
    return { file, notices: notices.sort((a, b) => a.line - b.line) };
  } catch (error) {
    throw signal.aborted ? error : explain(error, name);
  }
}

/** Undefined for the start of a JSON file, which may not even hold the rows. */
async function parse(
  bytes: Bytes,
  name: string,
  notices: Notice[],
  options: ReadOptions,
): Promise<TableFile | undefined> {
  const stage =
    (from: number, to: number) =>
    <Result>(work: Work<Result>): Promise<Result> =>
      runInSlices(work, options.signal, (share) => options.onProgress(from + (to - from) * share));
  const reading = readingFor(options, notices);
  const text = await decode(bytes, reading, options.languages, stage(0.3, 0.4));
  const start = text.pieces[0]?.slice(0, 4000) ?? '';
  if (MARKUP_START.test(start)) {
    throw new FileProblem('line 1 starts a web page or XML. Give a CSV, TSV or JSON file.');
  }
  if (!isJson(start, bytes.type)) return stage(0.4, 1)(parseCsv(text, reading));
  if (text.isPartial) return undefined;
  const isLines = JSON_LINES.test(name) || JSON_LINES.test(bytes.type);
  return stage(0.4, 1)(parseJson(text.pieces.join(''), reading, isLines));
}

function readingFor({ header, encoding, strict }: FileSettings, notices: Notice[]): Reading {
  const guess = (notice: Notice): void => {
    const last = notices.at(-1);
    if (last?.line !== notice.line || last.message !== notice.message) notices.push(notice);
  };
  const repair = (notice: Notice, refusal: string): void => {
    if (strict) throw new FileProblem(refusal);
    guess(notice);
  };
  return { header, encoding, isStrict: strict, guess, repair };
}

/** A row is known by its object, so one that was selected early stays selected. */
function keepRowsOf(start: TableFile, { rows, names }: TableFile): void {
  if (start.names.length !== names.length) return;
  for (const [index, row] of start.rows.entries()) {
    if (names.every((name) => row[name] === rows[index]?.[name])) rows[index] = row;
  }
}

function nameOf(source: string | URL | Blob): string {
  const isUrl = typeof source === 'string' || source instanceof URL;
  return isUrl ? String(source).split(/[?#]/)[0].slice(0, 200) : ((source as File).name ?? '');
}

function explain(error: unknown, name: string): Error {
  const reason =
    error instanceof FileProblem
      ? error.message
      : `${String(error).replace(/\.$/, '')}. Check that it is there and may be read.`;
  const text = `cannot read ${name ? `"${name}"` : 'the file'}: ${reason}`;
  return Object.assign(tableError(text), { cause: error });
}
