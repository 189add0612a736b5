import { isNumeric } from '../order/numbers.js';
import { isFilled, type CsvRecord } from './csv-records.js';
import { FileProblem } from './table-file.js';

const MOST_LINES_ABOVE_HEADER = 20;
const YEAR = /^(19|20)\d\d$/;

const filledIn = ({ values }: CsvRecord): number => values.filter(isFilled).length;
const hasWordsOnly = (values: string[]): boolean =>
  !values.some((value) => isNumeric(value.trim()));
const isRightAbove = (upper: CsvRecord, lower: CsvRecord): boolean => upper.line + 1 === lower.line;

/** The line of the header among the first records of a file, none of which is empty. */
export function findHeader(all: CsvRecord[]): number {
  const records = all.slice(countComments(all));
  refuseUnquotedColumn(records);
  let index = countTitles(records);
  // What was passed over may be a header with missing titles, and rows with one value.
  if (isData(records, index)) {
    while (index && sharesGrid(records[index - 1], records[index])) index--;
  }
  return records[index]?.line ?? 1;
}

/** A header may start with "#" too, so comments end with the last one that has a single field. */
function countComments(records: CsvRecord[]): number {
  const end = records.findIndex(({ values }) => !values[0].startsWith('#'));
  return (
    records
      .slice(0, Math.max(0, end))
      .map(({ values }) => values.length)
      .lastIndexOf(1) + 1
  );
}

/** "Name" above "Smith, John" and "Doe, Jane". */
function refuseUnquotedColumn([first, ...rest]: CsvRecord[]): void {
  const isPhrase = ({ values }: CsvRecord): boolean =>
    values.length === 2 && values[1].startsWith(' ') && hasWordsOnly(values);
  if (first?.values.length !== 1 || !rest.length) return;
  if (!isRightAbove(first, rest[0]) || !rest.every(isPhrase)) return;
  throw new FileProblem(
    `line ${first.line} could be a title, or the header of one column. ` +
      'Put an empty line under a title, or quotes around each value that holds the delimiter.',
  );
}

/** Counts a title, and notes such as the date of an export. */
function countTitles(records: CsvRecord[]): number {
  const width = Math.max(0, ...records.slice(0, MOST_LINES_ABOVE_HEADER * 2).map(filledIn));
  const top = records.slice(0, MOST_LINES_ABOVE_HEADER);
  const full = top.findIndex((record) => filledIn(record) === width);
  const isAboveHeader = (record: CsvRecord, index: number): boolean => {
    const next = records[index + 1];
    if (!next || record.fault || filledIn(record) >= width) return false;
    if (filledIn(record) === 1 && isFilled(record.values[0])) {
      // "name," above "pear,3" is a header that lacks a title.
      return width > 2 || record.values.length === 1 || hasWordsOnly(next.values);
    }
    if (full < 0 || !hasWordsOnly(top[full].values)) return false;
    const hasBreak = top[full].line - record.line > full - index;
    const isShort = record.values.length < top[full].values.length;
    if (filledIn(record) * 2 > width) return hasBreak && isShort;
    // Titles of groups of columns, above the real ones, above data that is plainly data.
    const headsGroups = !hasWordsOnly(records[full + 1]?.values ?? []);
    return hasBreak || isShort || headsGroups;
  };
  return Math.max(
    0,
    top.findIndex((record, index) => !isAboveHeader(record, index)),
  );
}

/** Whether a record is more likely a row than a header: by its numbers, or as the only wide one. */
function isData(records: CsvRecord[], index: number): boolean {
  const [record, ...below] = records.slice(index);
  if (!record) return false;
  const hasFigures = !hasWordsOnly(record.values.filter((value) => !YEAR.test(value.trim())));
  return (
    hasFigures || below.filter((row) => filledIn(row) > 1).length * 2 < Math.max(1, below.length)
  );
}

function sharesGrid(upper: CsvRecord, lower: CsvRecord): boolean {
  return isRightAbove(upper, lower) && upper.values.length === lower.values.length;
}
