import type { Dialect } from './csv-dialect.js';
import { PlainLines } from './csv-plain-lines.js';
import { waysToRead } from './csv-quotes.js';
import { readAlone, readLine, readRecord, type CsvRecord } from './csv-records.js';
import { FileProblem, type FileText, type Reading } from './table-file.js';

const SPACE_BEFORE_QUOTE = /^ +"/;

/** Gives a file's records one by one, and repairs their quotes where the columns show how. */
export class CsvScanner {
  readonly #file: FileText;
  readonly #dialect: Dialect;
  readonly #reading: Reading;
  /** A window on the file. The whole of a large one would take a long task to join. */
  #text = '';
  #plainLines: PlainLines;
  #nextPiece = 0;
  #passed = 0;
  #at: number;
  #line: number;
  /** Up to here, a quote that seemed to join lines is known not to. */
  #separateUntil = 0;

  constructor(file: FileText, dialect: Dialect, first: CsvRecord, reading: Reading) {
    this.#file = file;
    this.#dialect = dialect;
    this.#reading = reading;
    this.#at = first.start;
    this.#line = first.line;
    while (this.#text.length <= first.start && this.#hasMore) {
      this.#text += file.pieces[this.#nextPiece++];
    }
    this.#plainLines = new PlainLines(this.#text, dialect);
  }

  /** How many characters have been read. */
  get position(): number {
    return this.#passed + this.#at;
  }

  get #hasMore(): boolean {
    return this.#nextPiece < this.#file.pieces.length;
  }

  next(): CsvRecord | undefined {
    let record = this.#read();
    while (record.end >= this.#text.length && this.#hasMore) {
      this.#widen();
      record = this.#read();
    }
    const isCutOff = this.#file.isPartial && record.end >= this.#text.length;
    if (isCutOff || this.#at >= this.#text.length) return undefined;
    if (record.fault || this.#joinsRows(record)) record = this.#repairQuotes(record);
    else if (record.values.length > this.#dialect.width) this.#skipSpaces(record);
    this.#at = record.end;
    this.#line += record.lineCount;
    return record;
  }

  #read(): CsvRecord {
    const plain = this.#plainLines.read(this.#at, this.#line);
    if (plain) return plain;
    const read = this.position < this.#separateUntil ? readAlone : readRecord;
    return read(this.#text, this.#at, this.#line, this.#dialect);
  }

  /** By doubling, so that a long record is read again only a few times. */
  #widen(): void {
    const parts = [this.#text.slice(this.#at)];
    for (let added = 0; added <= parts[0].length && this.#hasMore;) {
      parts.push(this.#file.pieces[this.#nextPiece++]);
      added += parts.at(-1)!.length;
    }
    this.#passed += this.#at;
    this.#at = 0;
    this.#text = parts.join('');
    this.#plainLines = new PlainLines(this.#text, this.#dialect);
  }

  /** In TSV, `"3` and a later `5"` are text if every line from one to the other is a full row. */
  #joinsRows({ values, start, end, lineCount }: CsvRecord): boolean {
    const { delimiter, width } = this.#dialect;
    if (delimiter !== '\t' || (lineCount === 1 && values.length === width)) return false;
    if (!values.some((value) => value.includes('\t'))) return false;
    const lines = this.#text.slice(start, end).split(/[\r\n]+/);
    return lines.every((line) => !line || line.split('\t').length === width);
  }

  #repairQuotes({ fault, line, end }: CsvRecord): CsvRecord {
    const what = fault === 'unclosed' ? 'is never closed' : 'does not end where its field does';
    const refusal = `a quote that opens on line ${line} ${what}. Close it, and write a quote inside it as "".`;
    const { delimiter, width, commonWidth } = this.#dialect;
    let record = readLine(this.#text, this.#at, line);
    while (record.end >= this.#text.length && this.#hasMore) {
      end -= this.#at;
      this.#widen();
      record = readLine(this.#text, this.#at, line);
    }
    for (const values of waysToRead(record.values[0], this.#dialect)) {
      if (values.length !== width && values.length !== commonWidth) continue;
      const message = 'A quote was kept as text.';
      this.#reading.repair({ line, kind: 'quote', message }, refusal);
      if (delimiter === '\t') {
        this.#separateUntil = Math.max(this.#separateUntil, this.#passed + end);
      }
      return { ...record, values };
    }
    throw new FileProblem(refusal);
  }

  /** `Al, "Paris, FR"` has a field too many, unless its quote counts after the space. */
  #skipSpaces(record: CsvRecord): void {
    const { delimiter, width } = this.#dialect;
    if (this.#reading.isStrict || record.lineCount > 1) return;
    if (!record.values.some((value) => SPACE_BEFORE_QUOTE.test(value))) return;
    const text = this.#text.slice(record.start, record.end);
    const { values, fault } = readRecord(text, 0, record.line, { delimiter, skipsSpaces: true });
    if (fault || values.length !== width) return;
    record.values = values;
    const message = 'Spaces after the delimiter were dropped.';
    this.#reading.guess({ line: record.line, kind: 'delimiter', message });
  }
}
