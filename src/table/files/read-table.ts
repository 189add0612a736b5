import { tableError } from '../errors.js';
import { runInSlices } from '../slices.js';
import { readBytes } from './bytes.js';
import { parseCsv } from './csv.js';
import { decode } from './decode.js';
import { parseJson } from './json.js';
import { FileProblem, lineAt, type TableFile } from './table-file.js';

/** A CSV header may start with a bracket too, as in "[id],name". */
const JSON_START = /^\s*(\{\s*["}]|\[\s*([[\]{"]|-?\d[\d.]*\s*[,\]]|null|$))/;
const JSON_AFTER_REMARK = /^(\s*)(```|\/\/|\/\*).*[\r\n]\s*[[{]/;
const MARKUP_START = /^\s*<(!doctype|html|\?xml)/i;

/** Reads a file by its content, whatever its name or type says. */
export async function readTable(
  source: string | URL | Blob,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<TableFile> {
  const stage = (from: number, to: number) => (share: number) =>
    onProgress(from + (to - from) * share);
  const isUrl = typeof source === 'string' || source instanceof URL;
  try {
    const { bytes, type } = await readBytes(source, signal, stage(0, 0.3));
    const text = await runInSlices(decode(bytes, type), signal, stage(0.3, 0.4));
    const start = text.slice(0, 1000);
    if (MARKUP_START.test(start)) {
      throw new FileProblem('line 1 starts a web page or XML. Give a CSV, TSV or JSON file.');
    }
    const [remark, space] = JSON_AFTER_REMARK.exec(start) ?? [];
    if (remark) {
      const line = lineAt(text, space.length);
      throw new FileProblem(`line ${line} is a comment or a code fence, and not JSON. Remove it.`);
    }
    const isJson = JSON_START.test(start) || (/^\s*[[{]/.test(start) && type.includes('json'));
    return await runInSlices(isJson ? parseJson(text) : parseCsv(text), signal, stage(0.4, 1));
  } catch (error) {
    if (signal.aborted) throw error;
    const name = isUrl ? String(source).split(/[?#]/)[0].slice(0, 200) : (source as File).name;
    const reason =
      error instanceof FileProblem
        ? error.message
        : `${String(error).replace(/\.$/, '')}. Check that it is there and may be read.`;
    const text = `cannot read ${name ? `"${name}"` : 'the file'}: ${reason}`;
    throw Object.assign(tableError(text), { cause: error });
  }
}
