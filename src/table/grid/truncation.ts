import { create } from '../../viewport/dom.js';
import { lettersOf } from './letters.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;
const LONGEST_TAIL = 400;

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/**
 * Splits text into a tail that is shown whole and a head that CSS cuts or hides, so that all of it
 * stays in the page. Reversing the line's direction would be simpler, but WebKit cuts the wrong end.
 */
export function cutLine(
  text: string,
  where: 'head' | 'middle',
  room: number,
  widthOf: (text: string) => number,
): HTMLElement {
  const hidesHead = where === 'head' && widthOf(text) > room;
  const tailRoom = (room - widthOf('…')) / (where === 'head' ? 1 : 2);
  const split = where === 'head' && !hidesHead ? 0 : startOfTail(text, tailRoom, widthOf);
  const line = create('div', { class: `halves ${where}`, dir: 'auto' });
  line.classList.toggle('headless', hidesHead);
  const oneLine = text.replace(/\s/g, ' ');
  create('span', { class: 'cut' }, line).textContent = oneLine.slice(0, split);
  create('span', {}, line).textContent = oneLine.slice(split);
  return line;
}

/** Never inside an emoji, or between a letter and its accent. */
function startOfTail(text: string, room: number, widthOf: (text: string) => number): number {
  const letters = lettersOf(text.slice(-LONGEST_TAIL));
  // The slice may have begun inside a letter.
  if (text.length > LONGEST_TAIL) letters.shift();
  let start = text.length;
  let used = 0;
  for (const letter of letters.reverse()) {
    used += widthOf(letter);
    if (used > room) break;
    start -= letter.length;
  }
  return start;
}
