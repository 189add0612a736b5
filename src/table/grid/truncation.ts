import { create } from '../../viewport/dom.js';
import type { TextMetrics } from './text-metrics.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;
const LONGEST_TAIL = 400;

let segmenter: Intl.Segmenter | undefined;

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

// The browser does the cutting, so the whole text stays in the page, to be copied and read out.

/** A line overflows at its end, so a line that runs against its text overflows at the text's head. */
export function cutAtHead(text: string): HTMLElement {
  const line = create('div', { class: 'cut', dir: hasRightToLeft(text) ? 'ltr' : 'rtl' });
  create('bdi', {}, line).textContent = text;
  return line;
}

/** The tail takes up to half of the room, and the browser cuts what comes before it. */
export function cutInMiddle(text: string, room: number, metrics: TextMetrics): HTMLElement {
  const ending = text.slice(-LONGEST_TAIL);
  const letters = Array.from((segmenter ??= new Intl.Segmenter()).segment(ending));
  let tailLength = 0;
  let used = metrics.widthOf('…') / 2;
  for (const { segment } of letters.reverse()) {
    used += metrics.widthOf(segment);
    if (used > room / 2) break;
    tailLength += segment.length;
  }
  const line = create('div', { class: 'halves', dir: 'auto' });
  create('span', { class: 'cut' }, line).textContent = text.slice(0, text.length - tailLength);
  create('span', {}, line).textContent = text.slice(text.length - tailLength);
  return line;
}
