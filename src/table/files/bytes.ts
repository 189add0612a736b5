import { nextTask, runInSlices, type Work } from '../slices.js';
import { FileProblem } from './table-file.js';

const MOST_MEGABYTES = 100;
const MEGABYTE = 2 ** 20;
const START_BYTES = 2 ** 16;
const PATIENCE_MS = 200;

export interface Bytes {
  bytes: Uint8Array;
  /** The media type, which may name a charset. */
  type: string;
  /** Whether they are only the start of their file. */
  isPartial: boolean;
}

export interface BytesDelegate {
  signal: AbortSignal;
  onProgress(share: number): void;
  /** Gets the start of a file that is large or slow, and says if that was enough to show. */
  onStart(start: Bytes): Promise<boolean>;
}

function checkSize(size: number): void {
  if (size <= MOST_MEGABYTES * MEGABYTE) return;
  throw new FileProblem(
    `it is over the limit of ${MOST_MEGABYTES} MB. Split it into smaller files.`,
  );
}

export function readBytes(source: string | URL | Blob, delegate: BytesDelegate): Promise<Bytes> {
  const isUrl = typeof source === 'string' || source instanceof URL;
  return isUrl ? download(source, delegate) : readBlob(source, delegate);
}

async function readBlob(blob: Blob, delegate: BytesDelegate): Promise<Bytes> {
  checkSize(blob.size);
  const read = async (part: Blob): Promise<Bytes> => ({
    bytes: new Uint8Array(await part.arrayBuffer()),
    type: blob.type,
    isPartial: part !== blob,
  });
  if (blob.size > MEGABYTE) await delegate.onStart(await read(blob.slice(0, START_BYTES)));
  return read(blob);
}

async function download(url: string | URL, delegate: BytesDelegate): Promise<Bytes> {
  const { signal } = delegate;
  const { ok, status, headers, body } = await fetch(url, { signal });
  if (!ok) throw new FileProblem(`the server answered ${status}. Check the address.`);
  const expected = Number(headers.get('content-length'));
  const type = headers.get('content-type') ?? '';
  checkSize(expected);
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  const joined = (size: number): Promise<Uint8Array> => runInSlices(join(chunks, size), signal);
  let size = 0;
  let hasStarted = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const patience = new Promise<void>((resolve) => (timer = setTimeout(resolve, PATIENCE_MS)));
  try {
    for (let read = reader?.read(); read; read = reader!.read()) {
      const isLarge = size >= START_BYTES && Math.max(size, expected) > MEGABYTE;
      if (size && !hasStarted && (isLarge || !(await Promise.race([read, patience])))) {
        // It may fail meanwhile, and is awaited below.
        read.catch(() => undefined);
        const bytes = await joined(Math.min(size, START_BYTES));
        hasStarted =
          (await delegate.onStart({ bytes, type, isPartial: true })) || size >= START_BYTES;
      }
      const { value } = await read;
      if (!value) break;
      chunks.push(value);
      size += value.length;
      // The header may be missing, or count compressed bytes.
      checkSize(size);
      delegate.onProgress(size <= expected ? size / expected : NaN);
      // Chunks that are waiting would otherwise all be taken in one task.
      if (size % (4 * MEGABYTE) < value.length) await nextTask();
    }
  } finally {
    clearTimeout(timer);
  }
  return { bytes: await joined(size), type, isPartial: false };
}

/** The first `size` bytes. */
function* join(chunks: Uint8Array[], size: number): Work<Uint8Array> {
  const bytes = new Uint8Array(size);
  for (let index = 0, at = 0; at < size; at += chunks[index++].length) {
    bytes.set(chunks[index].subarray(0, size - at), at);
    yield;
  }
  return bytes;
}
