import { describe, untitled } from '../fields.js';
import type { DecimalMark } from '../order/numbers.js';
import type { Notice } from '../types.js';

export interface TableFile {
  rows: Record<string, unknown>[];
  /** The keys of the rows, in the order of the file. */
  names: string[];
  /** The line that each row starts on. */
  lines: number[];
  /** For the columns whose own values do not tell. */
  decimalMark: DecimalMark | undefined;
}

/** Decoded text, in pieces that may end anywhere. */
export interface FileText {
  pieces: string[];
  /** Whether it is only the start of its file. */
  isPartial: boolean;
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
  const copies = new Map<string, number>();
  for (const [index, title] of titles.entries()) {
    const base = describe(title).trim() || untitled(index);
    let name = base;
    let copy = copies.get(base) ?? 1;
    while (names.has(name)) name = `${base} (${++copy})`;
    copies.set(base, copy);
    names.add(name);
  }
  return [...names];
}

export function rowMaker(names: string[]): (values: unknown[]) => Record<string, unknown> {
  // Copies of one object share its shape, and hold a column named "__proto__" as plain data.
  // V8 sizes a parsed object for all its properties, so that a copy is one allocation and not two.
  const entries = names.map((name) => `${JSON.stringify(name)}:""`);
  const blank = JSON.parse(`{${entries.join()}}`) as Record<string, unknown>;
  return (values) => {
    const row: Record<string, unknown> = { ...blank };
    const length = Math.min(names.length, values.length);
    for (let index = 0; index < length; index++) row[names[index]] = values[index];
    return row;
  };
}

/** The table's settings for one file, and where its readers say what they did. */
export interface Reading {
  header: 'auto' | 'first' | 'none';
  encoding: string | undefined;
  isStrict: boolean;
  /** Notes a choice that `strict` allows. */
  guess(notice: Notice): void;
  /** Notes a repair, or under `strict` throws a `FileProblem` with the refusal. */
  repair(notice: Notice, refusal: string): void;
}
