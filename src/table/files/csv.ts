import { sampleOf } from '../fields.js';
import { provenMark } from '../order/numbers.js';
import type { Work } from '../slices.js';
import { takeSample } from './csv-dialect.js';
import { findHead } from './csv-header.js';
import { isFilled, readLine, type CsvRecord } from './csv-records.js';
import { CsvRows } from './csv-rows.js';
import { CsvScanner } from './csv-scanner.js';
import type { FileText, Reading, TableFile } from './table-file.js';

const CHARACTERS_PER_PAUSE = 2 ** 15;
const CHARACTERS_TO_JUDGE_BY = 2 ** 20;
const CELLS_TO_JUDGE_BY = 4000;
const LONGEST_QUOTATION = 60;
const FENCE = '```';
const FENCED = 'It ends a Markdown code block, and was skipped.';
const EMPTY = 'It is empty, and was skipped.';

export function* parseCsv(file: FileText, reading: Reading): Work<TableFile> {
  const length = file.pieces.reduce((sum, piece) => sum + piece.length, 0);
  const start = startOf(file);
  const sample = takeSample(start, !file.isPartial && start.length === length, !reading.isStrict);
  yield;
  const head = findHead(start, sample, reading);
  noteLinesAbove(start, head.first, reading);
  if (sample.skipsSpaces) {
    const message = 'A space follows each delimiter from here on, and was dropped.';
    reading.guess({ line: head.first.line, kind: 'delimiter', message });
  }
  const scanner = new CsvScanner(file, { ...sample, width: head.width }, head.first, reading);
  const table = new CsvRows(head, reading, length);
  const readSome = batchReader(scanner, table, reading, start.startsWith(FENCE));
  do yield scanner.position / length;
  while (readSome());
  yield* table.finish();

  const { rows, names, lines } = table;
  const someRows = sampleOf(rows, Math.ceil(CELLS_TO_JUDGE_BY / names.length) + 1);
  const texts = someRows.flatMap((row) => Object.values(row) as string[]);
  // Where commas part the fields, the decimal mark is a point.
  const decimalMark = provenMark(texts) ?? (sample.delimiter === ',' ? '.' : undefined);
  return { rows, names, lines, decimalMark };
}

function startOf({ pieces }: FileText): string {
  let text = '';
  for (const piece of pieces) if (text.length < CHARACTERS_TO_JUDGE_BY) text += piece;
  return text;
}

/** Each call of the result reads on to the next pause, and says whether there is more. */
function batchReader(
  scanner: CsvScanner,
  table: CsvRows,
  reading: Reading,
  isFenced: boolean,
): () => boolean {
  // Blank lines count only when something follows them.
  let blankLines = 0;
  return () => {
    for (const pause = scanner.position + CHARACTERS_PER_PAUSE; scanner.position < pause;) {
      const record = scanner.next();
      if (!record) return false;
      const { values, line } = record;
      const isEmpty = !values.some(isFilled);
      if (isEmpty && values.length === 1 && record.lineCount === 1) {
        blankLines++;
        continue;
      }
      for (; blankLines; blankLines--) {
        reading.guess({ line: line - blankLines, kind: 'skipped', message: EMPTY });
      }
      if (isEmpty) reading.guess({ line, kind: 'skipped', message: EMPTY });
      else if (isFenced && values[0] === FENCE) {
        reading.guess({ line, kind: 'skipped', message: FENCED });
      } else table.add(record);
    }
    return true;
  };
}

function noteLinesAbove(text: string, first: CsvRecord, reading: Reading): void {
  for (let at = 0, line = 1; at < first.start; line++) {
    const { values, end } = readLine(text, at, line);
    const words = /[^\s,;|"]/.test(values[0]) ? values[0].trim() : '';
    const quotation =
      words.length > LONGEST_QUOTATION ? `${words.slice(0, LONGEST_QUOTATION)}…` : words;
    const message = words ? `“${quotation}” stands above the table, and was skipped.` : EMPTY;
    reading.guess({ line, kind: 'skipped', message });
    at = end;
  }
}
