import { isObject, show } from '../../model/errors.js';
import { untitled } from '../fields.js';
import type { Work } from '../slices.js';
import { repairJson } from './json-repair.js';
import { invalidAt, scanMembers, type Members } from './json-scan.js';
import {
  FileProblem,
  lineAt,
  namesFor,
  rowMaker,
  type Reading,
  type TableFile,
} from './table-file.js';

export { isJson } from './json-start.js';

const ROWS_PER_PAUSE = 128;
const CHARACTERS_PER_PAUSE = 2 ** 16;
const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const LIST_MEMBER = new RegExp(String.raw`^(${STRING})\s*:\s*\[(?=\s*[[\]{])`);
const OBJECT_MEMBER = new RegExp(String.raw`^${STRING}\s*:\s*\{`);
/** A member whose key and first bracket are standard, so that no rows can hide in it. */
const PLAIN_MEMBER = new RegExp(String.raw`^${STRING}\s*:(?!\s*(?:\[\s*)?[/(])`);
const STRING_OR_NUMBER = new RegExp(String.raw`${STRING}|-?\d[\d.eE+-]*`, 'g');

interface Source {
  isLines: boolean;
  isRepaired: boolean;
  reading: Reading;
}

/**
 * Reads an array of objects or of arrays, an object that holds one such array, or JSON Lines.
 * `isLines` says that the file's name or type is that of JSON Lines, which its text cannot show if it has one record.
 */
export function* parseJson(text: string, reading: Reading, isLines = false): Work<TableFile> {
  let reached = 0;
  /** Gives a pass its part of what is left of the progress bar. */
  function* pass<Result>(work: Work<Result>, part: number): Work<Result> {
    const from = reached;
    for (let step = work.next(); ; step = work.next()) {
      if (step.done) return step.value;
      if (typeof step.value === 'number') reached = from + (1 - from) * part * step.value;
      yield reached;
    }
  }

  // Standard JSON pays nothing for the repairs.
  try {
    return yield* pass(readRows(text, { isLines, isRepaired: false, reading }), 1);
  } catch (error) {
    if (!(error instanceof FileProblem)) throw error;
    const report = (line: number, message: string): void =>
      reading.repair({ line, kind: 'json', message }, error.message);
    const repaired = yield* pass(repairJson(text, report), 0.5);
    return yield* pass(readRows(repaired, { isLines, isRepaired: true, reading }), 1);
  }
}

function* readRows(text: string, source: Source): Work<TableFile> {
  const { starts, ends, lines } = yield* findRows(text, source);
  const file: TableFile = { rows: [], names: [], lines: [], decimalMark: '.' };
  const names = new Set<string>();
  let makeRow: ReturnType<typeof rowMaker> | undefined;
  let pause = 0;
  for (let index = 0; index < starts.length; index++) {
    if (index % ROWS_PER_PAUSE === 0 || starts[index] > pause) {
      pause = starts[index] + CHARACTERS_PER_PAUSE;
      yield (1 + (2 * index) / starts.length) / 3;
    }
    const value = parseValue(text, starts[index], ends[index]);
    if (value === null) continue;
    if (Array.isArray(value) && !makeRow && !file.rows.length) {
      // The first of several arrays is their header, if it is all text.
      const isHeader = value.every((title) => typeof title === 'string');
      for (const name of namesFor(isHeader ? value : value.map(() => ''))) names.add(name);
      makeRow = rowMaker([...names]);
      if (isHeader) continue;
    }
    if (Array.isArray(value) !== !!makeRow || (Array.isArray(value) && value.length > names.size)) {
      const shape = makeRow ? `an array of up to ${names.size} values` : 'an object';
      throw new FileProblem(
        `the row on line ${lines[index]} is unlike the first. Make it ${shape}.`,
      );
    }
    const row =
      makeRow?.(value as unknown[]) ?? (isObject(value) ? value : { [untitled(0)]: value });
    if (!makeRow) for (const name in row) names.add(name);
    file.rows.push(row);
    file.lines.push(lines[index]);
  }
  return { ...file, names: [...names] };
}

function* findRows(text: string, { isLines, isRepaired, reading }: Source): Work<Members> {
  const open = text.search(/\S/);
  if (open < 0) throw new FileProblem('it holds no JSON. Give a file with rows.');
  if (text[open] === '/' || text[open] === '`') {
    const line = lineAt(text, open);
    throw new FileProblem(`line ${line} is a comment or a code fence, and not JSON. Remove it.`);
  }
  if (text[open] !== '[' && text[open] !== '{') throw invalidAt(text, open);
  const members = yield* scanMembers(text, open);
  const hasMore = /\S/.test(text.slice(members.end));
  if (hasMore || text[open] === '[') return hasMore ? yield* scanMembers(text) : members;
  if (isLines && !/[\r\n]/.test(text.slice(open, members.end))) return yield* scanMembers(text);

  const lists: { name: string; open: number; line: number }[] = [];
  let isNested = false;
  for (const [index, start] of members.starts.entries()) {
    if (index % ROWS_PER_PAUSE === 0) yield;
    const member = text.slice(start, members.ends[index]);
    if (!isRepaired && !PLAIN_MEMBER.test(member)) throw invalidAt(text, start);
    isNested ||= OBJECT_MEMBER.test(member);
    const [opening, name] = LIST_MEMBER.exec(member) ?? [];
    if (opening) lists.push({ name, open: start + opening.length - 1, line: members.lines[index] });
  }
  const filled = lists.filter((list) => !/^\[\s*\]/.test(text.slice(list.open)));
  if (filled.length > 1) {
    const places = filled.slice(0, 2).map(({ name, line }) => `${name} on line ${line}`);
    throw new FileProblem(`the rows could be ${places.join(' or ')}. Keep only one of the arrays.`);
  }
  // An object that holds no rows is one itself.
  if (isNested && !lists.length) {
    const message = 'The object has no array of rows at its top level, so it was read as one row.';
    reading.guess({ line: lineAt(text, open), kind: 'json', message });
  }
  return yield* scanMembers(text, (filled[0] ?? lists[0])?.open);
}

function parseValue(text: string, start: number, end: number): unknown {
  const source = text.slice(start, end);
  try {
    return JSON.parse(/\d{16}/.test(source) ? keepLongIntegers(source) : source);
  } catch (error) {
    // Not every browser says where in the row the fault is.
    const [, position = 0] = /at position (\d+)/.exec(String(error)) ?? [];
    throw invalidAt(text, start + Number(position), `is not valid JSON, in ${show(source)}`);
  }
}

/** A number would round them, and show an id that is not the one in the file. */
function keepLongIntegers(source: string): string {
  return source.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );
}
