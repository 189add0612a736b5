import { isNumeric } from '../order/numbers.js';
import {
  isFilled,
  readAlone,
  readLine,
  readRecord,
  type CsvRecord,
  type Syntax,
} from './csv-records.js';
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
/** The header of R's `write.table`. Spaces are no delimiter otherwise, as text is full of them. */
const SPACED_TITLES = /^"[^"\r\n]*"( "[^"\r\n]*")+[\r\n]/;
const SEP_LINE = /^\s*"?sep=([^\r\n"])"?[,;\t ]*(?=[\r\n]|$)/i;

/** The first records of a file, as one syntax splits them. */
export interface Sample extends Syntax {
  /** Those that are not empty. */
  records: CsvRecord[];
  /** The most common number of fields above one, and how many records have it. */
  commonWidth: number;
  agreeing: number;
}

export interface Dialect extends Syntax {
  /** The number of fields by the header, and the number that most records have. */
  width: number;
  commonWidth: number;
}

/** Splits the start of a file in the way that fits it best. `isWhole` if nothing follows. */
export function takeSample(text: string, isWhole: boolean, maySkipSpaces: boolean): Sample {
  const [declaration = '', declared] = SEP_LINE.exec(text) ?? [];
  const readWith = (syntax: Syntax): Sample =>
    measure(syntax, firstRecords(text, declaration.length, isWhole, syntax));
  const read = (delimiter: string): Sample => {
    const plain = readWith({ delimiter, skipsSpaces: false });
    if (!maySkipSpaces || delimiter === '\t' || !isSpaced(plain)) return plain;
    return readWith({ delimiter, skipsSpaces: true });
  };
  if (declared) return read(declared);
  if (SPACED_TITLES.test(text.slice(0, CHARACTERS_TO_JUDGE_BY))) return read(' ');
  return (
    choose([...DELIMITERS.keys()].map(read).filter((sample) => isTabular(text, sample))) ??
    read(NO_DELIMITER)
  );
}

function firstRecords(text: string, from: number, isWhole: boolean, syntax: Syntax): CsvRecord[] {
  const records: CsvRecord[] = [];
  let most = RECORDS_TO_JUDGE_BY;
  let faultyUntil = 0;
  for (let at = 0, line = 1; at < text.length && records.length < most;) {
    if (records.length > 2 && at - records[0].start > CHARACTERS_TO_JUDGE_BY) break;
    const isAlone = at < Math.max(from, faultyUntil);
    let record = (isAlone ? readAlone : readRecord)(text, at, line, syntax);
    if (record.fault) {
      faultyUntil = Math.max(faultyUntil, record.end);
      const alone = readLine(text, at, line);
      record = { ...alone, values: alone.values[0].split(syntax.delimiter), fault: record.fault };
    }
    // Scientific data may start with hundreds of comments.
    if (text[at] === '#') most++;
    if (!isWhole && record.end === text.length && records.length) break;
    if (at >= from && record.values.some(isFilled)) records.push(record);
    at = record.end;
    line += record.lineCount;
  }
  return records;
}

function measure(syntax: Syntax, records: CsvRecord[]): Sample {
  const counts = new Map<number, number>();
  let [commonWidth, agreeing] = [1, 0];
  for (const { values, fault } of records) {
    if (values.length < 2 || (fault && syntax.delimiter !== '\t')) continue;
    const count = (counts.get(values.length) ?? 0) + 1;
    counts.set(values.length, count);
    if (count > agreeing) [commonWidth, agreeing] = [values.length, count];
  }
  return { ...syntax, records, commonWidth, agreeing };
}

const hasSpaces = ({ values }: CsvRecord): boolean =>
  values.every((value, index) => !index || !value || value.startsWith(' '));

/** Whether a space follows every delimiter, but for those of a title. */
function isSpaced({ records, commonWidth, delimiter }: Sample): boolean {
  const split = records.filter(({ values }) => values.slice(1).some(isFilled));
  const rows = split.filter(({ values }, index) => index > 0 || values.length >= commonWidth - 1);
  // Some writers leave the space out before a quote.
  const unquoted = rows.map(({ values }) =>
    values.slice(1).filter((it) => it && !it.includes(delimiter)),
  );
  return unquoted.some((values) => values.length) && unquoted.flat().every((it) => it[0] === ' ');
}

/** The delimiter that gives the most records the same number of fields. Undefined for one column. */
function choose(samples: Sample[]): Sample | undefined {
  const ranked = samples.sort((a, b) => b.agreeing - a.agreeing || b.commonWidth - a.commonWidth);
  const [best, rival] = ranked;
  if (!rival) return best;
  const keepsFields = (sample: Sample): boolean => splitsOnlyInFields(best, sample);
  const better = ranked.slice(1).find(keepsFields);
  if (better) return better;
  const isTie = rival.agreeing === best.agreeing && rival.commonWidth === best.commonWidth;
  if (!isTie || best.delimiter === '\t') return best;
  const [first, second] = [best, rival].map(({ delimiter }) => DELIMITERS.get(delimiter));
  throw new FileProblem(
    `line ${best.records[0].line} and those after it split as well at ${first} as at ${second}. ` +
      `Put "sep=${best.delimiter}" or "sep=${rival.delimiter}" on a line above them.`,
  );
}

/** Whether commas lead only because they are decimal marks, as in "1,5;2,5". */
function splitsOnlyInFields(best: Sample, other: Sample): boolean {
  if (best.delimiter !== ',' || other.records.some(({ values }) => values.length < 2)) return false;
  const isWhole = (value: string): boolean =>
    !value.includes(',') || (value.length < 40 && isNumeric(value.trim()));
  return other.records.every(({ values }) => values.every(isWhole));
}

function isTabular(text: string, { delimiter, records, agreeing, skipsSpaces }: Sample): boolean {
  if (!agreeing) return false;
  const [first, ...rest] = records;
  if (first.values.length > 1) return true;
  // Under one word, lines such as "1,5" are numbers, and the odd comma is part of a text.
  const isNumber = ({ start, end }: CsvRecord): boolean =>
    isNumeric(
      text
        .slice(start, end)
        .trim()
        .replace(/^"([^"]*)"$/, '$1'),
    );
  if (delimiter === ',' && rest.every(isNumber)) return false;
  const body = records.slice(records.findIndex(({ values }) => values.length > 1));
  if (agreeing > 1 && agreeing * 2 > body.length) return true;
  // Ragged rows under a title. In prose, a space would follow the commas.
  const isRow = (record: CsvRecord): boolean => record.values.length > 1 && !hasSpaces(record);
  return !skipsSpaces && body.length > 2 && body.length >= rest.length - 2 && body.every(isRow);
}
