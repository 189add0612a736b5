import { HAS_NO_LAYOUT } from '../../cells/no-layout.js';
import { Controller } from '../../core/controller.js';
import type { Collection } from '../../core/feature.js';
import { itemCount, type ViewModel } from '../../model/view-model.js';
import { create, hasFocusWithin } from '../../viewport/dom.js';
import type { PaginationController } from './pagination-controller.js';

type State = 'empty' | 'loading' | 'error' | 'none';

/** Shows the `empty`, `loading` or `error` slot after the content, and announces changes. */
export class StatusController extends Controller {
  readonly phase = 'loading';
  readonly #pagination: PaginationController;
  readonly #panels = new Map<State, HTMLElement>();
  readonly #errorText: HTMLElement;
  readonly #retry: HTMLElement;
  readonly #announcer: HTMLElement;
  #state: State = 'none';
  #counted: ViewModel | undefined;
  #count = 0;
  #countBeforeLoading = 0;

  constructor(collection: Collection, pagination: PaginationController) {
    super(collection);
    this.#pagination = pagination;
    const [, loading, error] = (['empty', 'loading', 'error'] as const).map((name) => {
      const panel = create(
        'div',
        { class: 'panel', part: name, hidden: '' },
        collection.dom.status,
      );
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
    this.#announcer = create('div', { class: 'announcer', role: 'status' }, collection.dom.root);
  }

  optionsChanged(): void {
    const { error, retry } = this.host.labels;
    this.#errorText.textContent = error;
    this.#retry.textContent = retry;
  }

  passEnded(): void {
    const { dom, readyModel: model } = this.collection;
    const { labels } = this.host;
    if (model !== this.#counted) {
      dom.status.classList.toggle('alone', !(this.#count = itemCount(model)));
    }
    this.#counted = model;
    const count = this.#count;
    const { sides, loader } = this.#pagination;
    // An earlier page has a status of its own, once there are items for that to lie over.
    const loaders = count ? [sides.next] : [sides.next, sides.previous, loader];
    const isLoading = loaders.some((it) => it?.isLoading);
    const hasFailed = [...loaders, loader].some((it) => it?.hasFailed);
    const idle = count || model.hasNext || this.host.hasPrevious ? 'none' : 'empty';
    const state = hasFailed ? 'error' : isLoading ? 'loading' : idle;
    if (state === 'error') this.#placeError();
    if (HAS_NO_LAYOUT) this.#hideIdleSlots(state);
    if (state === this.#state) return;

    if (hasFocusWithin(this.#retry)) dom.scroller.focus({ preventScroll: true });
    for (const [name, panel] of this.#panels) panel.hidden = name !== state;
    this.#retry.onclick = state === 'error' ? () => this.#pagination.retry() : null;
    const added = this.#state === 'loading' ? count - this.#countBeforeLoading : 0;
    let news = added > 0 ? labels.loaded(added) : '';
    if (state === 'loading') news = labels.loading;
    if (state === 'error') news = this.#textOf(state) || labels.error;
    if (state === 'empty') news = this.#textOf(state);
    this.#announcer.textContent = news;
    this.#countBeforeLoading = count;
    this.#state = state;
    // The panel's size is part of what scrolls.
    this.collection.remeasure();
  }

  /** A test sees no slots, and would take their content to be showing. */
  #hideIdleSlots(state: State): void {
    for (const name of this.#panels.keys()) {
      for (const child of this.host.querySelectorAll(`:scope > [slot=${name}]`)) {
        child.toggleAttribute('hidden', name !== state);
      }
    }
  }

  /** Nobody could scroll to a panel after a carousel's pages, or would after the rest of a range. */
  #placeError(): void {
    const { dom, settings } = this.collection;
    const panel = this.#panels.get('error')!;
    const isOver = settings.paging || this.#pagination.loader?.hasFailed;
    const parent = isOver && this.#count ? dom.frame : dom.status;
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
