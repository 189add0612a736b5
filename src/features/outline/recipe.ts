import {
  applyKey,
  checkCell,
  checkExtras,
  checkKey,
  checkObject,
  copyList,
  optional,
} from '../../model/checks.js';
import { isObject, refuse, show } from '../../model/errors.js';
import type { Source } from '../../model/item-list.js';
import type { Key } from '../../model/types.js';
import type { OutlineOptions } from './api.js';

type Picker = (data: unknown, id: unknown) => unknown;

/** The checked arguments of one call of `b.outline`, and the ways to read a node that they give. */
export class Recipe {
  readonly roots: unknown[];
  /** The cell and options of every node. */
  readonly items: Omit<Source, 'data'>;
  readonly children: Key;
  readonly hasChildren: Key | undefined;
  /** Undefined if no node starts open. */
  readonly startsOpen: Picker | undefined;

  constructor(roots: Iterable<unknown>, cell: unknown, options: OutlineOptions<unknown>) {
    checkObject(options, 'outline: options');
    const choose = isObject(cell) && optional(cell.choose, 'function', 'outline: choose');
    this.roots = copyList(roots, 'outline: the roots');
    this.items = {
      key: optionalKey(options.key, 'options.key'),
      extras: checkExtras(options, 'options'),
      ...(choose
        ? { choose: choose as Source['choose'] }
        : { cell: checkCell(cell, 'outline: the cell') }),
    };
    this.children = checkKey(options.children, 'outline: children');
    this.hasChildren = optionalKey(options.hasChildren, 'outline: hasChildren');
    this.startsOpen = pickerOf(options.expanded);
  }

  /** Whether `children` is sure to return a promise, which tells nothing of a node until it is opened. */
  get isAsync(): boolean {
    return Object.prototype.toString.call(this.children) === '[object AsyncFunction]';
  }

  idOf(data: unknown): unknown {
    try {
      return applyKey(this.items.key, data) ?? (data as { id?: unknown } | null)?.id ?? data;
    } catch {
      // A `key` that throws is reported when its item is rendered.
      return data;
    }
  }
}

/** A copy of what `children` gave. */
export function toNodes(answer: unknown, id: unknown): unknown[] {
  return answer ? copyList(answer as Iterable<unknown>, `the children of ${nameOf(id)}`) : [];
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** A node with no id is its own, and then its name is the best there is. */
export function nameOf(id: unknown): string {
  const name = isObject(id) ? (id.name ?? id.title ?? id.label) : id;
  return name === undefined ? 'a node with no id' : `the node ${show(name)}`;
}

function optionalKey(key: unknown, where: string): Key | undefined {
  return key === undefined || key === null ? undefined : checkKey(key, where);
}

function pickerOf(expanded: OutlineOptions<unknown>['expanded'] | null): Picker | undefined {
  if (expanded === undefined || expanded === null || expanded === false) return undefined;
  if (expanded === true) return () => true;
  if (typeof expanded === 'function') return (data) => expanded(data);
  if (typeof expanded !== 'object' || !expanded[Symbol.iterator]) {
    refuse('outline: expanded', 'a boolean, a list of ids or a function', expanded);
  }
  const ids = new Set(expanded);
  return ids.size ? (_, id) => ids.has(id) : undefined;
}
