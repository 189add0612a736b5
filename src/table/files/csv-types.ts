// Tells a header from a row by the types of the values below it.
import { readDate } from '../order/dates.js';
import { isNumeric } from '../order/numbers.js';
import type { CsvRecord } from './csv-records.js';

const ROWS_TO_JUDGE_BY = 40;
const COLUMNS_TO_JUDGE_BY = 40;
const LONGEST_FIGURE = 40;
const YEAR = /^(1[89]|20)\d\d$/;
const MISSING = /^(n\/?a|#n\/a|nan|null|none|nil|unknown|[-–.?*]*)$/i;
const TEXT = 'text';

/** What a value says of its row: that it holds titles, data, or either. */
type Sign = 'title' | 'data' | undefined;

/** Not from `Intl`, whose first date format takes tens of milliseconds. */
const MONTHS = new Map(
  'january february march april may june july august september october november december'
    .split(' ')
    .flatMap((name, index) => [name, name.slice(0, 3)].map((key) => [key, index + 1] as const)),
);

export const isYear = (value: string): boolean => YEAR.test(value.trim());

function typeOf(value: string): string {
  if (/^(https?:\/\/|www\.)\S/i.test(value)) return 'link';
  if (value.length > LONGEST_FIGURE) return TEXT;
  if (isNumeric(value)) return 'number';
  if (/^(true|false)$/i.test(value)) return 'boolean';
  if (/^[^\s@]+@[^\s@]+\.\w+$/.test(value)) return 'address';
  if (!/\d/.test(value)) return TEXT;
  const isDate = (isDayFirst: boolean): boolean =>
    !Number.isNaN(readDate(value, isDayFirst, MONTHS));
  if (isDate(true) || isDate(false)) return 'date';
  // A code such as "E06000001" or "10.0.0.1" has its shape for a type.
  if (value.replace(/\D/g, '').length < 3) return TEXT;
  return value.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '0');
}

/** The type of at least four in five of these values. */
function commonType(values: string[]): string {
  const types = values.map(typeOf);
  const isCommon = (type: string): boolean =>
    types.filter((other) => other === type).length * 5 >= types.length * 4;
  return [...new Set(types)].find(isCommon) ?? TEXT;
}

function signOf(value: string, below: string[], isOnlyYear: boolean): Sign {
  if (MISSING.test(value) || !below.length) return undefined;
  const type = commonType(below);
  if (type === TEXT) {
    return below.filter((other) => other === value).length > 1 ? 'data' : undefined;
  }
  if (typeOf(value) !== type) return below.includes(value) ? undefined : 'title';
  if (type !== 'number') return 'data';
  // Years and round numbers head columns too.
  if (isYear(value)) return isOnlyYear && below.every(isYear) ? 'data' : undefined;
  const isWhole = (text: string): boolean => /^-?\d+$/.test(text);
  if (!isWhole(value)) return 'data';
  const isAlike = (other: string): boolean =>
    isWhole(other) && Math.abs(other.length - value.length) <= 1;
  return below.some(isAlike) ? 'data' : undefined;
}

const valuesOf = ({ values }: CsvRecord): string[] =>
  values.slice(0, COLUMNS_TO_JUDGE_BY).map((value) => value.trim());

function signsOf(record: CsvRecord, below: CsvRecord[]): Sign[] {
  const values = valuesOf(record);
  // A header may come again where files were joined.
  const rows = below
    .slice(0, ROWS_TO_JUDGE_BY)
    .map(valuesOf)
    .filter((row) => row.join() !== values.join());
  const isOnlyYear = values.filter(isYear).length === 1;
  return values.map((value, index) => {
    const column = rows.map((row) => row[index] ?? '').filter((other) => !MISSING.test(other));
    // The empty corner of a cross table.
    if (!index && !value && rows.length && column.length === rows.length) return 'title';
    return signOf(value, column, isOnlyYear);
  });
}

/** "0,1,2" or "Age,5,10,15". */
function countsUp(record: CsvRecord): boolean {
  const values = valuesOf(record);
  const numbers = values.slice(isNumeric(values[0]) ? 0 : 1).map(Number);
  const step = numbers[1] - numbers[0];
  const isLongEnough = numbers.length > 2 || values.join() === '0,1';
  return isLongEnough && step > 0 && numbers.every((n, i) => n === numbers[0] + i * step);
}

/** Whether the columns' types show that a record is a row like those below it. */
export function isSurelyRow(record: CsvRecord, below: CsvRecord[]): boolean {
  if (!below.length) {
    const isFigure = (value: string): boolean => /^(number|date)$/.test(typeOf(value));
    return valuesOf(record).some((value) => isFigure(value) && !isYear(value));
  }
  if (countsUp(record) && !below.slice(0, 3).some(countsUp)) return false;
  const signs = signsOf(record, below);
  return signs.includes('data') && !signs.includes('title');
}

/** Whether they show that it holds their titles. */
export function isSurelyHeader(record: CsvRecord, below: CsvRecord[]): boolean {
  const signs = signsOf(record, below);
  return signs.includes('title') && !signs.includes('data');
}
