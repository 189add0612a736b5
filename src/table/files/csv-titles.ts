// Finds what stands above a table: comments, a title, and notes such as the date of an export.
import { isNumeric } from '../order/numbers.js';
import { filledWidth, isFilled, type CsvRecord } from './csv-records.js';
import { isSurelyHeader, isSurelyRow, isYear } from './csv-types.js';

const MOST_LINES_ABOVE_HEADER = 20;

const filledIn = ({ values }: CsvRecord): number => values.filter(isFilled).length;
export const hasWordsOnly = (values: string[]): boolean =>
  !values.some((value) => isNumeric(value.trim()));
const hasFigures = ({ values }: CsvRecord): boolean =>
  !hasWordsOnly(values.filter((value) => !isYear(value)));
export const isRightAbove = (upper: CsvRecord, lower: CsvRecord): boolean =>
  upper.line + 1 === lower.line;

/** Among the first records of a file, none of which is empty, counts those narrower than the table. */
export function countTitles(records: CsvRecord[], commonWidth: number): number {
  let index = countNarrowLines(records);
  if (!index) return 0;
  const below = records.slice(index);
  // A full line of the usual width is a header, though longer rows follow it.
  const usual = records.findIndex((record) => record.values.length === commonWidth);
  const isFull = usual >= 0 && usual < index && filledIn(records[usual]) === commonWidth;
  if (
    isFull &&
    isRightAbove(records[index - 1], below[0]) &&
    !isSurelyHeader(below[0], below.slice(1))
  ) {
    return usual;
  }
  // What was passed over may be a header with missing titles, or rows with few values.
  const isRow = isSurelyRow(below[0], below.slice(1));
  if (!isRow && !isData(records, index)) return index;
  const belongs = (upper: CsvRecord, lower: CsvRecord): boolean =>
    isRightAbove(upper, lower) &&
    (upper.values.length === lower.values.length ||
      (isRow && (upper.values.length > 1 || isSurelyRow(upper, below))));
  while (index && belongs(records[index - 1], records[index])) index--;
  return index;
}

/** Counts lines of any other width above a plain header, such as a title with commas in it. */
export function countMisfits(text: string, records: CsvRecord[], commonWidth: number): number {
  const fits = ({ values }: CsvRecord): boolean =>
    values.length === commonWidth || filledWidth(values) === commonWidth;
  const index = records.slice(0, MOST_LINES_ABOVE_HEADER).findIndex(fits);
  if (index < 1) return 0;
  const [header, ...rows] = records.slice(index);
  const above = records.slice(0, index);
  const widths = new Set(above.map(({ values }) => values.length));
  const alike = rows.filter(({ values }) => values.length > 1 && widths.has(values.length));
  if (!rows.length || alike.length * 10 > rows.length) return 0;
  if (isSurelyHeader(header, rows)) return index;
  // With text in every column, only the look of a title tells it from a header.
  const isProse = ({ start, end }: CsvRecord): boolean => /[,;] \S/.test(text.slice(start, end));
  const isApart = !isRightAbove(records[index - 1], header);
  const looksLikeTitle = isApart || (above.every(isProse) && !isProse(header));
  return looksLikeTitle && !hasFigures(header) && !isSurelyRow(header, rows) ? index : 0;
}

/** A header may start with "#" too, so comments end with the last one that has a single field. */
export function countComments(records: CsvRecord[]): number {
  const end = records.findIndex(({ values }) => !values[0].startsWith('#'));
  return (
    records
      .slice(0, Math.max(0, end))
      .map(({ values }) => values.length)
      .lastIndexOf(1) + 1
  );
}

function countNarrowLines(records: CsvRecord[]): number {
  const width = widthOf(records.slice(0, MOST_LINES_ABOVE_HEADER * 2));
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

/** The most values in a record, apart from the odd row that is longer than those around it. */
function widthOf(records: CsvRecord[]): number {
  const isOverlong = ({ values }: CsvRecord, index: number): boolean => {
    const before = records[index - 1];
    if (!before || before.values.length < 2 || !isRightAbove(before, records[index])) return false;
    if (before.values.length >= values.length) return false;
    const after = records.slice(index + 1);
    const shorter = after.filter((other) => other.values.length < values.length);
    return shorter.length * 2 >= after.length && !isSurelyHeader(records[index], after);
  };
  const usual = records.filter((record, index) => !isOverlong(record, index));
  return Math.max(0, ...usual.map(filledIn));
}

/** Whether a record is more likely a row than a header: by its numbers, or as the only wide one. */
function isData(records: CsvRecord[], index: number): boolean {
  const [record, ...below] = records.slice(index);
  if (!record) return false;
  return (
    hasFigures(record) ||
    below.filter((row) => filledIn(row) > 1).length * 2 < Math.max(1, below.length)
  );
}
