/** What may differ between a string of Python or JavaScript and one of JSON. */
const ESCAPE_OR_MARK =
  /\\(?:x[\da-fA-F]{2}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|u[\da-fA-F]{4}|[^])|[^ !#-\uffff]/g;
const STANDARD_ESCAPE = /^\\(["\\/bfnrt]|u.{4})$/;

/** Just after the quote that closes the one at `start`, or -1 if its line has none. */
export function endOfQuoted(text: string, start: number): number {
  let isEscaped = false;
  for (let at = start + 1; at < text.length; at++) {
    const mark = text[at];
    if (mark === '\n' || mark === '\r') break;
    if (mark === text[start] && !isEscaped) return at + 1;
    isEscaped = mark === '\\' && !isEscaped;
  }
  return -1;
}

/** A string in either kind of quotes, as JSON writes it. */
export function standardString(quoted: string): string {
  return `"${quoted.slice(1, -1).replace(ESCAPE_OR_MARK, standardEscape)}"`;
}

function standardEscape(source: string): string {
  if (STANDARD_ESCAPE.test(source)) return source;
  if (source === "\\'") return "'";
  // As in Python, an unknown escape keeps its backslash.
  const meant = source.length > 2 ? String.fromCodePoint(parseInt(source.slice(2), 16)) : source;
  return JSON.stringify(meant).slice(1, -1);
}
