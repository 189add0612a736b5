import { isNumeric } from '../order/numbers.js';
import { findHeader } from './csv-header.js';
import { isFilled, readBatch, type CsvRecord } from './csv-records.js';
import { FileProblem } from './table-file.js';

const CHARACTERS_TO_JUDGE_BY = 2 ** 16;
const RECORDS_TO_JUDGE_BY = 200;
const DELIMITERS = new Map([
  ['\t', 'tabs'],
  [';', 'semicolons'],
  [',', 'commas'],
  ['|', 'bars'],
]);
/** The unit separator, which no text has: for a file of one column. */
const NO_DELIMITER = '\x1f';
const SEP_LINE = /^\s*"?sep=([^\r\n"])"?[,;\t ]*(?=[\r\n]|$)/i;

export interface Dialect {
  delimiter: string;
  /** Where the records start, after any `sep=`. */
  start: number;
  headerLine: number;
}

interface Reading {
  delimiter: string;
  /** Those that are not empty. */
  records: CsvRecord[];
  /** The most common number of fields above one, and how many records have it. */
  width: number;
  agreeing: number;
}

export function detectDialect(text: string): Dialect {
  const [declaration = '', declared] = SEP_LINE.exec(text) ?? [];
  const start = declaration.length;
  const read = (delimiter: string): Reading => readWith(text, start, delimiter);
  const reading = declared ? read(declared) : choose([...DELIMITERS.keys()].map(read));
  const { delimiter, records } = reading ?? read(NO_DELIMITER);
  return { delimiter, start, headerLine: reading ? findHeader(records) : (records[0]?.line ?? 1) };
}

function readWith(text: string, start: number, delimiter: string): Reading {
  let records: CsvRecord[];
  for (let length = CHARACTERS_TO_JUDGE_BY; ; length *= 4) {
    const batch = readBatch(text, start, length, delimiter, 1);
    records = batch.records.filter(({ values }) => values.some(isFilled));
    if (records.length > 2 || batch.end === text.length || length > 2 ** 20) break;
  }
  records = records.slice(0, RECORDS_TO_JUDGE_BY);
  const counts = new Map<number, number>();
  let [width, agreeing] = [1, 0];
  for (const { values, fault } of records) {
    if (values.length < 2 || fault) continue;
    const count = (counts.get(values.length) ?? 0) + 1;
    counts.set(values.length, count);
    if (count > agreeing) [width, agreeing] = [values.length, count];
  }
  return { delimiter, records, width, agreeing };
}

/** The delimiter that gives the most records the same number of fields. Undefined for one column. */
function choose(readings: Reading[]): Reading | undefined {
  const [best, rival] = readings
    .filter(isTabular)
    .sort((a, b) => b.agreeing - a.agreeing || b.width - a.width);
  const isTie = rival && rival.agreeing === best.agreeing && rival.width === best.width;
  if (!isTie || best.delimiter === '\t') return best;
  const [first, second] = [best, rival].map(({ delimiter }) => DELIMITERS.get(delimiter));
  throw new FileProblem(
    `line ${best.records[0].line} and those after it split as well at ${first} as at ${second}. ` +
      `Put "sep=${best.delimiter}" or "sep=${rival.delimiter}" on a line above them.`,
  );
}

function isTabular({ delimiter, records, agreeing }: Reading): boolean {
  if (!agreeing) return false;
  const [first, ...rest] = records;
  if (first.values.length > 1) return true;
  // Under one word, lines such as "1,5" are numbers, and the odd comma is part of a text.
  if (delimiter === ',' && rest.every(({ values }) => isNumeric(values.join().trim()))) {
    return false;
  }
  const body = records.slice(records.findIndex(({ values }) => values.length > 1));
  return agreeing > 1 && agreeing * 2 > body.length;
}
