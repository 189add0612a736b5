import type { CsvRecord, Syntax } from './csv-records.js';

/** Where a character next is. It searches again only once that is passed, so no text is searched twice. */
class Finder {
  readonly #text: string;
  readonly #character: string;
  #found = -1;

  constructor(text: string, character: string) {
    this.#text = text;
    this.#character = character;
  }

  /** The length of the text if there is none. `at` must not go back. */
  from(at: number): number {
    if (this.#found < at) {
      const index = this.#text.indexOf(this.#character, at);
      this.#found = index < 0 ? this.#text.length : index;
    }
    return this.#found;
  }
}

/** Splits the lines that have no quote, which most do, faster than a loop over their characters. */
export class PlainLines {
  readonly #text: string;
  readonly #skipsSpaces: boolean;
  readonly #delimiters: Finder;
  readonly #quotes: Finder;
  readonly #returns: Finder;
  readonly #lineFeeds: Finder;

  constructor(text: string, { delimiter, skipsSpaces }: Syntax) {
    this.#text = text;
    this.#skipsSpaces = skipsSpaces;
    this.#delimiters = new Finder(text, delimiter);
    this.#quotes = new Finder(text, '"');
    this.#returns = new Finder(text, '\r');
    this.#lineFeeds = new Finder(text, '\n');
  }

  /** Undefined for a line that needs the full reader. */
  read(start: number, line: number): CsvRecord | undefined {
    const text = this.#text;
    const lineFeed = this.#lineFeeds.from(start);
    const stop = Math.min(lineFeed, this.#returns.from(start));
    if (this.#skipsSpaces || this.#quotes.from(start) < stop) return undefined;
    const values: string[] = [];
    let at = start;
    for (let next; (next = this.#delimiters.from(at)) < stop; at = next + 1) {
      values.push(text.slice(at, next));
    }
    values.push(text.slice(at, stop));
    const end = Math.min(text.length, (lineFeed === stop + 1 ? lineFeed : stop) + 1);
    return { values, start, end, line, lineCount: 1, fault: undefined };
  }
}
