import { sampleOf } from '../fields.js';
import { provenMark } from '../order/numbers.js';
import type { Work } from '../slices.js';
import { detectDialect } from './csv-dialect.js';
import { isFilled, readBatch, type CsvRecord } from './csv-records.js';
import { FileProblem, namesFor, rowMaker, type TableFile } from './table-file.js';

const CHARACTERS_PER_PAUSE = 2 ** 15;
const CELLS_TO_JUDGE_BY = 4000;

export function* parseCsv(text: string): Work<TableFile> {
  const { delimiter, start, headerLine } = detectDialect(text);
  const rows: TableFile['rows'] = [];
  const lines: number[] = [];
  let header: CsvRecord | undefined;
  let names: string[] = [];
  let makeRow = rowMaker(names);
  /** Spreadsheets write delimiters for columns that were only ever formatted. */
  let usedWidth = 0;

  for (let at = start, line = 1, length = CHARACTERS_PER_PAUSE; at < text.length;) {
    const batch = readBatch(text, at, length, delimiter, line);
    for (const record of batch.records) {
      if (record.line < headerLine) continue;
      checkQuotes(record);
      const width = filledWidth(record.values);
      if (!width) continue;
      usedWidth = Math.max(usedWidth, width);
      if (header) {
        checkWidth(record, width, header);
        rows.push(makeRow(record.values));
        lines.push(record.line);
      } else {
        header = record;
        names = namesFor(record.values);
        makeRow = rowMaker(names);
      }
    }
    // A record that is longer than a batch needs a longer one.
    length = batch.end > at ? CHARACTERS_PER_PAUSE : length * 2;
    at = batch.end;
    line = batch.nextLine;
    yield at / text.length;
  }
  if (!header) throw new FileProblem('it is empty. Give a file with a header line.');
  if (usedWidth < names.length) {
    names = names.slice(0, usedWidth);
    yield* keepOnly(names, rows);
  }
  const sample = sampleOf(rows, Math.ceil(CELLS_TO_JUDGE_BY / names.length) + 1);
  const texts = sample.flatMap((row) => Object.values(row) as string[]);
  // Where commas part the fields, the decimal mark is a point.
  const decimalMark = provenMark(texts) ?? (delimiter === ',' ? '.' : undefined);
  return { rows, names, lines, decimalMark };
}

function filledWidth(values: string[]): number {
  let width = values.length;
  while (width && !isFilled(values[width - 1])) width--;
  return width;
}

function checkQuotes({ fault, line }: CsvRecord): void {
  if (!fault) return;
  const what = fault === 'unclosed' ? 'is never closed' : 'does not end where its field does';
  throw new FileProblem(
    `a quote that opens on line ${line} ${what}. Close it, and write a quote inside it as "".`,
  );
}

function checkWidth({ values, line }: CsvRecord, width: number, header: CsvRecord): void {
  const hasTooMany = width > header.values.length;
  if (
    !hasTooMany &&
    (values.length >= header.values.length || values.length >= filledWidth(header.values))
  ) {
    return;
  }
  const quoting = values.some((value) => /^ +"/.test(value))
    ? 'Remove the space before the opening quote of a value.'
    : 'Put quotes around a value that holds the delimiter, or add the missing title.';
  const advice = hasTooMany
    ? quoting
    : 'Add the missing fields, which may be empty, or remove the line.';
  const count = `${values.length} ${values.length === 1 ? 'field' : 'fields'}`;
  throw new FileProblem(
    `line ${line} has ${count}, but the header on line ${header.line} has ${header.values.length}. ${advice}`,
  );
}

function* keepOnly(names: string[], rows: TableFile['rows']): Work<void> {
  const makeRow = rowMaker(names);
  for (const [index, row] of rows.entries()) {
    rows[index] = makeRow(names.map((name) => row[name]));
    if (index % 256 === 0) yield;
  }
}
