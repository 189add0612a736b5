/** Hours ahead of UTC, for the zones that exports name most. */
const ZONES: Record<string, number> = {
  EST: -5,
  EDT: -4,
  CST: -6,
  CDT: -5,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
  CET: 1,
  CEST: 2,
  BST: 1,
};
const TIME = new RegExp(
  String.raw`(?:^|[T\s]|,\s)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s?([ap]\.?m\.?)?\s?` +
    String.raw`(?:Z|UTC|GMT|(${Object.keys(ZONES).join('|')}))?(?:([-+])(\d\d):?(\d\d)?)?$`,
  'i',
);
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)(?:[-/.](\d\d?))?$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s/i;
const NAME_FIRST = /^(\p{L}+)\.?[-\s](?:(\d\d?)(?:st|nd|rd|th)?,?[-\s])?(\d{4})$/u;
/** A spreadsheet's "Jan-24". */
const MONTH_AND_YEAR = /^(\p{L}+)-(\d\d)$/u;
const NAME_SECOND = /^(\d\d?)(?:st|nd|rd|th|\.)?[-\s/](\p{L}+)\.?,?[-\s/](\d{4}|\d\d)$/u;
/** Two-digit years below this are in the 2000s, as in POSIX. */
const CENTURY_PIVOT = 69;

export type MonthNames = ReadonlyMap<string, number>;

/** Long and short names, in English and in the table's language. */
export function monthNames(locale: string | undefined): MonthNames {
  const names = new Map([['sept', 9]]);
  for (const language of [locale, 'en-US']) {
    for (const month of ['long', 'short'] as const) {
      const format = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
      for (let index = 0; index < 12; index++) {
        names.set(format.format(Date.UTC(2000, index)).toLowerCase().replace('.', ''), index + 1);
      }
    }
  }
  return names;
}

/** Milliseconds for a date, a time or both, or NaN. `Date.parse` differs between browsers. */
export function readDate(text: string, isDayFirst: boolean, months: MonthNames): number {
  const time = TIME.exec(text);
  if (!time) return readDay(text, isDayFirst, months);
  const [, hours, minutes, seconds = '0', half, name, sign, zoneHours = 0, zoneMinutes = 0] = time;
  const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours;
  const offset = (+zoneHours * 60 + +zoneMinutes) * (sign === '-' ? -1 : 1);
  const zone = name && !sign ? ZONES[name.toUpperCase()] * 60 : offset;
  const day = time.index ? readDay(text.slice(0, time.index).trim(), isDayFirst, months) : 0;
  return day + ((hour * 60 + +minutes - zone) * 60 + +seconds.replace(',', '.')) * 1000;
}

function readDay(text: string, isDayFirst: boolean, months: MonthNames): number {
  let parts = YEAR_FIRST.exec(text);
  if (parts) return dayOf(parts[1], +parts[2], +(parts[3] ?? 1));
  if ((parts = YEAR_LAST.exec(text))) {
    const [, first, separator, second, year] = parts;
    // No country writes the month first with dots.
    const hasDayFirst = isDayFirst || separator === '.';
    return hasDayFirst ? dayOf(year, +second, +first) : dayOf(year, +first, +second);
  }
  const monthOf = (name: string): number => months.get(name.toLowerCase()) ?? NaN;
  const date = text.replace(WEEKDAY, '');
  if ((parts = NAME_FIRST.exec(date))) return dayOf(parts[3], monthOf(parts[1]), +(parts[2] ?? 1));
  if ((parts = MONTH_AND_YEAR.exec(date))) return dayOf(parts[2], monthOf(parts[1]), 1);
  if ((parts = NAME_SECOND.exec(date))) return dayOf(parts[3], monthOf(parts[2]), +parts[1]);
  return NaN;
}

function dayOf(year: string, month: number, day: number): number {
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= 31)) return NaN;
  const century = year.length > 2 ? 0 : +year < CENTURY_PIVOT ? 2000 : 1900;
  return Date.UTC(century + +year, month - 1, day);
}

export function isDayFirstIn(locale: string): boolean {
  const types = new Intl.DateTimeFormat(locale).formatToParts(0).map(({ type }) => type);
  return types.indexOf('day') < types.indexOf('month');
}
