import { checkLimit } from '../../model/checks.js';
import { isObject, message, refuse } from '../../model/errors.js';
import type { RangeAnswer } from './api.js';

/** Checks what `load` gave for the rows from `start` up to `end`. `known` is the count so far. */
export function readAnswer<T>(
  answer: RangeAnswer<T>,
  start: number,
  end: number,
  known: number | undefined,
): { items: readonly T[]; count: number } {
  const where = `the answer for rows ${start} to ${end}`;
  const { items, count = known } = (isObject(answer) ? answer : { items: answer }) as {
    items: unknown;
    count?: number;
  };
  if (!Array.isArray(items)) {
    refuse(where, 'an array, or {items, count}', isObject(answer) ? answer : items);
  }
  if (count === undefined) {
    throw new TypeError(
      message(`${where} must be {items, count}, as rangeSource was given no count.`),
    );
  }
  const expected = Math.max(0, Math.min(end, checkCount(count)) - start);
  if (items.length !== expected) {
    const advice =
      'If the length has changed, answer with {items, count}, or call invalidate({count}).';
    throw new RangeError(
      message(
        `${where} has ${items.length} rows, and not ${expected}. "end" is exclusive. ${advice}`,
      ),
    );
  }
  return { items: [...(items as T[])], count };
}

export function checkCount(count: number): number {
  if (!Number.isInteger(count) || count < 0) {
    refuse('count of rangeSource', 'a whole number of 0 or more', count, RangeError);
  }
  checkLimit(count);
  return count;
}
