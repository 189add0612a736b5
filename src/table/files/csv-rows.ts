import type { Work } from '../slices.js';
import type { Head } from './csv-header.js';
import { filledWidth, type CsvRecord } from './csv-records.js';
import { FileProblem, namesFor, rowMaker, type Reading, type TableFile } from './table-file.js';

const CELLS_PER_PAUSE = 8000;
/** Padding is bounded, or one very long line would cost its length again for every other line. */
const FREE_CELLS = 1e6;
const CELLS_PER_CHARACTER = 4;

/** Makes rows of equal length from records of any. */
export class CsvRows {
  readonly rows: TableFile['rows'] = [];
  readonly lines: number[] = [];
  names: string[] = [];
  readonly #head: Head;
  readonly #reading: Reading;
  readonly #mostCells: number;
  #titles: string[] | undefined;
  #makeRow = rowMaker([]);
  /** Spreadsheets write delimiters for columns that were only ever formatted. */
  #usedWidth = 0;
  #widestLine = 0;
  /** A row may end where the header's titles do. */
  #leastWidth: number;
  #firstRowWidth = 0;

  constructor(head: Head, reading: Reading, characters: number) {
    this.#head = head;
    this.#reading = reading;
    this.#mostCells = FREE_CELLS + characters * CELLS_PER_CHARACTER;
    this.#leastWidth = head.width;
    if (head.header === 'none') this.#setTitles([], head.width);
  }

  /** Takes a record that is not empty. */
  add(record: CsvRecord): void {
    const { values, line } = record;
    if (values.length > this.#usedWidth) this.#use(filledWidth(values), line);
    if (!this.#titles) return this.#addHeader(record);
    if (values.length !== this.#head.width) this.#fit(record);
    if (!this.rows.length) this.#firstRowWidth = this.names.length;
    if (this.rows.length * this.names.length > this.#mostCells) this.#refusePadding();
    this.rows.push(this.#makeRow(values));
    this.lines.push(line);
  }

  /** Gives every row the columns that turned out to be in use. */
  *finish(): Work<void> {
    const names = (this.names = this.names.slice(0, this.#usedWidth));
    if (names.length === this.#firstRowWidth) return;
    const makeRow = rowMaker(names);
    const rowsPerPause = Math.ceil(CELLS_PER_PAUSE / names.length);
    for (let index = 0; index < this.rows.length; index++) {
      const row = this.rows[index];
      this.rows[index] = makeRow(names.map((name) => row[name] ?? ''));
      if (index % rowsPerPause === 0) yield;
    }
  }

  #use(width: number, line: number): void {
    if (width <= this.#usedWidth) return;
    this.#usedWidth = width;
    this.#widestLine = line;
  }

  #setTitles(titles: string[], width: number): void {
    this.#titles = titles;
    this.names = namesFor(Array.from({ length: width }, (_, index) => titles[index]));
    this.#makeRow = rowMaker(this.names);
  }

  #addHeader({ values, line }: CsvRecord): void {
    const titles = this.#head.header === 'short' ? ['', ...values] : values;
    this.#head.width = titles.length;
    this.#leastWidth = filledWidth(titles);
    this.#use(this.#leastWidth, line);
    this.#setTitles(titles, titles.length);
  }

  #fit({ values, line }: CsvRecord): void {
    const { width, header, first } = this.#head;
    const used = filledWidth(values);
    if (used <= width && values.length >= this.#leastWidth) return;
    const isLong = used > width;
    const fields = `${values.length} ${values.length === 1 ? 'field' : 'fields'}`;
    const kind = isLong ? 'long-row' : 'short-row';
    const message = isLong
      ? 'The row has extra fields, which were given columns.'
      : 'The row lacks fields, which were left empty.';
    const norm = header === 'none' ? 'most rows have' : `the header on line ${first.line} has`;
    this.#reading.repair(
      { line, kind, message },
      `line ${line} has ${fields}, but ${norm} ${width}. ${adviceFor(values, isLong)}`,
    );
    if (used > this.names.length) this.#setTitles(this.#titles!, used);
  }

  #refusePadding(): never {
    throw new FileProblem(
      `line ${this.#widestLine} has ${this.names.length} fields, and most other lines have far fewer. ` +
        'Remove that line, or put quotes around its values.',
    );
  }
}

function adviceFor(values: string[], isLong: boolean): string {
  if (!isLong) return 'Add the missing fields, which may be empty, or remove the line.';
  return values.some((value) => /^ +"/.test(value))
    ? 'Remove the space before the opening quote of a value.'
    : 'Put quotes around a value that holds the delimiter, or add the missing title.';
}
