import { checkObject, isLength } from './checks.js';
import { isObject, refuse, show, warn } from './errors.js';
import type { Insets, SectionLayout } from './types.js';

type Rule = [expected: string, test: (value: unknown) => boolean];

const LENGTH: Rule = ['a number of 0 or more', isLength];
const POSITIVE: Rule = ['a number above 0', (value) => isLength(value) && value !== 0];
const COUNT: Rule = [
  'a whole number of 1 or more',
  (value) => Number.isInteger(value) && (value as number) > 0,
];
const FLAG: Rule = ['a boolean', (value) => typeof value === 'boolean'];
/** Checked in the layout, which can fall back where a server has sent a bad one. */
const LATER: Rule = ['anything', () => true];
const DIMENSION: Rule = [
  'a number of 0 or more, "50%", "50px" or a function',
  (value) =>
    typeof value === 'string'
      ? /^(\d*\.)?\d+(%|px)$/.test(value)
      : typeof value === 'function' || isLength(value),
];

function oneOf(...names: string[]): Rule {
  return [`one of ${names.map(show).join(', ')}`, (value) => names.includes(value as string)];
}

function orObject([expected, test]: Rule): Rule {
  return [`${expected} or an object`, (value) => test(value) || isObject(value)];
}

const INSET_RULES: Record<keyof Insets, Rule> = {
  top: LENGTH,
  start: LENGTH,
  bottom: LENGTH,
  end: LENGTH,
};

const LAYOUT_RULES: Record<keyof SectionLayout, Rule> = {
  columns: COUNT,
  minItemWidth: POSITIVE,
  masonry: FLAG,
  equalHeights: FLAG,
  span: LATER,
  group: LATER,
  justified: LATER,
  itemWidth: DIMENSION,
  itemHeight: DIMENSION,
  estimatedSize: POSITIVE,
  inset: orObject(LENGTH),
  lineSpacing: LENGTH,
  itemSpacing: LENGTH,
  stickyHeader: FLAG,
  separators: FLAG,
  selection: oneOf('none', 'single', 'multiple'),
  indexTitle: ['a string', (value) => typeof value === 'string'],
  direction: oneOf('vertical', 'horizontal'),
  rows: COUNT,
  scrolling: oneOf('continuous', 'snap', 'paging', 'none'),
  paging: orObject(FLAG),
};

// A layout is checked again for every section and update, and one warning is enough.
const warnedKeys = new Set<string>();

function checkRules(options: object, rules: Record<string, Rule>, where: string): object {
  const copy: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(options)) {
    const path = `${where}.${key}`;
    if (!Object.hasOwn(rules, key)) {
      if (!warnedKeys.has(key)) warn(`${path} is ignored. Use ${Object.keys(rules).join(', ')}.`);
      warnedKeys.add(key);
    } else if (value !== undefined && value !== null) {
      const [expected, test] = rules[key];
      if (!test(value)) {
        refuse(path, expected, value, typeof value === 'number' ? RangeError : TypeError);
      }
      if (!isObject(value)) copy[key] = value;
      else if (key === 'inset') copy[key] = checkRules(value, INSET_RULES, path);
      else copy[key] = Object.freeze({ ...value });
    }
  }
  return Object.freeze(copy);
}

/** Returns a frozen copy with no unknown or missing keys. Values inside `paging` pass unchecked. */
export function checkLayout(layout: unknown, where: string): SectionLayout {
  checkObject(layout, where);
  return checkRules(layout as object, LAYOUT_RULES, where);
}

const ARRANGING = [
  'columns',
  'minItemWidth',
  'direction',
  'paging',
  'itemWidth',
  'group',
  'justified',
] as const;

/** Key by key, except that a layout which arranges its own items drops the arrangement under it. */
export function overrideLayout(base: SectionLayout, layout: SectionLayout = {}): SectionLayout {
  const kept = { ...base };
  if (ARRANGING.some((key) => key in layout)) for (const key of ARRANGING) delete kept[key];
  return { ...kept, ...layout };
}
