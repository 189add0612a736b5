import chardet from 'chardet';
import { characterCost, shapeCost } from './encoding-costs.js';
import { LANGUAGES, WESTERN, type Language } from './encoding-languages.js';
import { mendWestern } from './mend-western.js';
import { countMisspelt, fitsOneLanguage } from './western-spelling.js';

/** More would take longer, and seldom change the answer. */
const MOST_BYTES = 600;
const LONGEST_WORD = 200;
/** Bytes that can be part of a character, in any of the encodings. */
const WORD = /[\d@-\xff]+/g;

// In bits, like the costs that they are set against.
const WESTERN_HEAD_START = 6;
const LANGUAGE_HEAD_START = 3;
const RARE_ENCODING_HANDICAP = 5;
const MISSPELT_WORD = 12;
const DETECTOR_BITS_PER_POINT = 0.1;

const RARE_ENCODINGS = ['macintosh', 'iso-8859-2', 'windows-1257', 'koi8-r', 'ibm866', 'euc-jp'];
/** The detector names the ISO encoding unless it meets a byte that only Windows uses. */
const DETECTOR_ALIASES: Record<string, string> = {
  'windows-1250': 'iso-8859-2',
  'windows-1252': 'iso-8859-1',
  'windows-1253': 'iso-8859-7',
  'windows-1254': 'iso-8859-9',
  'windows-1255': 'iso-8859-8',
};

/** The sample as one encoding reads it. */
interface Decoded {
  counts: Map<string, number>;
  /** The cost of what does not look like words. */
  oddness: number;
}

/**
 * The likeliest legacy encoding of some lines. The detector needs running text, which a few rows of
 * names are not, so each encoding is also judged by how much its letters look like a language.
 */
export function guessEncoding(sample: Uint8Array, languages: readonly string[]): string {
  const words = wordsBeyondAscii(sample);
  const bytes = Uint8Array.from(words, (byte) => byte.charCodeAt(0));
  const western = decode(bytes, WESTERN, 'latin');
  const hasByteRuns = /[\x80-\xff]{2}|[\x81\x8d\x8f\x90\x9d]/.test(words);
  if (!western.oddness && !hasByteRuns) return WESTERN;

  const confidences = new Map(
    chardet.analyse(bytes).map(({ name, confidence }) => [name.toLowerCase(), confidence]),
  );
  const tags = languages.map((tag) => tag.toLowerCase().split('-')[0]);
  const readings = new Map([[WESTERN, western]]);
  let best = { encoding: WESTERN, cost: Infinity };
  for (const language of LANGUAGES) {
    for (const encoding of language.encodings) {
      const decoded = readings.get(encoding) ?? decode(bytes, encoding, language.script);
      readings.set(encoding, decoded);
      // Other accents are no reason to leave Windows-1252, unless they make better words.
      const isLatinRival = language.script === 'latin' && encoding !== WESTERN;
      if (isLatinRival && decoded.oddness >= western.oddness) continue;

      const confidence = confidences.get(encoding) ?? confidences.get(DETECTOR_ALIASES[encoding]);
      let cost = decoded.oddness - (confidence ?? 0) * DETECTOR_BITS_PER_POINT;
      if (encoding === WESTERN) cost -= WESTERN_HEAD_START;
      if (RARE_ENCODINGS.includes(encoding)) cost += RARE_ENCODING_HANDICAP;
      if (tags.includes(language.tag)) cost -= LANGUAGE_HEAD_START;
      for (const [character, count] of decoded.counts) {
        cost += count * characterCost(character, language, encoding);
        if (cost >= best.cost) break;
      }
      if (cost < best.cost) best = { encoding, cost };
    }
  }
  return best.encoding;
}

/** One character for each byte, between spaces. A value that repeats down a column counts once. */
function wordsBeyondAscii(sample: Uint8Array): string {
  let text = '';
  for (let start = 0; start < sample.length; start += 4096) {
    text += Reflect.apply(String.fromCharCode, undefined, sample.subarray(start, start + 4096));
  }
  const words = new Set<string>();
  let length = 0;
  for (const whole of text.match(WORD) ?? []) {
    if (!/[\x80-\xff]/.test(whole) || isWesternRun(whole)) continue;
    const word = whole.slice(0, LONGEST_WORD).replace(/\d+/g, '0');
    if (!words.has(word)) length += word.length + 1;
    words.add(word);
    if (length > MOST_BYTES) break;
  }
  return ` ${[...words].join(' ')} `;
}

/** Runs such as "€€€" and "äöü" are no words, but turn up in Western files. */
function isWesternRun(word: string): boolean {
  if (/^([\x80-\xbf])\1+$/.test(word)) return true;
  return /^[À-ÖØ-öø-ÿ]{2,}$/.test(word) && fitsOneLanguage(word);
}

function decode(bytes: Uint8Array, encoding: string, script: Language['script']): Decoded {
  const raw = new TextDecoder(encoding).decode(bytes);
  const text = encoding === WESTERN ? mendWestern(raw) : raw;
  const counts = new Map<string, number>();
  for (const character of text) counts.set(character, (counts.get(character) ?? 0) + 1);
  const spelling = encoding === WESTERN ? countMisspelt(text) * MISSPELT_WORD : 0;
  return { counts, oddness: shapeCost(text, script) + spelling };
}
