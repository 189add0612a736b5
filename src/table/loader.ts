import { refuse } from './errors.js';
import type { TableFile } from './files/table-file.js';
import type { TableController } from './table-controller.js';

/** Loads one file at a time. The parsers are fetched with the first, as most tables need none. */
export class Loader {
  readonly #table: TableController;
  readonly #onLoad: (file: TableFile) => Promise<unknown>;
  #current: AbortController | undefined;
  /** The `src` that is being read, or that waits for the table to be on the page again. */
  #src: string | undefined;

  constructor(table: TableController, onLoad: (file: TableFile) => Promise<unknown>) {
    this.#table = table;
    this.#onLoad = onLoad;
  }

  load(source: string | URL | Blob): Promise<void> {
    const loading = this.#load(source);
    // The failure is reported as an event, so a caller need not wait for it too.
    loading.catch(() => undefined);
    return loading;
  }

  loadSrc(src: string): void {
    void this.load(src);
    this.#src = src;
  }

  /** A call of `load` runs on, as its caller may be waiting for it. */
  suspend(): void {
    const src = this.#src;
    if (src) this.cancel();
    this.#src = src;
  }

  resume(): void {
    if (this.#src && !this.#current) this.loadSrc(this.#src);
  }

  cancel(): void {
    this.#src = undefined;
    if (!this.#current) return;
    this.#current.abort();
    this.#current = undefined;
    this.#table.status.setProgress(undefined);
  }

  async #load(source: string | URL | Blob): Promise<void> {
    const { status } = this.#table;
    this.cancel();
    const { signal } = (this.#current = new AbortController());
    status.clearError();
    status.setProgress(NaN);
    let file: TableFile;
    try {
      const isSource = typeof source === 'string' || source instanceof URL || isBlob(source);
      if (!source || !isSource) refuse('what load reads', 'a URL, a File or a Blob', source);
      const { readTable } = await import('./files/read-table.js');
      file = await readTable(
        source,
        signal,
        (share) => signal.aborted || status.setProgress(share),
      );
      signal.throwIfAborted();
    } catch (error) {
      if (signal.aborted) return;
      this.cancel();
      status.showError(error);
      this.#table.report(error, 'load');
      throw error;
    }
    this.cancel();
    await this.#onLoad(file);
    this.#table.emit('ss-load', { rows: file.rows });
  }
}

/** A file from another frame is no instance of this frame's Blob. */
function isBlob(value: unknown): boolean {
  return typeof (value as Blob | undefined)?.stream === 'function';
}
