import type { Work } from '../slices.js';
import { FileProblem, lineAt } from './table-file.js';

const CHARACTERS_PER_PAUSE = 2 ** 16;
/** A deeper value could not be shown, as turning it into text would overflow the stack. */
const MOST_LEVELS = 1000;
const [QUOTE, BACKSLASH, COMMA, SPACE, LINE_FEED, RETURN] = Array.from('"\\, \n\r', (mark) =>
  mark.charCodeAt(0),
);
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from('[]{}', (mark) =>
  mark.charCodeAt(0),
);

/** Where the members of an array or an object are, each without the space around it. */
export interface Members {
  starts: number[];
  ends: number[];
  lines: number[];
  /** Just after the closing bracket. */
  end: number;
}

export function invalidAt(text: string, index: number, what = 'is not valid JSON'): FileProblem {
  const advice = 'Check its commas, quotes and brackets.';
  return new FileProblem(`line ${lineAt(text, index)} ${what}. ${advice}`);
}

/**
 * Finds the members of what opens at `open`, so that `JSON.parse`, which cannot be paused, can take
 * them one at a time. With no `open`, the members are values that follow one another, as in JSON Lines.
 */
export function* scanMembers(text: string, open?: number): Work<Members> {
  const isSequence = open === undefined;
  const members: Members = { starts: [], ends: [], lines: [], end: text.length };
  let line = lineAt(text, open ?? 0);
  let depth = 0;
  let isInMember = false;
  let last = 0;
  let pause = 0;
  for (let at = isSequence ? 0 : open + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= SPACE) {
      if (code === LINE_FEED || (code === RETURN && text.charCodeAt(at + 1) !== LINE_FEED)) line++;
      continue;
    }
    const closes = code === CLOSE_LIST || code === CLOSE_OBJECT;
    if (!depth && (closes || code === COMMA)) {
      const isEmptyList = closes && !members.starts.length;
      if (isSequence || !(isInMember || isEmptyList)) throw invalidAt(text, at);
      if (isInMember) members.ends.push(last + 1);
      isInMember = false;
      if (!closes) continue;
      if ((code === CLOSE_LIST) !== (text[open] === '[')) throw invalidAt(text, at);
      return { ...members, end: at + 1 };
    }
    if (!isInMember) {
      members.starts.push(at);
      members.lines.push(line);
      isInMember = true;
    }
    if (code === QUOTE) at = endOfString(text, at);
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++depth > MOST_LEVELS) {
        throw invalidAt(text, at, `has JSON that is over ${MOST_LEVELS} levels deep`);
      }
    } else if (closes && !--depth && isSequence) {
      members.ends.push(at + 1);
      isInMember = false;
    }
    last = at;
    if (at < pause) continue;
    pause = at + CHARACTERS_PER_PAUSE;
    yield at / text.length / 3;
  }
  if (isSequence && !isInMember) return members;
  throw invalidAt(
    text,
    isInMember ? members.starts.at(-1)! : last,
    'has JSON that is never closed',
  );
}

function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) return at;
    if (code === LINE_FEED) break;
    if (code === BACKSLASH) at++;
  }
  throw invalidAt(text, start, 'has a quote that is never closed');
}
