import { css } from '@lit/reactive-element';
import { itemCount, type ViewModel } from '../model/view-model.js';
import { create, hasFocusWithin } from '../viewport/dom.js';
import type { Engine } from '../viewport/engine.js';
import { Controller } from './controller.js';
import type { Labels } from './labels.js';
import type { PaginationController } from './pagination-controller.js';

type State = 'empty' | 'loading' | 'error' | 'none';

/** Shows the `empty`, `loading` or `error` slot after the content, and announces changes. */
export class StatusController extends Controller<{ labels: Labels }> {
  readonly #pagination: PaginationController;
  readonly #panels = new Map<State, HTMLElement>();
  readonly #errorText: HTMLElement;
  readonly #retry: HTMLElement;
  readonly #announcer: HTMLElement;
  #state: State = 'none';
  #counted: ViewModel | undefined;
  #count = 0;
  #countBeforeLoading = 0;

  constructor(engine: Engine, pagination: PaginationController) {
    super(engine);
    this.#pagination = pagination;
    const [, loading, error] = (['empty', 'loading', 'error'] as const).map((name) => {
      const panel = create('div', { class: 'panel', part: name, hidden: '' }, engine.dom.status);
      this.#panels.set(name, panel);
      return create('slot', { name }, panel);
    });
    create('div', { class: 'spinner', part: 'spinner' }, loading);
    this.#errorText = create('span', {}, error);
    this.#retry = create(
      'button',
      { class: 'retry', part: 'retry', type: 'button' },
      error.parentElement!,
    );
    this.#retry.addEventListener('click', () => pagination.retry());
    this.#announcer = create('div', { class: 'announcer', role: 'status' }, engine.dom.root);
  }

  hostUpdated(): void {
    const { error, retry } = this.host.labels;
    this.#errorText.textContent = error;
    this.#retry.textContent = retry;
  }

  passEnded(): void {
    const { dom, model } = this.engine;
    const { labels } = this.host;
    const { isLoading, hasFailed } = this.#pagination;
    if (model !== this.#counted) {
      dom.status.classList.toggle('alone', !(this.#count = itemCount(model)));
    }
    this.#counted = model;
    const count = this.#count;
    const idle = count || model.hasNext ? 'none' : 'empty';
    const state = hasFailed ? 'error' : isLoading ? 'loading' : idle;
    if (state === 'error') this.#placeError();
    if (state === this.#state) return;

    if (hasFocusWithin(this.#retry)) dom.scroller.focus({ preventScroll: true });
    for (const [name, panel] of this.#panels) panel.hidden = name !== state;
    const added = this.#state === 'loading' ? count - this.#countBeforeLoading : 0;
    let news = added > 0 ? labels.loaded(added) : '';
    if (state === 'loading') news = labels.loading;
    if (state === 'error') news = this.#textOf(state) || labels.error;
    if (state === 'empty') news = this.#textOf(state);
    this.#announcer.textContent = news;
    this.#countBeforeLoading = count;
    this.#state = state;
    // The panel's size is part of what scrolls.
    if (this.engine.isShown && this.engine.room.measure()) this.engine.invalidate();
  }

  /** A carousel rests only on its pages, so nobody could scroll to a panel after them. */
  #placeError(): void {
    const { dom, settings } = this.engine;
    const panel = this.#panels.get('error')!;
    const parent = settings.paging && this.#count ? dom.frame : dom.status;
    if (panel.parentNode !== parent) parent.append(panel);
  }

  #textOf(state: State): string {
    const slot = this.#panels.get(state)!.firstChild as HTMLSlotElement;
    return slot
      .assignedNodes()
      .map((node) => node.textContent)
      .join(' ');
  }
}

export const statusStyles = css`
  .status {
    display: grid;
    flex: none;
    align-content: center;
  }
  .alone {
    flex: 1 0 auto;
  }
  .panel {
    display: grid;
    gap: 12px;
    justify-items: center;
  }
  .spinner,
  [part='error'] {
    margin: 16px;
  }
  .frame > .panel {
    position: absolute;
    inset: 0 0 auto;
    z-index: 4;
    grid-auto-flow: column;
    align-items: center;
    width: fit-content;
    margin: 8px auto;
    padding: 8px 12px;
    border-radius: 8px;
    background: Canvas;
    color: CanvasText;
  }
  .spinner {
    width: 20px;
    height: 20px;
    border: 3px solid var(--ss-accent, currentColor);
    border-right-color: transparent;
    border-radius: 50%;
    animation: spin 0.9s linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .spinner {
      animation-duration: 4s;
    }
  }
  .retry {
    padding: 0.5em 1.25em;
    font: inherit;
    cursor: pointer;
  }
  .announcer {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
