import { Controller } from '../../core/controller.js';
import type { Collection, ModelChange } from '../../core/feature.js';
import { message, refuse } from '../../model/errors.js';
import { create, hasFocusWithin, setAttribute } from '../../viewport/dom.js';
import type { PaginationMembers } from '../pagination/index.js';
import type { RefreshApi, RefreshHandler } from './api.js';
import { applyAnswer } from './apply-answer.js';
import type { Gap } from './gap.js';

/** How long after its handler has ended a framework may take to bind the state that it set. */
const RENDER_WAIT_MS = 300;

interface Run {
  readonly controller: AbortController;
  readonly ended: Promise<void>;
  end(): void;
}

/** Runs one refresh at a time, and has the button and the status for those who do not pull. */
export class RefreshController extends Controller implements RefreshApi {
  readonly phase = 'loading';
  readonly #gap: Gap;
  readonly #handlers = new Set<RefreshHandler>();
  readonly #dock = create('div', { class: 'refresh-dock', hidden: '' });
  readonly #button = create(
    'button',
    { class: 'refresh-button', part: 'refresh-button', type: 'button' },
    this.#dock,
  );
  readonly #announcer: HTMLElement;
  #run: Run | undefined;
  /** Data that is bound now is taken to be the refresh's. */
  #expectsData = false;
  #renderTimer = 0;

  constructor(collection: Collection, gap: Gap) {
    super(collection);
    this.#gap = gap;
    this.#announcer = create('div', { class: 'announcer', role: 'status' }, collection.dom.root);
    collection.dom.frame.prepend(this.#dock);
  }

  get refreshing(): boolean {
    return !!this.#run;
  }

  get hasHandler(): boolean {
    return this.#handlers.size > 0;
  }

  /** The first item is not the feed's first, so there is no start to pull at. */
  get hasEarlierPages(): boolean {
    return !!this.#pagination?.hasPrevious;
  }

  get #pagination(): PaginationMembers | undefined {
    return this.collection.peer<PaginationMembers>('pagination');
  }

  onRefresh(handler: RefreshHandler): () => void {
    if (typeof handler !== 'function') refuse('the handler of onRefresh', 'a function', handler);
    // One function may be added twice, and each has its own removal.
    const entry: RefreshHandler = (request) => handler(request);
    this.#handlers.add(entry);
    this.#followHandlers();
    return () => {
      if (this.#handlers.delete(entry)) this.#followHandlers();
    };
  }

  refresh(): Promise<void> {
    if (this.#run) return this.#run.ended;
    if (!this.hasHandler) {
      return Promise.reject(new Error(message('refresh() has no handler. Call onRefresh first.')));
    }
    let end!: () => void;
    const ended = new Promise<void>((resolve) => (end = resolve));
    const run = { controller: new AbortController(), ended, end };
    this.#setRun(run, this.host.labels.refreshing);
    this.#expectData(true);
    void this.#perform(run);
    return ended;
  }

  hostConnected(): void {
    this.listeners.on(this.#button, 'click', () => this.#onClick());
  }

  optionsChanged(): void {
    const { refresh } = this.host.labels;
    if (this.#button.textContent !== refresh) this.#button.textContent = refresh;
  }

  modelChanged(change: ModelChange): void {
    const isNews = change === 'replace' || change === 'edit' || change === 'page';
    if (this.#expectsData && isNews && !this.hasEarlierPages) this.#gap.holdStart();
  }

  /** Not at the disconnection itself, so that moving the view costs it nothing. */
  passEnded(): void {
    const run = this.#run;
    if (!run || this.host.isConnected) return;
    this.#setRun(undefined, '');
    this.#expectData(false);
    run.controller.abort();
    run.end();
  }

  #followHandlers(): void {
    const { collection, hasHandler } = this;
    if (!hasHandler && hasFocusWithin(this.#button)) {
      collection.dom.scroller.focus({ preventScroll: true });
    }
    this.#dock.hidden = !hasHandler;
    collection.invalidate();
  }

  /** As with a pull, the user is at the start when the new items come. */
  #onClick(): void {
    const { root } = this.collection;
    if (root.offset > root.map.min && !this.#gap.floats) {
      void root.moveTo(() => root.map.min, false);
    }
    void this.refresh();
  }

  async #perform(run: Run): Promise<void> {
    const { collection, host } = this;
    const request = { viewModel: collection.model, signal: run.controller.signal };
    try {
      const ask = (handler: RefreshHandler): Promise<unknown> =>
        new Promise((resolve) => resolve(handler(request)));
      const answers = await Promise.all([...this.#handlers].map(ask));
      if (this.#run !== run) return;
      for (const answer of answers) applyAnswer(collection, answer);
      this.#setRun(undefined, host.labels.refreshed);
      this.#renderTimer = setTimeout(() => this.#expectData(false), RENDER_WAIT_MS);
    } catch (error) {
      if (this.#run !== run) return;
      this.#setRun(undefined, host.labels.refreshFailed);
      this.#expectData(false);
      collection.report(error, 'load');
    }
    await collection.whenSettled();
    run.end();
  }

  #setRun(run: Run | undefined, news: string): void {
    this.#run = run;
    this.#announcer.textContent = news;
    setAttribute(this.#button, 'aria-disabled', !!run && 'true');
    this.#gap.setBusy(!!run);
  }

  #expectData(expectsData: boolean): void {
    clearTimeout(this.#renderTimer);
    this.#expectsData = expectsData;
    this.#pagination?.setRefreshing(expectsData);
  }
}
