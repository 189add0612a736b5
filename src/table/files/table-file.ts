import { describe, untitled } from '../fields.js';
import type { DecimalMark } from '../order/numbers.js';

export interface TableFile {
  rows: Record<string, unknown>[];
  /** The keys of the rows, in the order of the file. */
  names: string[];
  /** The line that each row starts on. */
  lines: number[];
  /** For the columns whose own values do not tell. */
  decimalMark: DecimalMark | undefined;
}

/** What is wrong with a file. The reader adds which file it is. */
export class FileProblem extends Error {}

export function countLineEnds(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}

export function lineAt(text: string, index: number): number {
  return countLineEnds(text.slice(0, index)) + 1;
}

/** A key for every column, also where titles are missing or repeat. */
export function namesFor(titles: readonly unknown[]): string[] {
  const names = new Set<string>();
  for (const [index, title] of titles.entries()) {
    const base = describe(title).trim() || untitled(index);
    let name = base;
    for (let copy = 2; names.has(name); copy++) name = `${base} (${copy})`;
    names.add(name);
  }
  return [...names];
}

export function rowMaker(names: string[]): (values: unknown[]) => Record<string, unknown> {
  // Copies of one object share its shape, and hold a column named "__proto__" as plain data.
  const blank = Object.fromEntries(names.map((name) => [name, '']));
  return (values) => {
    const row: Record<string, unknown> = { ...blank };
    const length = Math.min(names.length, values.length);
    for (let index = 0; index < length; index++) row[names[index]] = values[index];
    return row;
  };
}

/** Something that was skipped, repaired or guessed while a file was read. */
export interface Notice {
  /** The line of the file, from 1. */
  line: number;
  kind:
    | 'encoding' // The encoding was guessed.
    | 'bad-bytes' // Bytes that are not in the encoding were replaced.
    | 'json' // JSON that breaks the standard was read all the same.
    | 'delimiter' // The delimiter was guessed among several, or spaces after it were dropped.
    | 'header' // The first row was taken for data, or a title was made up.
    | 'skipped' // The line is no row: a title, a comment or a note.
    | 'short-row' // Empty fields were added.
    | 'long-row' // Fields beyond the header got a column.
    | 'quote'; // A quote was kept as text.
  /** A sentence in English, without the line. */
  message: string;
}

/** The table's settings for one file, and where its readers say what they did. */
export interface Reading {
  header: 'auto' | 'first' | 'none';
  encoding: string | undefined;
  /** Notes a choice that `strict` allows. */
  guess(notice: Notice): void;
  /** Notes a repair, or under `strict` throws a `FileProblem` with the refusal. */
  repair(notice: Notice, refusal: string): void;
}
