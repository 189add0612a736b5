// The Latin code pages differ in a few letters, so only spelling tells them from Windows-1252.
import { WESTERN_ALPHABETS } from './encoding-languages.js';

/** Each with the letters of another code page that would explain it. */
const UNKNOWN_SPELLINGS = [
  /è[aeouyáíéý]|è[kn][áýy]|èk[aio]|èna$|èt?ina$|^è[bclr][aeiouáí]/, // č
  /ø[íá]|[áíý]ø|[bdpt]øi[cš]/, // ř
  /[^aeiou]ì[a-z].*[áíý]|[bmpv]ì[a-z]|[a-z]ùv$/, // ě, ů
  /[a-z]iæ$|iæ[aein]|æ[au]|[aeouy]æ|^ð/, // ć, đ
  /þ[bcdfghklmnpstz]|[a-z]þ$|ý.*[ýüç]|[üç].*[ýðþ]|^ý[znl]|^ýst|[dlmrstz]ý$/, // ş, ı, ğ
  /[áéí].*õ(?!e)|õ$|õ[^e].*[áé]|[^dormf]û$/, // ő, ű
  /ê[bdg]|ñ[csk]|œ[clmnpw][aeiy]|œæ/, // ę, ń, ś
  /[a-z]{2}º[a-z]|[a-z]{3}[³¿]$|[³¹¾][a-z]{2}|º[a-z]{2}/, // ł, ż, ą, ľ, ş
];
/** A Western word may have one of these, but not many words of one file. */
const RARE_SPELLINGS = [
  /^è[a-z]|è[ikn]|[ìù][a-z]/, // č, ě, ů
  /ã(?![eos])/, // ă
  /ý|[a-z]þ/, // ı, ş
  /[a-z]{2}ê$|ñ$|[a-z]{2}¹$/, // ę, ń, ą
  /[a-z]{3}ø$/, // ų
];
const LEAST_RARE_WORDS = 3;
const LEAST_RARE_SHARE = 0.3;

/** Whether one Western language has all the accented letters of a word. */
export function fitsOneLanguage(word: string): boolean {
  const letters = word.toLowerCase().match(/[à-öø-ÿßœšž]/g) ?? [];
  return WESTERN_ALPHABETS.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
}

/** How many of the words no Western language would spell that way. */
export function countMisspelt(text: string): number {
  const words = text.toLowerCase().trim().split(/[ ’]/);
  const matches = (word: string, spellings: RegExp[]): boolean =>
    spellings.some((spelling) => spelling.test(word));
  const unknown = words.filter(
    (word) => matches(word, UNKNOWN_SPELLINGS) || !fitsOneLanguage(word),
  );
  const rare = words.filter((word) => matches(word, RARE_SPELLINGS));
  const isHabit = rare.length >= Math.max(LEAST_RARE_WORDS, words.length * LEAST_RARE_SHARE);
  return unknown.length + (isHabit ? rare.length : 0);
}
