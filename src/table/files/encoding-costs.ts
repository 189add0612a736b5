// A cost is in bits: each one more makes a text half as likely.
import type { Language } from './encoding-languages.js';

type Rule = [pattern: RegExp, cost: number];

const ASCII_LETTER = 4.5;
const COMMON_SYMBOL = 8;
const RARE_SYMBOL = 12;
const FOREIGN_LETTER = 17;
const NOT_TEXT = 30;
/** Most letters of a Latin text are ASCII, so the others share a small part. */
const ACCENT = 3;
const COMMON_SYMBOLS = '€£’‘“”„–—…°«»©®™§•·´ºª²³½¼¾µ±×¿¡¢¥\xa0№،、。，・（）：\u3000';

/** The codes of the characters that each standard itself ranks as in everyday use. */
const EVERYDAY_CODES: Record<string, [first: number, last: number]> = {
  shift_jis: [0x889f, 0x9872],
  'euc-jp': [0xb0a1, 0xcfd3],
  gb18030: [0xb0a1, 0xd7f9],
  big5: [0xa440, 0xc67e],
  'euc-kr': [0xb0a1, 0xc8fe],
};
const everydayCharacters = new Map<string, string>();

const ANY_SCRIPT: Rule[] = [
  // A capital in the middle of a word, and a word that turns to small letters late.
  [/\p{Ll}(?![A-Z])\p{Lu}|(?![a-zß])\p{Ll}[A-Z]/gu, 9],
  [/(?![A-Z]{2}[a-z])\p{Lu}{2}(?!ß)\p{Ll}/gu, 7],
  // A symbol in the middle of a word, and unlike symbols side by side.
  [/\p{L}[^\p{L}\p{M}\0-\x7f’‘´–—…·\xa0\xad、。，・（）：\u3000]+(?=\p{L})/gu, 9],
  [/([^\p{L}\p{M}\0-\x7f\xa0«»“”’€…])(?!\1)(?=[^\p{L}\p{M}\0-\x7f\xa0«»“”’€…])/gu, 4],
];

const RULES: Record<Language['script'], Rule[]> = {
  latin: [...ANY_SCRIPT, [/[À-ÖØ-öø-ž](?=[À-ÖØ-öø-ž]{2})/g, 5], [/ [À-ÖØ-öø-ž]{2}(?= )/g, 5]],
  alphabet: [
    ...ANY_SCRIPT,
    [/[a-zA-Z](?=[\u0370-\u0e5b])|[\u0370-\u0e5b](?=[a-zA-Z])/g, 10],
    [/[ \d][\u0370-\u0e5b](?=[ \d])/g, 4],
    // Letters that only end a word, that never end one, and that never start one.
    [/[ςםןךףץةى](?=\p{L})|[σמנכเแโใไ](?= )| [ьыъ\p{M}ะาำ]/gu, 8],
    [/[бвгджзклмнпрстфхцчшщ](?=й|[бвгджзклмнпрстфхцчшщ]{3})|[аеиоу](?=[аеиоу]{2}|[ыьъ])/g, 4],
    [/[А-ЯΑ-Ω](?=[А-ЯΑ-Ω])/g, 0.5],
  ],
  syllables: [
    // Half-width marks that follow only certain kana.
    [/[^ｳｶ-ﾄﾊ-ﾎ]ﾞ|[^ﾊ-ﾎ]ﾟ|[^ｷｼﾁﾆﾋﾐﾘﾃﾌﾞﾟ][ｬｭｮ]| [ｦ-ｰﾝ]/g, 8],
    [/[a-zA-Z](?=[^\0-\x7f])|[^\0-\x7f](?=[a-zA-Z])/g, 5],
  ],
};

/** How unlike words these are, whatever their letters. Each has a space on both sides. */
export function shapeCost(words: string, script: Language['script']): number {
  return RULES[script].reduce((sum, [pattern, cost]) => sum + count(words, pattern) * cost, 0);
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

export function characterCost(character: string, language: Language, encoding: string): number {
  if (character < '\x80') return /[a-z\d ]/i.test(character) ? ASCII_LETTER : COMMON_SYMBOL;
  if (/[\p{Cc}\p{Co}\ufffd]/u.test(character)) return NOT_TEXT;
  const isSymbol = COMMON_SYMBOLS.includes(character);
  if (language.script === 'syllables') {
    return isSymbol ? COMMON_SYMBOL + 1 : syllableCost(character, language, encoding);
  }
  if (isSymbol) return COMMON_SYMBOL;
  const { letters, script } = language;
  const rank = Math.max(letters.indexOf(character), letters.indexOf(character.toLowerCase()));
  if (rank < 0) return /[\p{L}\p{M}]/u.test(character) ? FOREIGN_LETTER : RARE_SYMBOL;
  // Gusein-Zade's law gives a letter's share from its rank.
  const share = Math.log((letters.length + 1) / (rank + 1)) / letters.length;
  return (script === 'latin' ? ACCENT : 0) - Math.log2(share);
}

function syllableCost(character: string, { tag, letters }: Language, encoding: string): number {
  if (tag === 'ja' && /[ぁ-ヶー々]/.test(character)) return 7.5;
  if (/[ｦ-ﾟ]/.test(character)) return 6.5;
  if (letters.includes(character)) return tag === 'ko' ? 8.5 : 9.5;
  if (/[！-～]/.test(character)) return RARE_SYMBOL;
  return everydayIn(encoding).includes(character) ? 13.5 : 20;
}

function everydayIn(encoding: string): string {
  if (!everydayCharacters.has(encoding)) {
    const [first, last] = EVERYDAY_CODES[encoding];
    const lowestTrail = encoding === 'shift_jis' || encoding === 'big5' ? 0x40 : 0xa1;
    const bytes: number[] = [];
    for (let code = first; code <= last; code++) {
      if ((code & 0xff) >= lowestTrail) bytes.push(code >> 8, code & 0xff);
    }
    everydayCharacters.set(encoding, new TextDecoder(encoding).decode(new Uint8Array(bytes)));
  }
  return everydayCharacters.get(encoding)!;
}
