// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- It is no module.
/// <reference path="./papaparse.d.ts" />
import Papa from 'papaparse/papaparse.min.js';
import { countLineEnds } from './table-file.js';

export interface CsvRecord {
  values: string[];
  /** The line that it starts on. */
  line: number;
  /** What is wrong with its quotes. */
  fault: 'unclosed' | 'stray' | undefined;
}

export interface Batch {
  records: CsvRecord[];
  /** Where the next batch starts, in the text and as a line. */
  end: number;
  nextLine: number;
}

export const isFilled = (value: string): boolean => value.trim() !== '';

/** The whole records in about `length` characters of text. */
export function readBatch(
  text: string,
  start: number,
  length: number,
  delimiter: string,
  firstLine: number,
): Batch {
  const end = start + length + (text[start + length - 1] === '\r' ? 1 : 0);
  const isLast = end >= text.length;
  // Papa Parse takes one kind of line end, and a file may mix them. With a last one added, spaces
  // after the last closing quote are no fault.
  const slice = text.slice(start, end).replace(/\r(?!\n)/g, '\n') + (isLast ? '\n' : '');
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  const { data, errors, meta } = parser.parse(slice, 0, !isLast);
  const hasQuotes = slice.includes('"');
  let line = firstLine;
  const records = data.map((values): CsvRecord => {
    const last = values.length - 1;
    if (values[last].endsWith('\r')) values[last] = values[last].slice(0, -1);
    const record = { values, line: line++, fault: undefined };
    for (const value of hasQuotes ? values : []) {
      if (value.includes('\n')) line += countLineEnds(value);
    }
    return record;
  });
  for (const { row, code } of errors) {
    const record = records[row];
    if (record) record.fault ??= code === 'MissingQuotes' ? 'unclosed' : 'stray';
  }
  return { records, end: isLast ? text.length : start + meta.cursor, nextLine: line };
}
