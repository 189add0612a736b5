import { isObject, show } from '../../model/errors.js';
import { untitled } from '../fields.js';
import type { Work } from '../slices.js';
import { invalidAt, scanMembers, type Members } from './json-scan.js';
import { FileProblem, namesFor, rowMaker, type Reading, type TableFile } from './table-file.js';

export { isJson } from './json-start.js';

const ROWS_PER_PAUSE = 128;
const LIST_MEMBER = /^("(?:[^"\\]|\\.)*")\s*:\s*\[(?=\s*[[\]{])/;
const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;

/** Reads an array of objects or of arrays, an object that holds one such array, or JSON Lines. */
export function* parseJson(text: string, _reading?: Reading): Work<TableFile> {
  const { starts, ends, lines } = yield* findRows(text);
  const file: TableFile = { rows: [], names: [], lines: [], decimalMark: '.' };
  const names = new Set<string>();
  let makeRow: ReturnType<typeof rowMaker> | undefined;
  for (let index = 0; index < starts.length; index++) {
    if (index % ROWS_PER_PAUSE === 0) yield (1 + (2 * index) / starts.length) / 3;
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

function* findRows(text: string): Work<Members> {
  const open = text.search(/\S/);
  const members = yield* scanMembers(text, open);
  const hasMore = /\S/.test(text.slice(members.end));
  if (hasMore || text[open] === '[') return hasMore ? yield* scanMembers(text) : members;

  const lists: { name: string; open: number; line: number }[] = [];
  for (const [index, start] of members.starts.entries()) {
    const [opening, name] = LIST_MEMBER.exec(text.slice(start, members.ends[index])) ?? [];
    if (opening) lists.push({ name, open: start + opening.length - 1, line: members.lines[index] });
  }
  const filled = lists.filter((list) => !/^\[\s*\]/.test(text.slice(list.open)));
  if (filled.length > 1) {
    const places = filled.slice(0, 2).map(({ name, line }) => `${name} on line ${line}`);
    throw new FileProblem(`the rows could be ${places.join(' or ')}. Keep only one of the arrays.`);
  }
  // An object that holds no rows is one itself.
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
