import { describe, type Field } from '../fields.js';
import type { Work } from '../slices.js';
import { indexesUpTo, mergeSort, STEPS_PER_PAUSE } from './merge-sort.js';
import { quantitiesOf, type Conventions } from './sort-keys.js';

export interface SortRequest extends Conventions {
  rows: readonly unknown[];
  field: Field;
  isDescending: boolean;
  /** The line of each row, if they are from a file. */
  lines: readonly number[] | undefined;
}

type Compare = (a: number, b: number) => number;

function isEmpty(value: unknown): boolean {
  if (typeof value === 'string') return !value.trim();
  if (value instanceof Date) return Number.isNaN(value.getTime());
  return value === null || value === undefined || Number.isNaN(value);
}

/** The indexes of the rows in sorted order. Equal rows keep their order, and empty ones come last. */
export function* sortRows(request: SortRequest): Work<Uint32Array> {
  const { rows, field } = request;
  const values: unknown[] = [];
  const filled: number[] = [];
  const empty: number[] = [];
  for (let index = 0; index < rows.length; index++) {
    const value = field.read(rows[index]);
    if (isEmpty(value)) empty.push(index);
    else {
      values.push(value);
      filled.push(index);
    }
    if (index % STEPS_PER_PAUSE === 0) yield;
  }
  const compare = yield* comparerFor(values, filled, request);
  const sorted = yield* mergeSort(indexesUpTo(values.length), compare);
  const order = new Uint32Array(rows.length);
  for (let position = 0; position < sorted.length; position++) {
    order[position] = filled[sorted[position]];
  }
  order.set(empty, sorted.length);
  return order;
}

function* comparerFor(values: unknown[], rowOf: number[], request: SortRequest): Work<Compare> {
  const { field, lines, locale, isDescending } = request;
  const { column } = field;
  const sign = isDescending ? -1 : 1;
  if (column.compare) return (a, b) => sign * column.compare!(values[a], values[b]);

  const where = (index: number): string => {
    const place = lines ? `on line ${lines[rowOf[index]]}` : `in row ${rowOf[index] + 1}`;
    return `(column "${column.title}") ${place}`;
  };
  const quantities = yield* quantitiesOf(values, request, where);
  const collator = new Intl.Collator(locale, { numeric: true });
  const textAt = (index: number): string => describe(values[index], locale).trim();
  const byText: Compare = (a, b) =>
    values[a] === values[b] ? 0 : sign * collator.compare(textAt(a), textAt(b));
  if (!quantities) return byText;

  return (a, b) => {
    const difference = quantities[a] - quantities[b];
    if (difference) return sign * difference;
    const isText = Number.isNaN(quantities[a]);
    // Text such as "n/a" follows the numbers in either direction, as empty values do.
    if (isText !== Number.isNaN(quantities[b])) return isText ? 1 : -1;
    if (isText) return byText(a, b);
    // Long ids differ in digits that a float cannot hold.
    const isLong = Math.abs(quantities[a]) > Number.MAX_SAFE_INTEGER;
    return isLong ? Math.sign(quantities[a]) * byText(a, b) : 0;
  };
}
