// Rewrites JSON as Python and people write it into the standard, with every line where it was.
// What cannot be repaired is left as it is, for the reader to refuse.
import type { Work } from '../slices.js';
import { endOfQuoted, standardString } from './json-strings.js';
import { countLineEnds } from './table-file.js';

const CHARACTERS_PER_PAUSE = 2 ** 15;
const WORD = /[\p{L}\p{M}\p{N}_$.+-]+/uy;
const COLON = /\s*:/y;
const REST_OF_LINE = /[^\r\n]*/y;

/** A number too large to hold is the standard's only way to write infinity. */
const CONSTANTS = new Map(
  (
    [
      [['True'], 'true', 'true'],
      [['False'], 'false', 'false'],
      [['None', 'NaN', 'nan', 'undefined'], 'null', 'an empty value'],
      [['Infinity', '+Infinity', 'inf'], '1e999', 'infinity'],
      [['-Infinity', '-inf'], '-1e999', 'minus infinity'],
    ] as const
  ).flatMap(([words, json, meaning]) =>
    words.map((word: string) => [word, { json, message: `${word} was read as ${meaning}.` }]),
  ),
);

type Report = (line: number, message: string) => void;

export function* repairJson(text: string, report: Report): Work<string> {
  const repairer = new Repairer(text, report);
  let repaired = '';
  while (repairer.remaining) {
    repaired += repairer.nextPart();
    yield repaired.length / (repaired.length + repairer.remaining);
  }
  return repaired;
}

class Repairer {
  readonly #text: string;
  readonly #report: Report;
  /** Where each message was last reported, since once a line is enough. */
  readonly #lastLines = new Map<string, number>();
  #at = 0;
  #line = 1;
  #depth = 0;
  #isAfterValue = false;
  /** The output of this part, which stands for the text up to `#copied`. */
  #pieces: string[] = [];
  #copied = 0;

  constructor(text: string, report: Report) {
    this.#text = text;
    this.#report = report;
  }

  get remaining(): number {
    return this.#text.length - this.#at;
  }

  nextPart(): string {
    const pause = Math.min(this.#at + CHARACTERS_PER_PAUSE, this.#text.length);
    while (this.#at < pause) this.#readToken();
    this.#replace(this.#at, '');
    return this.#pieces.splice(0).join('');
  }

  #readToken(): void {
    const text = this.#text;
    const mark = text[this.#at];
    if (mark <= ' ') {
      if (mark === '\n' || (mark === '\r' && text[this.#at + 1] !== '\n')) this.#line++;
      this.#at++;
    } else if (mark === '"' || mark === "'") this.#readString(this.#at);
    else if (mark === ',') this.#readComma();
    else if (mark === ':') this.#pass(1);
    else if ('[{('.includes(mark)) this.#readBracket(mark, 1);
    else if (']})'.includes(mark)) this.#readBracket(mark, -1);
    else if (mark === '/') this.#readComment();
    else if (!this.#depth && text.startsWith('```', this.#at)) {
      this.#replace(this.#endOfMatch(REST_OF_LINE, this.#at), ' ', 'A code fence was skipped.');
    } else this.#readWord();
  }

  #readBracket(mark: string, step: 1 | -1): void {
    this.#depth += step;
    this.#isAfterValue = step < 0;
    if (mark === '(') this.#replace(this.#at + 1, '[', 'A tuple was read as an array.');
    else if (mark === ')') this.#replace(this.#at + 1, ']');
    else this.#at++;
  }

  #readComma(): void {
    const next = this.#text[this.#afterRemarks(this.#at + 1)];
    const isSpare = this.#isAfterValue && (!this.#depth || ']})'.includes(next));
    this.#isAfterValue = false;
    if (isSpare) this.#replace(this.#at + 1, ' ', 'A trailing comma was skipped.');
    else this.#at++;
  }

  #readComment(): void {
    const end = this.#endOfComment(this.#at);
    if (end === this.#at) {
      // Looking for the end of each later comment too would take quadratic time.
      return this.#pass(this.#text[end + 1] === '*' ? this.#text.length - end : 1);
    }
    const lineEnds = countLineEnds(this.#text.slice(this.#at, end));
    this.#replace(end, ` ${'\n'.repeat(lineEnds)}`, 'A comment was skipped.');
    this.#line += lineEnds;
  }

  #readString(quote: number): void {
    const end = endOfQuoted(this.#text, quote);
    if (end < 0) return this.#pass(this.#text.length - this.#at);
    this.#isAfterValue = true;
    const source = this.#text.slice(this.#at, end);
    const json = standardString(this.#text.slice(quote, end));
    if (json === source) this.#at = end;
    else if (source.endsWith("'")) this.#replace(end, json, 'Single quotes were read as double.');
    else this.#replace(end, json, 'Text with an escape or a character that JSON lacks was read.');
  }

  #readWord(): void {
    const end = this.#endOfMatch(WORD, this.#at);
    const word = this.#text.slice(this.#at, end);
    if (!word) return this.#pass(1);
    // Python 2 marks its text with a u.
    if (word === 'u' && `'"`.includes(this.#text[end])) return this.#readString(end);
    this.#isAfterValue = true;
    const constant = CONSTANTS.get(word);
    if (this.#endOfMatch(COLON, end) > end) {
      this.#replace(end, `"${word}"`, 'A key with no quotes was read.');
    } else if (constant) this.#replace(end, constant.json, constant.message);
    else this.#at = end;
  }

  #afterRemarks(start: number): number {
    for (let at = start; ;) {
      const end = this.#text[at] <= ' ' ? at + 1 : this.#endOfComment(at);
      if (end === at) return at;
      at = end;
    }
  }

  /** `start` if no whole comment starts there. */
  #endOfComment(start: number): number {
    if (this.#text.startsWith('//', start)) return this.#endOfMatch(REST_OF_LINE, start);
    const close = this.#text.startsWith('/*', start) ? this.#text.indexOf('*/', start + 2) : -1;
    return close < 0 ? start : close + 2;
  }

  #endOfMatch(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.#text) ? pattern.lastIndex : start;
  }

  /** Keeps text that is no value. */
  #pass(length: number): void {
    this.#at += length;
    this.#isAfterValue = false;
  }

  #replace(end: number, json: string, message?: string): void {
    if (message && this.#lastLines.get(message) !== this.#line) {
      this.#lastLines.set(message, this.#line);
      this.#report(this.#line, message);
    }
    this.#pieces.push(this.#text.slice(this.#copied, this.#at), json);
    this.#at = this.#copied = end;
  }
}
