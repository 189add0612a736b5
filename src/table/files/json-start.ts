/** Space, whole comments and the line that opens a Markdown code fence. */
const REMARKS = /^(?:\s+|(?:\/\/|```).*|\/\*[^]*?\*\/)*/;
const STANDARD_START = /^(\{\s*["}]|\[\s*([[\]{"]|-?\d[\d.]*\s*[,\]]|null|$))/;
const LOOSE_START =
  /^(\{\s*('|[\p{L}\p{N}_$]+\s*:|\/[/*])|\[\s*('|\(\s*['"\d]|\/[/*]|(None|True|False|NaN|-?Infinity)\s*,))/u;
/** As in "{unit: kg},name" or "['id'] name". */
const BRACKETED_TITLE = /^.[^[\]{}\r\n]*[\]}] *[,;\t|]? *[^\s,;/[\]{}'"]/;

/** Whether a file that starts like this is JSON. A CSV header may start with a bracket too, as in "[id],name". */
export function isJson(start: string, mediaType: string): boolean {
  const remarks = REMARKS.exec(start)![0];
  const rest = start.slice(remarks.length);
  if (STANDARD_START.test(rest)) return true;
  // A long comment may leave nothing else to see.
  if (mediaType.includes('json')) return rest ? /^([[{]|\/\*)/.test(rest) : /\S/.test(remarks);
  if (/^\/\*[\s*!]/.test(rest)) return true;
  return LOOSE_START.test(rest) && !BRACKETED_TITLE.test(rest);
}
