import type { LitElement } from 'lit';
import { isShallowEqual } from '../model/sequences.js';
import { refuse } from './errors.js';
import type { TableFile } from './files/table-file.js';
import { languagesOf } from './languages.js';
import type { TableController } from './table-controller.js';
import type { FileSettings, Notice } from './types.js';

type Source = string | URL | Blob;

interface Request {
  source: Source;
  /** Undefined until the reading starts. */
  settings?: FileSettings;
}

const settingsOf = ({ header, encoding, strict }: FileSettings): FileSettings => ({
  header,
  encoding,
  strict,
});

/** Loads one file at a time. The parsers are fetched with the first, as most tables need none. */
export class Loader {
  readonly #host: LitElement & FileSettings;
  readonly #table: TableController;
  readonly #onLoad: (file: TableFile) => void;
  #current: AbortController | undefined;
  /** The `src` that is being read, or that waits for the table to be on the page again. */
  #src: string | undefined;
  /** The file that was last asked for, to read again with other settings. */
  #last: Request | undefined;
  /** Brings back the rows that the start of a file has replaced. */
  #undoStart: (() => void) | undefined;

  constructor(
    host: LitElement & FileSettings,
    table: TableController,
    onLoad: (file: TableFile) => void,
  ) {
    this.#host = host;
    this.#table = table;
    this.#onLoad = onLoad;
  }

  load(source: Source): Promise<void> {
    const loading = this.#load(source);
    // The failure is reported as an event, so a caller need not wait for it too.
    loading.catch(() => undefined);
    return loading;
  }

  loadSrc(src: string): void {
    void this.load(src);
    this.#src = src;
  }

  /** Reads the file again if `header`, `encoding` or `strict` has changed since. */
  followSettings(): void {
    const { source, settings } = this.#last ?? {};
    if (!source || !settings || isShallowEqual(settings, settingsOf(this.#host))) return;
    if (this.#src) this.loadSrc(this.#src);
    else void this.load(source);
  }

  /** Other rows take the place of the file's. */
  forget(): void {
    this.cancel();
    this.#last = undefined;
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
    this.#undoStart?.();
    this.#undoStart = undefined;
    if (!this.#current) return;
    this.#current.abort();
    this.#current = undefined;
    this.#table.status.setProgress(undefined);
  }

  async #load(source: Source): Promise<void> {
    const { status } = this.#table;
    this.cancel();
    const { signal } = (this.#current = new AbortController());
    status.clearError();
    status.setProgress(NaN);
    const last: Request = (this.#last = { source });
    let file: TableFile;
    let notices: Notice[];
    try {
      const isSource = typeof source === 'string' || source instanceof URL || isBlob(source);
      if (!source || !isSource) refuse('what load reads', 'a URL, a File or a Blob', source);
      const { readTable } = await import('./files/read-table.js');
      last.settings = settingsOf(this.#host);
      const { locale } = languagesOf(this.#host);
      ({ file, notices } = await readTable(source, {
        ...last.settings,
        languages: locale ? [locale] : [],
        signal,
        onProgress: (share) => signal.aborted || status.setProgress(share),
        onFirstRows: (start) => this.#showStart(start),
      }));
      signal.throwIfAborted();
    } catch (error) {
      if (signal.aborted) return;
      this.cancel();
      status.showError(error);
      this.#table.report(error, 'load');
      throw error;
    }
    const hasStarted = !!this.#undoStart;
    this.#undoStart = undefined;
    this.cancel();
    this.#table.setRows(file.rows, false, file);
    if (hasStarted) this.#table.stayInPlace();
    status.showNotices(notices);
    this.#onLoad(file);
    await this.#update();
    this.#table.emit('ss-load', { rows: file.rows, headers: file.names, notices });
  }

  #showStart(start: TableFile): Promise<unknown> {
    const restore = this.#table.remember();
    this.#undoStart = () => void restore(() => this.#update());
    this.#table.setRows(start.rows, false, start);
    return this.#update();
  }

  #update(): Promise<unknown> {
    this.#host.requestUpdate();
    return this.#host.updateComplete;
  }
}

/** A file from another frame is no instance of this frame's Blob. */
function isBlob(value: unknown): boolean {
  return typeof (value as Blob | undefined)?.stream === 'function';
}
