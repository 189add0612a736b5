import { choice, count, FLAG, parseOption, secondsIn, type Option } from '../../core/options.js';
import { show, warn } from '../../model/errors.js';
import type { PagingOptions } from '../../model/types.js';

export type PagingSettings = Required<PagingOptions>;

/** The longest delay that a timer can hold, in seconds. */
const LONGEST_INTERVAL = 2_000_000;

const INTERVAL: Option<number> = {
  initial: 3,
  expected: 'a time above 0, such as 4, "4s" or "4000ms"',
  parse(value) {
    const seconds = secondsIn(value);
    if (seconds >= 100 && Number(value) === seconds) {
      warn(
        `auto-rolling-interval is in seconds, and ${show(value)} is long. Did you mean "${seconds}ms"?`,
      );
    }
    return seconds > 0 ? Math.min(seconds, LONGEST_INTERVAL) : undefined;
  },
};

const PER_MOVE: Option<number | 'page'> = {
  initial: 1,
  expected: 'a whole number of 1 or more, or "page"',
  parse: (value) => (value === 'page' ? value : count(1, 1).parse(value)),
};

const PAGING_OPTIONS: Record<keyof PagingOptions, Option> = {
  paging: FLAG,
  alignCenter: FLAG,
  looping: FLAG,
  infinite: FLAG,
  autoRolling: FLAG,
  autoRollingInterval: INTERVAL,
  controls: FLAG,
  autoHeight: FLAG,
  effect: choice('slide', 'fade'),
  perMove: PER_MOVE,
  progress: FLAG,
};

export const PAGING_KEYS = Object.keys(PAGING_OPTIONS) as (keyof PagingOptions)[];

/** The same, as properties of the view. */
export const VIEW_OPTIONS: Record<keyof PagingOptions, Option> = {
  ...PAGING_OPTIONS,
  paging: {
    ...FLAG,
    // Every other option implies it.
    read: (host, values) =>
      PAGING_KEYS.some(
        (key) => !!(VIEW_OPTIONS[key].read ? values.get(key) : Reflect.get(host, key)),
      ),
  },
  autoRollingInterval: impliesPaging('autoRollingInterval'),
  effect: impliesPaging('effect'),
  perMove: impliesPaging('perMove'),
};

/** An option that turns paging on with any value, its default included. */
function impliesPaging(key: keyof PagingOptions): Option {
  const option = PAGING_OPTIONS[key];
  return { ...option, initial: undefined, read: (_, values) => values.get(key) ?? option.initial };
}

/** An object turns paging on, unless it says otherwise. */
export function toPagingOptions(input: PagingOptions | boolean | undefined): PagingOptions {
  const options = typeof input === 'object' ? { paging: true, ...input } : { paging: input };
  for (const key of Object.keys(options)) {
    if (!Object.hasOwn(PAGING_OPTIONS, key)) {
      warn(`the paging option ${key} is ignored. Use ${PAGING_KEYS.join(', ')}.`);
    }
  }
  return options;
}

/** The settings of a rail, from its layout's `paging`. */
export function toPagingSettings(input: PagingOptions | boolean | undefined): PagingSettings {
  const options = toPagingOptions(input);
  const entries = PAGING_KEYS.map((key) => {
    const option = PAGING_OPTIONS[key];
    const value = key === 'paging' || options.paging ? options[key] : undefined;
    return [key, parseOption(key, option, value, option.initial)];
  });
  return Object.fromEntries(entries) as PagingSettings;
}
