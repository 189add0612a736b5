/** Accents, skin tones, the tags of a region's flag, and the later parts of a Hangul syllable. */
const ATTACHED = String.raw`[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}\u1160-\u11ff\u200c]`;
/** A flag or one code point, with all that is attached or joined to it. */
const LETTER = new RegExp(String.raw`(?:\p{RI}{2}|\r\n|.)(?:${ATTACHED}|\u200d.?)*`, 'gsu');

let segmenter: Intl.Segmenter | undefined;

/** Splits text into what a reader takes for single characters. */
export function lettersOf(text: string): string[] {
  // Firefox has it from 125.
  if (!Intl.Segmenter) return text.match(LETTER) ?? [];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}
