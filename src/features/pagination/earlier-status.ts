import { Controller } from '../../core/controller.js';
import type { Collection } from '../../core/feature.js';
import { itemCount } from '../../model/view-model.js';
import { create, hasFocusWithin } from '../../viewport/dom.js';
import type { Feed } from './feed.js';
import type { PaginationController } from './pagination-controller.js';

/** The spinner, or the error, of an earlier page. It lies over the start of the feed, and so moves nothing. */
export class EarlierStatus extends Controller {
  readonly phase = 'loading';
  readonly #feed: Feed;
  readonly #pagination: PaginationController;
  #state: 'loading' | 'error' | undefined;
  #panel: HTMLElement | undefined;

  constructor(collection: Collection, feed: Feed, pagination: PaginationController) {
    super(collection);
    this.#feed = feed;
    this.#pagination = pagination;
  }

  passEnded(): void {
    const { dom, root, settings, shownModel, newestModel } = this.collection;
    const { isLoading, hasFailed } = this.#pagination.sides.previous;
    const wanted = hasFailed ? 'error' : isLoading ? 'loading' : undefined;
    const state = wanted && itemCount(shownModel) ? wanted : undefined;
    if (state !== this.#state) {
      if (this.#panel && hasFocusWithin(this.#panel)) dom.scroller.focus({ preventScroll: true });
      this.#panel?.remove();
      this.#panel = state && this.#createPanel(state);
      this.#state = state;
    }
    if (!this.#panel || settings.paging || shownModel !== newestModel) return;
    const start = Math.max(0, root.layout.startOf(this.#feed.start) - root.map.min);
    this.#panel.style[settings.axis.horizontal ? 'insetInlineStart' : 'top'] = `${start}px`;
  }

  #createPanel(state: 'loading' | 'error'): HTMLElement {
    const { dom, settings } = this.collection;
    const { labels } = this.host;
    const panel = create('div', {
      class: 'panel earlier',
      part: `${state} earlier`,
      role: state === 'error' ? 'alert' : 'status',
    });
    if (state === 'loading') {
      create(
        'div',
        { class: 'spinner', part: 'spinner', role: 'img', 'aria-label': labels.loading },
        panel,
      );
    } else {
      create('span', {}, panel).textContent = labels.error;
      const retry = create('button', { class: 'retry', part: 'retry', type: 'button' }, panel);
      retry.textContent = labels.retry;
      retry.onclick = () => this.#pagination.retry();
    }
    (settings.paging ? dom.frame : dom.content).prepend(panel);
    return panel;
  }
}
