import { isObject, message, refuse } from './errors.js';
import type { CellInfo, CellOptions, CellType, Key } from './types.js';

const MAX_ITEMS = 20_000_000;

const CUSTOM_TAG = /^(?=.*-)[a-z][-.\d_a-z\xb7-\uffff]*$/;
const RESERVED_TAG =
  /^(annotation-xml|color-profile|font-face(-src|-uri|-format|-name)?|missing-glyph)$/;

export function checkLimit(count: number): void {
  if (count > MAX_ITEMS) {
    throw new RangeError(
      message(`a view model holds at most 20,000,000 items, not ${count}. Load fewer at a time.`),
    );
  }
}

export function isLength(value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && value < Infinity;
}

export function checkObject(value: unknown, where: string): void {
  if (!isObject(value)) refuse(where, 'an object', value);
}

export function checkPosition(at: unknown): void {
  if (!isObject(at)) refuse('a position', 'an object such as {section: 0, item: 3}', at);
}

export function checkArray<T>(value: readonly T[], where: string): readonly T[] {
  return Array.isArray(value) ? (value as T[]) : refuse(where, 'an array', value);
}

/** Takes `null` for a missing value, because that is how JSON writes one. */
export function optional<T>(
  value: T | null | undefined,
  type: 'string' | 'boolean' | 'function',
  where: string,
): T | undefined {
  if (value === undefined || value === null) return undefined;
  return typeof value === type ? value : refuse(where, `a ${type}`, value);
}

export function checkPage(page: number): number {
  return Number.isInteger(page) && page >= 0
    ? page
    : refuse('page', 'a whole number of 0 or more', page, RangeError);
}

export function checkIndex(index: number, last: number, where: string): number {
  if (Number.isInteger(index) && index >= 0 && index <= last) return index;
  const range = last < 0 ? 'in a list that has entries' : `from 0 to ${last}`;
  return refuse(where, `an index ${range}`, index, RangeError);
}

/** Built-in tags are refused so that a model from a server cannot create `script` or `iframe`. */
export function checkCell(cell: unknown, where: string): CellType {
  const valid =
    typeof cell === 'string'
      ? CUSTOM_TAG.test(cell) && !RESERVED_TAG.test(cell)
      : typeof cell === 'function' && cell.prototype !== undefined;
  return valid
    ? (cell as CellType)
    : refuse(where, 'a custom element class or a tag such as "product-cell"', cell);
}

export function checkKey(key: unknown, where: string): Key {
  return ['string', 'number', 'symbol', 'function'].includes(typeof key)
    ? (key as Key)
    : refuse(where, 'a property name or a function', key);
}

export function applyKey(key: Key | undefined, data: unknown): unknown {
  if (key === undefined) return undefined;
  return typeof key === 'function' ? key(data) : (data as Record<string, unknown> | null)?.[key];
}

/** A copy of `variant` and `onAction` that leaves out whichever is missing. */
export function checkExtras({ variant, onAction }: CellOptions, where: string): CellOptions {
  return {
    ...(optional(variant, 'string', `${where}.variant`) !== undefined && { variant }),
    ...(optional(onAction, 'function', `${where}.onAction`) && { onAction }),
  };
}

/** Returns a frozen copy. An info with no id gets one from `key`. */
export function checkInfo(info: CellInfo, where: string, key?: Key): CellInfo {
  checkObject(info, where);
  const id = info.id ?? applyKey(key, info.data) ?? undefined;
  return Object.freeze({
    cell: checkCell(info.cell, `${where}.cell`),
    data: info.data,
    ...(id !== undefined && { id }),
    ...checkExtras(info, where),
  });
}

export function checkInfos(infos: readonly CellInfo[], where: string, key?: Key): CellInfo[] {
  // Array.from visits the holes that map would skip.
  return Array.from(infos, (info, index) => checkInfo(info, `${where}[${index}]`, key));
}

export function checkList(list: Iterable<unknown>, where: string): void {
  if (typeof list !== 'object' || !list?.[Symbol.iterator]) {
    refuse(where, 'an array or another iterable', list);
  }
}

/** Copies any iterable, unless that would take a model that holds `held` items over the limit. */
export function copyList<T>(list: Iterable<T>, where: string, held = 0): T[] {
  checkList(list, where);
  const { length, size } = list as { length?: number; size?: number };
  checkLimit(held + (length ?? size ?? 0));
  // Nobody can change a frozen array, so it needs no copy.
  if (Array.isArray(list)) return (Object.isFrozen(list) ? list : list.slice()) as T[];
  // Not list.slice(): on a Node Buffer that shares the memory.
  if (ArrayBuffer.isView(list)) return Int8Array.prototype.slice.call(list) as unknown as T[];
  const copy: T[] = [];
  for (const value of list) checkLimit(held + copy.push(value));
  return copy;
}
