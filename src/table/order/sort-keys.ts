import { show } from '../../model/errors.js';
import { tableError } from '../errors.js';
import { sampleOf } from '../fields.js';
import type { Work } from '../slices.js';
import { isDayFirstIn, monthNames, readDate } from './dates.js';
import { indexesUpTo, mergeSort, STEPS_PER_PAUSE } from './merge-sort.js';
import { markOfLocale, readNumber, sharedUnit, type DecimalMark } from './numbers.js';

const VALUES_TO_JUDGE_BY = 200;

/** What is known of how the values were written. */
export interface Conventions {
  /** Orders text. */
  locale: string | undefined;
  /** The table's own `lang`, which settles what the values leave open. */
  statedLocale: string | undefined;
  /** What the rest of the file suggests. */
  decimalMark: DecimalMark | undefined;
}

/** Text that stands for a quantity, in one of two rival spellings. */
interface Notation {
  read(text: string, isSecond: boolean): number;
  prefersSecond: boolean | undefined;
  doubt: string;
}

function notationsFor(
  { locale, statedLocale, decimalMark }: Conventions,
  unit: string,
): Notation[] {
  const mark = statedLocale ? markOfLocale(statedLocale) : decimalMark;
  let months: ReturnType<typeof monthNames> | undefined;
  return [
    {
      read: (text, hasComma) =>
        readNumber(unit ? text.replace(unit, '') : text, hasComma ? ',' : '.'),
      prefersSecond: mark && mark === ',',
      doubt:
        'may have a decimal mark or a thousands mark. Write the numbers with no thousands mark',
    },
    {
      read: (text, isDayFirst) => readDate(text, isDayFirst, (months ??= monthNames(locale))),
      prefersSecond: statedLocale ? isDayFirstIn(statedLocale) : undefined,
      doubt: 'may have the day first or the month first. Write the dates as YYYY-MM-DD',
    },
  ];
}

function quantityOf(value: unknown, notation: Notation, isSecond: boolean): number {
  if (typeof value === 'string') return notation.read(value.trim(), isSecond);
  return typeof value !== 'object' || value instanceof Date ? Number(value) : NaN;
}

/**
 * A number for each value of a column of numbers or dates, NaN for the odd "n/a" among them, and
 * undefined for a column of text. `where` names the place of a value, for an error.
 */
export function* quantitiesOf(
  values: readonly unknown[],
  conventions: Conventions,
  where: (index: number) => string,
): Work<Float64Array | undefined> {
  const sample = sampleOf(values, VALUES_TO_JUDGE_BY);
  const fits = (notation: Notation) => (value: unknown) =>
    [false, true].some((isSecond) => !Number.isNaN(quantityOf(value, notation, isSecond)));
  const unit = sharedUnit(sample.map((value) => (typeof value === 'string' ? value.trim() : '')));
  const notation = notationsFor(conventions, unit).find(
    (each) => sample.filter(fits(each)).length * 2 >= sample.length,
  );
  if (!notation) return undefined;

  const first = new Float64Array(values.length);
  const second = new Float64Array(values.length);
  let needsFirst = false;
  let needsSecond = false;
  let doubtful = -1;
  for (let i = 0; i < values.length; i++) {
    const a = quantityOf(values[i], notation, false);
    const b = quantityOf(values[i], notation, true);
    if (Number.isNaN(a) !== Number.isNaN(b)) {
      needsFirst ||= Number.isNaN(b);
      needsSecond ||= Number.isNaN(a);
    } else if (doubtful < 0 && !Object.is(a, b)) doubtful = i;
    first[i] = Number.isNaN(a) ? b : a;
    second[i] = Number.isNaN(b) ? a : b;
    if (i % STEPS_PER_PAUSE === 0) yield;
  }
  if (doubtful < 0) return first;
  const isSecond = needsFirst === needsSecond ? notation.prefersSecond : needsSecond;
  if (isSecond !== undefined) return isSecond ? second : first;
  if (yield* haveSameOrder(first, second)) return first;
  throw tableError(
    `the rows cannot be sorted: ${show(values[doubtful])} ${where(doubtful)} ${notation.doubt}, ` +
      'or give the table a lang, such as "en-US" or "de".',
  );
}

function* haveSameOrder(first: Float64Array, second: Float64Array): Work<boolean> {
  const known = indexesUpTo(first.length).filter((index) => !Number.isNaN(first[index]));
  const order = yield* mergeSort(known, (a, b) => first[a] - first[b]);
  return order.every((index, position) => {
    const before = order[Math.max(0, position - 1)];
    return Math.sign(first[index] - first[before]) === Math.sign(second[index] - second[before]);
  });
}
