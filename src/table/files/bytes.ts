import { FileProblem } from './table-file.js';

const MOST_MEGABYTES = 100;
const MEGABYTE = 2 ** 20;

export interface Bytes {
  bytes: Uint8Array;
  /** The media type, which may name a charset. */
  type: string;
}

function checkSize(size: number): void {
  if (size <= MOST_MEGABYTES * MEGABYTE) return;
  throw new FileProblem(
    `it is over the limit of ${MOST_MEGABYTES} MB. Split it into smaller files.`,
  );
}

export async function readBytes(
  source: string | URL | Blob,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Bytes> {
  if (typeof source !== 'string' && !(source instanceof URL)) {
    checkSize(source.size);
    return { bytes: new Uint8Array(await source.arrayBuffer()), type: source.type };
  }
  const { ok, status, headers, body } = await fetch(source, { signal });
  if (!ok) throw new FileProblem(`the server answered ${status}. Check the address.`);
  const expected = Number(headers.get('content-length'));
  checkSize(expected);
  const reader = body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader?.read(); next?.value; next = await reader!.read()) {
    chunks.push(next.value);
    size += next.value.length;
    // The header may be missing, or count compressed bytes.
    checkSize(size);
    onProgress(size <= expected ? size / expected : NaN);
  }
  const bytes = new Uint8Array(size);
  size = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, size);
    size += chunk.length;
  }
  return { bytes, type: headers.get('content-type') ?? '' };
}
