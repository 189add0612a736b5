import { countLineEnds } from './table-file.js';

const QUOTE = 34;
const SPACE = 32;
const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;

export interface Syntax {
  delimiter: string;
  /** Whether spaces at the start of a field belong to the delimiter. */
  skipsSpaces: boolean;
}

export interface CsvRecord {
  /** After a fault, only those before it. */
  values: string[];
  start: number;
  /** Where the next record starts. After a fault, where that showed. */
  end: number;
  /** The line that it starts on, and how many it takes. */
  line: number;
  lineCount: number;
  /** What is wrong with its quotes. */
  fault: 'unclosed' | 'stray' | undefined;
}

export const isFilled = (value: string): boolean => value.trim() !== '';

export function filledWidth(values: readonly string[]): number {
  let width = values.length;
  while (width && !isFilled(values[width - 1])) width--;
  return width;
}

/** One record of RFC 4180, with any line ends. A quote inside an unquoted field is text. */
export function readRecord(text: string, start: number, line: number, syntax: Syntax): CsvRecord {
  const values: string[] = [];
  const record: CsvRecord = { values, start, end: start, line, lineCount: 1, fault: undefined };
  const delimiter = syntax.delimiter.charCodeAt(0);
  const { length } = text;
  for (let at = start; ; at++) {
    if (syntax.skipsSpaces) while (at < length && text.charCodeAt(at) === SPACE) at++;
    if (at < length && text.charCodeAt(at) === QUOTE) {
      at = readQuoted(text, at, delimiter, record);
      if (record.fault) {
        record.end = at;
        return record;
      }
    } else {
      const from = at;
      while (at < length && !endsField(text.charCodeAt(at), delimiter)) at++;
      values.push(text.slice(from, at));
    }
    if (at < length && text.charCodeAt(at) === delimiter) continue;
    record.end = afterLineEnd(text, at);
    return record;
  }
}

/** A line as a record of one value, whatever it holds. */
export function readLine(text: string, start: number, line: number): CsvRecord {
  let at = start;
  while (at < text.length && !endsField(text.charCodeAt(at), LINE_FEED)) at++;
  const values = [text.slice(start, at)];
  return { values, start, end: afterLineEnd(text, at), line, lineCount: 1, fault: undefined };
}

/** A line as a record, whose quotes do not reach into the next. */
export function readAlone(text: string, start: number, line: number, syntax: Syntax): CsvRecord {
  const whole = readLine(text, start, line);
  const { values, fault } = readRecord(whole.values[0], 0, line, syntax);
  return { ...whole, values, fault };
}

function endsField(code: number, delimiter: number): boolean {
  return code === delimiter || code === LINE_FEED || code === RETURN;
}

function afterLineEnd(text: string, at: number): number {
  if (at >= text.length) return at;
  return at + (text.charCodeAt(at) === RETURN && text[at + 1] === '\n' ? 2 : 1);
}

/** Adds the field that opens at `open` to the record, and returns where it ends. */
function readQuoted(text: string, open: number, delimiter: number, record: CsvRecord): number {
  let close = text.indexOf('"', open + 1);
  let hasQuotes = false;
  while (close >= 0 && text[close + 1] === '"') {
    hasQuotes = true;
    close = text.indexOf('"', close + 2);
  }
  if (close < 0) {
    record.fault = 'unclosed';
    return text.length;
  }
  let end = close + 1;
  for (; end < text.length && !endsField(text.charCodeAt(end), delimiter); end++) {
    if (text.charCodeAt(end) === SPACE || text.charCodeAt(end) === TAB) continue;
    record.fault = 'stray';
    return end;
  }
  let value = text.slice(open + 1, close);
  if (hasQuotes) value = value.replaceAll('""', '"');
  if (value.includes('\n') || value.includes('\r')) {
    record.lineCount += countLineEnds(value);
    value = value.replace(/\r(?!\n)/g, '\n');
  }
  record.values.push(value);
  return end;
}
