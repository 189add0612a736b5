import { checkObject } from '../../model/checks.js';
import { refuse } from '../../model/errors.js';
import { shareClass } from '../../model/shared-key.js';
import { checkCount, readAnswer } from './answer.js';
import type { RangeOptions, RangeQuery, RangeSource } from './api.js';

const DEFAULT_PAGE_SIZE = 100;
/** Besides those that are wanted. */
const MOST_SPARE_PAGES = 20;

/** A view that shows a source. */
export interface Reader {
  sourceChanged(): void;
  sourceFailed(error: unknown): void;
}

export interface Wants {
  /** The pages to have loaded. */
  readonly pages: readonly number[];
  /** Pages not to forget, if they are loaded. */
  readonly kept: readonly number[];
}

/** Makes a list of known length whose rows are loaded, a page at a time, when they come near the screen. */
export function rangeSource<T = unknown>(options: RangeOptions<T>): RangeSource<T> {
  return new PagedSource(options);
}

/** Loads the pages that its readers want, and keeps a few more. */
export class PagedSource<T = unknown> implements RangeSource<T> {
  static {
    shareClass(this, 'PagedSource');
  }

  readonly pageSize: number;
  /** Goes up with each change of the rows. */
  version = 0;
  /** By page number, from 0. */
  readonly pages = new Map<number, readonly T[]>();
  readonly #load: RangeOptions<T>['load'];
  readonly #readers = new Map<Reader, Wants>();
  readonly #requests = new Map<number, AbortController>();
  /** The error of each page that failed. */
  readonly #failed = new Map<number, unknown>();
  readonly #stale = new Set<number>();
  /** New rows for stale pages, which show together so that no row is in two places. */
  readonly #fresh = new Map<number, readonly T[]>();
  /** Those made by `forQuery` that have a reader. */
  readonly #queries = new Set<PagedSource<T>>();
  /** The source that this one is a query of. */
  #origin: PagedSource<T> | undefined;
  /** How often it was invalidated. A query keeps up with its origin only while it has a reader. */
  #revision = 0;
  #learnsCount: boolean;
  #count: number | undefined;
  /** Stands in for the count of a query until its first answer. */
  #guess = 0;

  constructor(options: RangeOptions<T>) {
    checkObject(options, 'the options of rangeSource');
    const { count, pageSize = DEFAULT_PAGE_SIZE, load } = options;
    if (typeof load !== 'function') refuse('load of rangeSource', 'a function', load);
    if (!Number.isInteger(pageSize) || pageSize < 1) {
      refuse('pageSize of rangeSource', 'a whole number of 1 or more', pageSize, RangeError);
    }
    this.#count = count === undefined ? count : checkCount(count);
    this.#learnsCount = count === undefined;
    this.pageSize = pageSize;
    this.#load = load;
  }

  get count(): number {
    return this.#shown.length;
  }

  /** How many rows its own readers show. */
  get length(): number {
    return this.#count ?? this.#guess;
  }

  get isCounted(): boolean {
    return this.#count !== undefined;
  }

  get isBusy(): boolean {
    return this.#requests.size > 0;
  }

  get readerCount(): number {
    return this.#readers.size;
  }

  get failures(): unknown[] {
    return [...this.#failed.values()];
  }

  /** Whether its origin was invalidated while it had no reader. */
  get isOutdated(): boolean {
    return !!this.#origin && this.#origin.#revision !== this.#revision;
  }

  /** A source that only a table shows answers for the rows of that table. */
  get #shown(): PagedSource<T> {
    if (this.#readers.size || !this.#queries.size) return this;
    return [...this.#queries].at(-1)!;
  }

  at(index: number): T | undefined {
    return this.#shown.pages.get(Math.floor(index / this.pageSize))?.[index % this.pageSize];
  }

  /**
   * The same list, sorted and searched by `load`, with pages of its own so that other views keep
   * theirs. It has `guess` rows until it knows better, and calls `load` only after `ready`.
   */
  forQuery(query: RangeQuery, guess = this.length, ready?: Promise<unknown>): PagedSource<T> {
    const load: RangeOptions<T>['load'] = async (request) => {
      await ready;
      request.signal.throwIfAborted();
      return this.#load({ ...request, ...query, sort: query.sort && { ...query.sort } });
    };
    const count = query.search || this.#learnsCount ? undefined : this.#count || undefined;
    const rows = new PagedSource({ count, pageSize: this.pageSize, load });
    rows.#origin = this;
    rows.#revision = this.#revision;
    rows.#learnsCount = true;
    rows.#guess = guess;
    return rows;
  }

  invalidate({ count }: { count?: number } = {}): void {
    if (count !== undefined) this.#count = checkCount(count);
    // An empty list has no row to load again, and only an answer can tell that it has grown.
    else if (this.#count === 0 && this.#learnsCount) this.#count = undefined;
    this.#revision++;
    for (const query of [...this.#queries]) query.invalidate({ count });
    const wanted = this.#wanted(true);
    for (const page of this.#requests.keys()) this.#abort(page);
    for (const [page, { length }] of this.pages) {
      if (wanted.has(page) && length) this.#stale.add(page);
      else this.#forget(page);
    }
    this.#fresh.clear();
    this.#failed.clear();
    this.#announce();
    this.#review();
  }

  isLoading(reader: Reader): boolean {
    return this.#pagesOf(reader).some((page) => this.#requests.has(page));
  }

  hasFailed(reader: Reader): boolean {
    return this.#pagesOf(reader).some((page) => this.#failed.has(page));
  }

  /** Undefined ends a reader. */
  want(reader: Reader, wants: Wants | undefined): void {
    if (wants) this.#readers.set(reader, wants);
    else this.#readers.delete(reader);
    if (this.#origin) this.#origin.#queries[this.#readers.size ? 'add' : 'delete'](this);
    this.#review();
  }

  retry(): void {
    this.#failed.clear();
    this.#review();
  }

  #pagesOf(reader: Reader): readonly number[] {
    const pages = this.#readers.get(reader)?.pages;
    if (!pages) return [];
    return this.#count === undefined
      ? [0]
      : pages.filter((page) => page * this.pageSize < this.length);
  }

  #wanted(withKept = false): Set<number> {
    const all = [...this.#readers].flatMap(([reader, { kept }]) => [
      ...this.#pagesOf(reader),
      ...(withKept ? kept : []),
    ]);
    return new Set(all);
  }

  #review(): void {
    const wanted = this.#wanted();
    for (const page of this.#requests.keys()) if (!wanted.has(page)) this.#abort(page);
    // A page that failed gets another try when the reader comes back to it.
    for (const page of this.#failed.keys()) if (!wanted.has(page)) this.#failed.delete(page);
    for (const page of wanted) {
      const isDue = !this.pages.has(page) || (this.#stale.has(page) && !this.#fresh.has(page));
      if (isDue && !this.#requests.has(page) && !this.#failed.has(page)) void this.#request(page);
    }
    this.#showFresh();
  }

  async #request(page: number): Promise<void> {
    const controller = new AbortController();
    const start = page * this.pageSize;
    const end = Math.min(start + this.pageSize, this.#count ?? Infinity);
    this.#requests.set(page, controller);
    try {
      const answer = await this.#load({ start, end, signal: controller.signal });
      if (controller.signal.aborted) return;
      const known = this.#count ?? (this.#origin && this.#origin.#count);
      const { items, count } = readAnswer(answer, start, end, known);
      this.#count = count;
      this.#guess = 0;
      this.#take(page, items);
    } catch (error) {
      if (controller.signal.aborted) return;
      // A load that throws at once would otherwise be reported in the middle of a pass.
      await Promise.resolve();
      this.#failed.set(page, error);
      for (const reader of this.#readers.keys()) {
        if (this.#pagesOf(reader).includes(page)) reader.sourceFailed(error);
      }
    }
    if (this.#requests.get(page) === controller) this.#requests.delete(page);
    this.#review();
    this.#announce();
  }

  #take(page: number, items: readonly T[]): void {
    (this.#stale.has(page) ? this.#fresh : this.pages).set(page, items);
    const kept = this.#wanted(true);
    const spare = [...this.pages.keys()].filter((other) => !kept.has(other));
    spare.sort((a, b) => Math.abs(a - page) - Math.abs(b - page));
    for (const other of spare.slice(MOST_SPARE_PAGES)) this.#forget(other);
  }

  #showFresh(): void {
    if (!this.#fresh.size || [...this.#requests.keys()].some((page) => this.#stale.has(page))) {
      return;
    }
    for (const [page, items] of this.#fresh) {
      this.pages.set(page, items);
      this.#stale.delete(page);
    }
    this.#fresh.clear();
    this.#announce();
  }

  #forget(page: number): void {
    for (const store of [this.pages, this.#stale, this.#fresh]) store.delete(page);
  }

  #abort(page: number): void {
    const controller = this.#requests.get(page);
    this.#requests.delete(page);
    controller?.abort();
  }

  #announce(): void {
    // A last page that was short for the old count has rows missing for the new one.
    for (const [page, { length }] of this.pages) {
      if (length < Math.min(this.pageSize, this.length - page * this.pageSize)) {
        this.#stale.add(page);
      }
    }
    this.version++;
    for (const reader of this.#readers.keys()) reader.sourceChanged();
  }
}
