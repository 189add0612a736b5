import { css } from 'lit';
import { create } from '../viewport/dom.js';
import type { Notice } from './types.js';

const MOST_ENTRIES = 3;
const MOST_LINES = 3;

export const noticeStyles = css`
  .notice {
    display: flex;
    align-items: start;
    padding-inline-start: var(--_padding);
    border-bottom: 1px solid var(--_border);
    background: var(--_selected);
    font-size: 0.875em;
  }
  .notice ul {
    flex: 1;
    min-width: 0;
    margin: 0;
    padding: 0.65em 0;
    list-style: none;
    overflow-wrap: anywhere;
  }
  .notice button {
    min-width: 2.6em;
    min-height: 2.6em;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    outline-offset: -3px;
    cursor: pointer;
  }
`;

interface Entry {
  /** The first few. */
  lines: number[];
  count: number;
  message: string;
}

/** Sums up what was skipped, repaired and guessed in a file, until the user dismisses it. */
export class NoticeBar {
  notices: readonly Notice[] = [];
  readonly #region: HTMLElement;
  readonly #onFocusLost: () => void;

  constructor(parent: HTMLElement, onFocusLost: () => void) {
    this.#region = create('div', { 'aria-live': 'polite', lang: 'en', dir: 'ltr' }, parent);
    this.#onFocusLost = onFocusLost;
  }

  /** With none, the bar goes. */
  show(notices: readonly Notice[]): void {
    if (!notices.length && !this.notices.length) return;
    this.notices = notices;
    if (this.#region.matches(':focus-within')) this.#onFocusLost();
    this.#region.replaceChildren();
    if (!notices.length) return;
    const bar = create('div', { class: 'notice', part: 'notice' }, this.#region);
    const list = create('ul', {}, bar);
    for (const text of summaryOf(notices)) create('li', {}, list).textContent = text;
    const button = create('button', { type: 'button', 'aria-label': 'Dismiss' }, bar);
    button.textContent = '✕';
    button.addEventListener('click', () => this.show([]));
    button.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      this.show([]);
    });
  }
}

function summaryOf(notices: readonly Notice[]): string[] {
  const byMessage = new Map<string, Entry>();
  for (const { line, message } of notices) {
    let entry = byMessage.get(message);
    if (!entry) byMessage.set(message, (entry = { lines: [], count: 0, message }));
    if (entry.count++ < MOST_LINES) entry.lines.push(line);
  }
  const entries = [...byMessage.values()];
  if (entries.length <= MOST_ENTRIES + 1) return entries.map(describe);
  // A long preamble must not crowd out what was done to the rows.
  const skips = new Set(notices.filter(({ kind }) => kind === 'skipped').map((n) => n.message));
  entries.sort((a, b) => Number(skips.has(a.message)) - Number(skips.has(b.message)));
  const rest = entries.slice(MOST_ENTRIES);
  const others: Entry = {
    lines: rest
      .flatMap(({ lines }) => lines)
      .sort((a, b) => a - b)
      .slice(0, MOST_LINES),
    count: rest.reduce((sum, { count }) => sum + count, 0),
    message: rest.every(({ message }) => skips.has(message)) ? 'Skipped.' : 'Skipped or repaired.',
  };
  return [...entries.slice(0, MOST_ENTRIES), others].map(describe);
}

function describe({ lines, count, message }: Entry): string {
  const more =
    count > lines.length ? ` and ${(count - lines.length).toLocaleString('en')} more` : '';
  return `${count > 1 ? 'Lines' : 'Line'} ${lines.join(', ')}${more}: ${message}`;
}
