import type { Field } from '../fields.js';
import { nextTask, runSlice, type Work } from '../slices.js';
import type { TableSort } from '../types.js';
import { searchableText, wordsOf } from './search.js';
import { sortRows } from './sort.js';
import type { Conventions } from './sort-keys.js';

const CELLS_PER_PAUSE = 2000;

export interface Arrangement extends Conventions {
  rows: readonly unknown[];
  lines: readonly number[] | undefined;
  fields: readonly Field[];
  sort: (TableSort & { column: number }) | undefined;
  search: string;
}

export interface ArrangerDelegate {
  arranged(rows: readonly unknown[], arrangement: Arrangement): void;
  sortFailed(error: unknown): void;
  /** The work has outlasted a slice, or has ended. */
  busyChanged(isBusy: boolean): void;
}

interface Job {
  arrangement: Arrangement;
  work: Work<readonly unknown[]>;
}

const sortName = ({ sort, locale, statedLocale }: Arrangement): string =>
  [sort?.column, sort?.direction, locale, statedLocale].join();

/** Sorts and searches rows: at once if that is quick, and otherwise in slices. */
export class Arranger {
  readonly #delegate: ArrangerDelegate;
  #job: Job | undefined;
  #waiting: Arrangement | undefined;
  #running: Promise<void> | undefined;
  // What the next keystroke in a search box can use again.
  #last: Arrangement | undefined;
  #order: Uint32Array | undefined;
  #texts: string[] | undefined;

  constructor(delegate: ArrangerDelegate) {
    this.#delegate = delegate;
  }

  /** Undefined unless work is under way. */
  get running(): Promise<void> | undefined {
    return this.#running;
  }

  arrange(next: Arrangement): void {
    const current = this.#job?.arrangement;
    const isSameView =
      current?.fields === next.fields &&
      current.search === next.search &&
      sortName(current) === sortName(next);
    // Starting again for every update of live data would never show any of them.
    this.#waiting = isSameView ? next : undefined;
    if (isSameView) return;
    this.#start(next);
    this.#advance();
    if (this.#job) this.#running ??= this.#keepWorking();
  }

  cancel(): void {
    this.#job = this.#waiting = this.#last = this.#order = this.#texts = undefined;
  }

  /** For a query that cannot wait. */
  finish(): void {
    while (this.#job) this.#advance();
  }

  #start(arrangement: Arrangement): void {
    const last = this.#last;
    const hasSameCells = last?.rows === arrangement.rows && last.fields === arrangement.fields;
    if (!hasSameCells) this.#texts = undefined;
    if (!hasSameCells || sortName(last) !== sortName(arrangement)) this.#order = undefined;
    this.#last = arrangement;
    this.#waiting = undefined;
    this.#job = { arrangement, work: this.#work(arrangement) };
  }

  #advance(): void {
    const { arrangement, work } = this.#job!;
    let step: ReturnType<typeof runSlice<readonly unknown[]>>;
    try {
      step = runSlice(work);
    } catch (error) {
      this.#job = this.#waiting = undefined;
      return this.#delegate.sortFailed(error);
    }
    if (!step.done) return;
    this.#job = undefined;
    if (this.#waiting) this.#start(this.#waiting);
    this.#delegate.arranged(step.value, arrangement);
  }

  async #keepWorking(): Promise<void> {
    this.#delegate.busyChanged(true);
    try {
      do {
        await nextTask();
        if (this.#job) this.#advance();
      } while (this.#job);
    } finally {
      this.#running = undefined;
      this.#delegate.busyChanged(false);
    }
  }

  *#work(arrangement: Arrangement): Work<readonly unknown[]> {
    const { rows, fields, sort, search } = arrangement;
    const words = wordsOf(search);
    if (!sort && !words.length) return rows;
    if (sort) {
      const isDescending = sort.direction === 'desc';
      this.#order ??= yield* sortRows({ ...arrangement, field: fields[sort.column], isDescending });
    }
    const order = this.#order;
    const texts = words.length ? (this.#texts ??= new Array<string>(rows.length)) : undefined;
    const rowsPerPause = Math.ceil(CELLS_PER_PAUSE / (fields.length || 1));
    const shown: unknown[] = [];
    for (let position = 0; position < rows.length; position++) {
      const index = order ? order[position] : position;
      const text = texts ? (texts[index] ??= searchableText(rows[index], fields)) : '';
      if (words.every((word) => text.includes(word))) shown.push(rows[index]);
      if (position % rowsPerPause === 0) yield;
    }
    return shown;
  }
}
