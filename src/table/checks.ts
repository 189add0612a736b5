import { isObject } from '../model/errors.js';
import { refuse } from './errors.js';
import type { Column, TableSort } from './types.js';

type Rule = [expected: string, holds: (value: unknown) => boolean];

const oneOf = (...names: string[]): Rule => [
  names.map((name) => `"${name}"`).join(' or '),
  (value) => names.includes(value as string),
];
const FUNCTION: Rule = ['a function', (value) => typeof value === 'function'];
const PIXELS: Rule = [
  'a number of pixels above 0',
  (value) => Number.isFinite(value) && (value as number) > 0,
];
const OPTIONAL: Record<string, Rule> = {
  format: FUNCTION,
  compare: FUNCTION,
  width: PIXELS,
  minWidth: PIXELS,
  maxWidth: PIXELS,
  align: oneOf('start', 'center', 'end'),
  truncate: oneOf('tail', 'head', 'middle'),
  cell: [
    'a custom element, by class or by tag',
    (value) => /^(string|function)/.test(typeof value),
  ],
};

export function checkArray(where: string, value: unknown): void {
  if (!Array.isArray(value)) refuse(where, 'an array', value);
}

export function checkColumns(columns: readonly Column[]): void {
  checkArray('columns', columns);
  for (const [index, column] of (columns as readonly unknown[]).entries()) {
    const where = `columns[${index}]`;
    if (!isObject(column)) refuse(where, 'an object with a title and a value', column);
    if (typeof column.title !== 'string') refuse(`${where}.title`, 'a string', column.title);
    if (!/^(string|number|symbol|function)/.test(typeof column.value)) {
      refuse(`${where}.value`, 'a key of the row or a function', column.value);
    }
    for (const [name, [expected, holds]] of Object.entries(OPTIONAL)) {
      const value = column[name];
      if (value !== undefined && !holds(value)) refuse(`${where}.${name}`, expected, value);
    }
  }
}

export function checkSort(sort: TableSort): void {
  if (typeof sort !== 'object') refuse('sort', '{column, direction}', sort);
  if (typeof sort.column !== 'string' && !Number.isInteger(sort.column)) {
    refuse('sort.column', "a column's index, key or title", sort.column);
  }
  const [expected, holds] = oneOf('asc', 'desc');
  if (!holds(sort.direction)) refuse('sort.direction', expected, sort.direction);
}
