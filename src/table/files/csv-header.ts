import { isNumeric } from '../order/numbers.js';
import type { Sample } from './csv-dialect.js';
import { filledWidth, type CsvRecord } from './csv-records.js';
import {
  countComments,
  countMisfits,
  countTitles,
  hasWordsOnly,
  isRightAbove,
} from './csv-titles.js';
import { isSurelyRow } from './csv-types.js';
import { FileProblem, type Reading } from './table-file.js';

/** Where a table starts in its file, and with what. */
export interface Head {
  first: CsvRecord;
  /** `short` lacks the title of the first column, as R writes a table with row names. */
  header: 'full' | 'short' | 'none';
  /** The number of fields in a row. */
  width: number;
}

export function findHead(text: string, sample: Sample, reading: Reading): Head {
  const [first, ...rows] = tableRecords(text, sample, reading);
  if (!first) throw new FileProblem('it is empty. Give a file with a header line.');
  const { line, values } = first;
  if (reading.header === 'none' || (reading.header === 'auto' && isSurelyRow(first, rows))) {
    const message = 'It holds data, so the columns were numbered in place of a header.';
    if (reading.header === 'auto') reading.guess({ line, kind: 'header', message });
    return { first, header: 'none', width: sample.commonWidth };
  }
  if (reading.isStrict || !lacksFirstTitle(first, rows)) {
    return { first, header: 'full', width: values.length };
  }
  const message = 'The header is one title short, so the first column was taken to have none.';
  reading.guess({ line, kind: 'header', message });
  return { first, header: 'short', width: values.length + 1 };
}

/** The sample without what stands above the table. */
function tableRecords(text: string, sample: Sample, reading: Reading): CsvRecord[] {
  const { records: all, commonWidth } = sample;
  const records = commonWidth > 1 ? all.slice(countComments(all)) : all;
  if (commonWidth < 2 || reading.header === 'none' || headsRowNumbers(records)) return records;
  if (reading.header === 'first') {
    const isWide = ({ values }: CsvRecord): boolean => values.length > 1;
    return records.slice(Math.max(0, records.findIndex(isWide)));
  }
  refuseUnquotedColumn(text, records);
  const rest = records.slice(countTitles(records, commonWidth));
  return reading.isStrict ? rest : rest.slice(countMisfits(text, rest, commonWidth));
}

/** "Name" above "Smith, John" and "Doe, Jane". */
function refuseUnquotedColumn(text: string, [first, ...rest]: CsvRecord[]): void {
  const isPhrase = ({ values, start, end }: CsvRecord): boolean =>
    values.length === 2 && /^[^"]*[,;|] /.test(text.slice(start, end)) && hasWordsOnly(values);
  if (first?.values.length !== 1 || !rest.length) return;
  if (!isRightAbove(first, rest[0]) || !rest.every(isPhrase)) return;
  throw new FileProblem(
    `line ${first.line} could be a title, or the header of one column. ` +
      'Put an empty line under a title, or quotes around each value that holds the delimiter.',
  );
}

/** R's header for a single column, which could pass for a title. */
function headsRowNumbers([first, ...rows]: CsvRecord[]): boolean {
  const isNumbered = ({ values }: CsvRecord, index: number): boolean =>
    values.length === 2 && values[0] === String(index + 1);
  if (first?.values.length !== 1 || /\s/.test(first.values[0])) return false;
  return rows.length > 1 && isRightAbove(first, rows[0]) && rows.every(isNumbered);
}

/** Every row has one field more, and starts with a name of its own. */
function lacksFirstTitle({ values: titles }: CsvRecord, records: CsvRecord[]): boolean {
  const rows = records.filter(({ fault }) => !fault);
  const width = titles.length + 1;
  if (rows.length < 2 || rows.some(({ values }) => values.length !== width)) {
    return false;
  }
  if (!rows.some(({ values }) => filledWidth(values) === width)) return false;
  // "id" above numbers that are followed by words is where it belongs.
  const [first, second = ''] = rows[0].values;
  if (/(^|[\s_])id$/i.test(titles[0]) && isNumeric(first) && !isNumeric(second)) return false;
  return new Set(rows.map(({ values }) => values[0])).size === rows.length;
}
