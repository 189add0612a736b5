import { create } from '../viewport/dom.js';
import { sentenceOf } from './errors.js';
import { NoticeBar } from './notice-bar.js';
import type { Notice } from './types.js';

const ENGLISH = { lang: 'en', dir: 'ltr' };

/** What a table shows beside its rows: that there are none, that more are coming, or what failed. */
export class Status {
  readonly #empty: HTMLElement;
  readonly #loading: HTMLElement;
  readonly #progress: HTMLProgressElement;
  readonly #error: HTMLElement;
  readonly #noticeBar: NoticeBar;
  #isLoading = false;
  #isArranging = false;
  #hasRows = false;

  constructor(parent: HTMLElement, focusRows: () => void) {
    const messages = create('div', { class: 'messages' }, parent);
    this.#error = create(
      'div',
      { class: 'error', part: 'error', role: 'alert', ...ENGLISH },
      messages,
    );
    this.#noticeBar = new NoticeBar(messages, focusRows);
    // A live region must be there before its news is.
    const region = create('div', { class: 'status', role: 'status' }, parent);
    this.#empty = create('div', { class: 'empty', part: 'empty' }, region);
    create('slot', { name: 'empty' }, this.#empty).textContent = 'No rows';
    this.#loading = create('label', { class: 'loading', part: 'loading', hidden: '' }, region);
    create('slot', { name: 'loading' }, this.#loading).textContent = 'Loading';
    this.#progress = create('progress', { part: 'progress', 'aria-live': 'off' }, this.#loading);
  }

  get notices(): readonly Notice[] {
    return this.#noticeBar.notices;
  }

  showNotices(notices: readonly Notice[]): void {
    this.#noticeBar.show(notices);
  }

  /** A share from 0 to 1, NaN while that is unknown, and undefined when no file is loading. */
  setProgress(share: number | undefined): void {
    this.#isLoading = share !== undefined;
    if (share !== undefined && share >= 0) this.#progress.value = share;
    else this.#progress.removeAttribute('value');
    this.#render();
  }

  setArranging(isArranging: boolean): void {
    this.#isArranging = isArranging;
    this.#render();
  }

  setHasRows(hasRows: boolean): void {
    this.#hasRows = hasRows;
    this.#render();
  }

  showError(error: unknown, ...controls: Node[]): void {
    this.#error.replaceChildren(sentenceOf(error), ...controls);
  }

  clearError(): void {
    this.#error.textContent = '';
  }

  #render(): void {
    const isBusy = this.#isLoading || this.#isArranging;
    this.#loading.toggleAttribute('hidden', !isBusy);
    this.#empty.toggleAttribute('hidden', isBusy || this.#hasRows);
  }
}
