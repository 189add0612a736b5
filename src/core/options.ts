import type { ReactiveElement } from '@lit/reactive-element';
import { show, warn } from '../model/errors.js';

/** A property with an attribute. Frameworks put strings in both, so both are parsed alike. */
export interface Option<T = unknown> {
  initial: T;
  expected: string;
  /** Undefined for a bad value. */
  parse(value: unknown): T | undefined;
  /** For a feature's option that reads as something other than what was set. */
  read?(host: object, values: ReadonlyMap<string, unknown>): unknown;
}

export const FLAG: Option<boolean> = {
  initial: false,
  expected: 'true or false',
  parse: (value) => value === '' || (!!value && value !== 'false'),
};

export const TEXT: Option<string | undefined> = {
  initial: undefined,
  expected: 'text',
  parse: (value) => (typeof value === 'string' || value instanceof URL ? String(value) : undefined),
};

/** A function or an object of the app's, which is checked where it is used. */
export const HOOK: Option = { initial: undefined, expected: 'anything', parse: (value) => value };

export function choice<T extends string>(...names: T[]): Option<T> {
  return {
    initial: names[0],
    expected: names.map(show).join(' or '),
    parse: (value) => names.find((name) => name === value),
  };
}

export function length<T extends number | undefined>(initial: T, least = 0): Option<number | T> {
  return {
    initial,
    expected: `a number of ${least} or more`,
    parse: (value) => {
      const isText = typeof value === 'string' && value.trim();
      const number = isText ? Number(value.replace(/px$/, '')) : value;
      return Number.isFinite(number) && (number as number) >= least
        ? (number as number)
        : undefined;
    },
  };
}

export function count<T extends number | undefined>(initial: T, least = 0): Option<number | T> {
  return {
    initial,
    expected: `a whole number of ${least} or more`,
    parse: (value) => {
      const number = length(initial, least).parse(value);
      return Number.isInteger(number) ? number : undefined;
    },
  };
}

/** A number of seconds, or text such as `4s` or `4000ms`. NaN for anything else. */
export function secondsIn(value: unknown): number {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  const [, digits, unit] = /^\s*([\d.]+)\s*(m?s)?\s*$/i.exec(text) ?? [];
  return Number(digits) / (unit?.length === 2 ? 1000 : 1);
}

/** A bad value gets a warning and leaves `current` in force. A missing one restores the default. */
export function parseOption<T>(
  name: string,
  option: Option<T>,
  value: unknown,
  current: T,
  tag?: string,
): T {
  if (value === null || value === undefined) return option.initial;
  const parsed = option.parse(value);
  if (parsed === undefined) warn(`${name} must be ${option.expected}, not ${show(value)}.`, tag);
  return parsed ?? current;
}

export function attributeOf(property: string): string {
  return property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Links properties that the class implements itself to their attributes. */
export function defineAttributes(element: object, ...properties: string[]): void {
  for (const name of properties) {
    const declaration = { attribute: attributeOf(name), noAccessor: true };
    (element as typeof ReactiveElement).createProperty(name, declaration);
  }
}

/** Adds a reactive, checked property and an attribute for each option. */
export function defineOptions(
  element: { prototype: unknown },
  options: Record<string, Option>,
): void {
  for (const [name, option] of Object.entries(options)) {
    const values = new WeakMap<object, unknown>();
    const read = (host: object): unknown => values.get(host) ?? option.initial;
    Object.defineProperty(element.prototype, name, {
      configurable: true,
      get(this: ReactiveElement): unknown {
        return read(this);
      },
      set(this: ReactiveElement, value: unknown): void {
        const previous = read(this);
        values.set(this, parseOption(attributeOf(name), option, value, previous, this.localName));
        this.requestUpdate(name, previous);
      },
    });
    defineAttributes(element, name);
  }
}
