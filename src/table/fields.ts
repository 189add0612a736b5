import { isShallowEqual } from '../model/sequences.js';
import type { Column, TableSort } from './types.js';

const ROWS_TO_INFER_FROM = 200;

const propertyOf = (row: unknown, key: PropertyKey): unknown =>
  (row as Record<PropertyKey, unknown> | null | undefined)?.[key];

/** A column, bound to the shape of the rows. */
export class Field {
  readonly column: Column;
  readonly read: (row: unknown) => unknown;
  readonly #locale: string | undefined;

  constructor(column: Column, headers: readonly string[] | undefined, locale: string | undefined) {
    this.column = column;
    this.read = readerOf(column.value, headers);
    this.#locale = locale;
  }

  textOf(value: unknown, row: unknown): string {
    if (value === null || value === undefined) return '';
    if (this.column.format) return String(this.column.format(value, row) ?? '');
    return describe(value, this.#locale);
  }

  /** For a pass over many rows. What throws here is reported when its cell is shown. */
  quietTextIn(row: unknown): string {
    try {
      return this.textOf(this.read(row), row);
    } catch {
      return '';
    }
  }
}

export function readerOf(
  value: Column['value'],
  headers: readonly string[] | undefined,
): (row: unknown) => unknown {
  if (typeof value === 'function') return value;
  const index = headers?.indexOf(value as string) ?? -1;
  if (index >= 0) return (row) => propertyOf(row, Array.isArray(row) ? index : value);
  // A row with no "constructor" of its own has an empty cell there.
  if (value in Object.prototype) {
    return (row) => (Object.hasOwn(row ?? {}, value) ? propertyOf(row, value) : undefined);
  }
  return (row) => propertyOf(row, value);
}

const dateFormats = new Map<string, Intl.DateTimeFormat>();

/** Any value as text. Plain objects have none of their own, and show as JSON. */
export function describe(value: unknown, locale?: string): string {
  if (value === null || value === undefined) return '';
  const printable: { toString(): string } = value;
  if (typeof value !== 'object') return printable.toString();
  if (value instanceof Date) return describeDate(value, locale);
  if (Array.isArray(value)) return value.map((item) => describe(item, locale)).join(', ');
  const hasOwnText = typeof value.toString === 'function' && value.toString !== {}.toString;
  return hasOwnText ? printable.toString() : JSON.stringify(value);
}

function describeDate(date: Date, locale: string | undefined): string {
  if (Number.isNaN(date.getTime())) return '';
  const hasTime = date.getHours() + date.getMinutes() + date.getSeconds() > 0;
  const name = `${locale} ${hasTime}`;
  if (!dateFormats.has(name)) {
    const timeStyle = hasTime ? 'short' : undefined;
    dateFormats.set(name, new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle }));
  }
  return dateFormats.get(name)!.format(date);
}

/** The first rows, which are seen first, and then some from all over, up to the last. */
export function sampleOf<T>(rows: readonly T[], size: number): readonly T[] {
  if (rows.length <= size) return rows;
  const half = size >> 1;
  const step = (rows.length - half) / half;
  const spread = Array.from({ length: half }, (_, i) => rows[half + Math.ceil((i + 1) * step) - 1]);
  return [...rows.slice(0, half), ...spread.map((row) => row ?? rows.at(-1)!)];
}

export const untitled = (index: number): string => `Column ${index + 1}`;

const itself = (row: unknown): unknown => row;

export function inferColumns(
  rows: readonly unknown[],
  headers: readonly string[] | undefined,
): Column[] {
  const sample = sampleOf(rows, ROWS_TO_INFER_FROM);
  if (sample.some(Array.isArray)) {
    const lengths = sample.map((row) => (Array.isArray(row) ? row.length : 0));
    const length = Math.max(headers?.length ?? 0, ...lengths);
    return Array.from({ length }, (_, i) => ({ title: headers?.[i] ?? untitled(i), value: i }));
  }
  const keys = new Set(headers);
  for (const row of headers ? [] : sample) {
    if (typeof row === 'object' && row) for (const key of Object.keys(row)) keys.add(key);
  }
  if (!keys.size && sample.length) return [{ title: untitled(0), value: itself }];
  return Array.from(keys, (key) => ({ title: key, value: key }));
}

export function areAlike(a: readonly Column[], b: readonly Column[]): boolean {
  const isSame = (column: Column, index: number): boolean => isShallowEqual(column, b[index]);
  return a.length === b.length && a.every(isSame);
}

/** The index of the column that a sort names, or -1. */
export function findColumn(fields: readonly Field[], name: TableSort['column']): number {
  if (typeof name === 'number') return fields[name] ? name : -1;
  const byKey = fields.findIndex(({ column }) => column.value === name);
  return byKey >= 0 ? byKey : fields.findIndex(({ column }) => column.title === name);
}

/** The key, which outlasts a change in the order of columns, where that is enough to name one. */
export function nameColumn(fields: readonly Field[], index: number): TableSort['column'] {
  const { value } = fields[index].column;
  return typeof value === 'string' && findColumn(fields, value) === index ? value : index;
}
