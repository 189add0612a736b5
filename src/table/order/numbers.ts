export type DecimalMark = '.' | ',';

const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF|JPY|kr\.?|zł|Kč)`;
/** Accountants write a negative number in brackets, and some programs put its sign last. */
const AMOUNT = new RegExp(
  String.raw`^(?:${CURRENCY}\s*(?=\())?(\()?([-+−–])?(?:${CURRENCY}\s*)?([-−])?([\d.,](?:[\d.,'’\s]*\d)?)(e[-+]?\d+)?` +
    String.raw`\s?(?:%|${CURRENCY})?(-)?(\))?$`,
  'iu',
);
/** How a spreadsheet's accounting format writes 0. */
const NO_AMOUNT = new RegExp(String.raw`^(?:${CURRENCY}\s*-|-\s+${CURRENCY})$`, 'u');
const PLAIN = /^-?\d+$/;
/** Thousands come in threes, or in twos before the last three, as in India. */
const DIGITS = {
  '.': /^(\d*|[1-9]\d{0,2}(?:[,'’\s]\d{2,3})*[,'’\s]\d{3})(?:\.(\d+))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,(\d+))?$/,
};

/** The number that trimmed text spells with this decimal mark, or NaN. */
export function readNumber(text: string, mark: DecimalMark): number {
  if (PLAIN.test(text)) return Number(text);
  // Turns the full-width digits of East Asian keyboards into plain ones.
  const match = AMOUNT.exec(text) ?? AMOUNT.exec(text.normalize('NFKC'));
  const [, open, sign, innerSign, digits, exponent = '', lastSign, close] = match ?? [];
  const parts = digits && !open === !close && DIGITS[mark].exec(digits);
  if (!parts) return NO_AMOUNT.test(text) ? 0 : NaN;
  const size = Number(`0${parts[1].replace(/\D/g, '')}.${parts[2] ?? 0}${exponent}`);
  return open || innerSign || lastSign || (sign && sign !== '+') ? -size : size;
}

export function isNumeric(text: string): boolean {
  return !Number.isNaN(readNumber(text, '.')) || !Number.isNaN(readNumber(text, ','));
}

/** What follows the number in most of these texts, such as " kg". Empty if they have no one unit. */
export function sharedUnit(texts: readonly string[]): string {
  const units = texts.flatMap(
    (text) => /^\W*\d[\d.,'\s]*?(\s?[^\d\s.,]\D{0,9})$/.exec(text)?.[1] ?? [],
  );
  const isShared = units.length * 2 > texts.length && units.every((unit) => unit === units[0]);
  return isShared && /\p{L}|°/u.test(units[0]) ? units[0] : '';
}

/** The mark that these texts prove, if they all agree. */
export function provenMark(texts: readonly string[]): DecimalMark | undefined {
  const marks = new Set<DecimalMark>();
  for (const text of texts) {
    const fitsPoint = !Number.isNaN(readNumber(text.trim(), '.'));
    const fitsComma = !Number.isNaN(readNumber(text.trim(), ','));
    if (fitsPoint !== fitsComma) marks.add(fitsPoint ? '.' : ',');
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

export function markOfLocale(locale: string): DecimalMark {
  return (1.5).toLocaleString(locale).includes(',') ? ',' : '.';
}
