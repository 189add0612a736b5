import { Controller } from '../../core/controller.js';
import type { Collection } from '../../core/feature.js';
import { windowOf } from '../../viewport/dom.js';
import type { Viewport } from '../../viewport/types.js';
import { entryName, readVisit, writeVisit, type Visit } from './entry-store.js';
import type { RestoreController } from './restore-controller.js';

/** How long after the page has loaded, and the place is back, a router may still restore its own. */
const RIVAL_MS = 1500;
/** A scroll may take far longer than this to be known to have ended. */
const PAUSE_MS = 80;
const USER_INPUT = ['wheel', 'touchstart', 'keydown', 'pointerdown'] as const;

/** With `restore-key`, keeps the reader's place for each history entry, and returns to it. */
export class HistoryController extends Controller {
  readonly phase = 'state';
  readonly #restore: RestoreController;
  #key: string | undefined;
  /** A stored visit that waits for the app to give the view its `feed-key`. */
  #awaited: Visit | undefined;
  #rivalOffset: number | undefined;
  #rivalSince = 0;
  #isUnsaved = false;
  #timer = 0;

  constructor(collection: Collection, restore: RestoreController) {
    super(collection);
    this.#restore = restore;
    restore.isRivalScroll = () => this.#isRivalScroll();
  }

  get #feedKey(): string | undefined {
    return JSON.stringify((this.host as { feedKey?: unknown }).feedKey);
  }

  hostConnected(): void {
    // A view that a router kept alive comes back for another entry.
    if (this.#key !== undefined) this.#start();
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    clearTimeout(this.#timer);
  }

  optionsChanged(): void {
    const { restoreKey } = this.host;
    if (restoreKey === this.#key) return;
    this.#key = restoreKey;
    this.listeners.clear();
    if (restoreKey !== undefined) this.#start();
  }

  modelChanged(): void {
    this.#isUnsaved = true;
    if (this.#restore.isPending) this.#rivalSince = performance.now();
    this.#takeAwaited();
  }

  viewportWillPlan(viewport: Viewport): void {
    if (!viewport.scrolledBy && !viewport.isMoving) return;
    this.#isUnsaved = true;
    if (viewport.activity.isByHand) this.#awaited = undefined;
  }

  passEnded(): void {
    this.#takeAwaited();
    if (!this.#isUnsaved || this.#key === undefined) return;
    clearTimeout(this.#timer);
    if (this.collection.viewports.every(({ isAtRest }) => isAtRest)) this.#save();
    else this.#timer = setTimeout(() => this.#save(), PAUSE_MS);
  }

  #start(): void {
    const view = windowOf(this.host);
    const on = (target: EventTarget | undefined, name: string, listener: () => void): void =>
      target && this.listeners.on(target, name as 'click', listener, { capture: true });
    // Each of these can come just before the entry changes, and in the middle of a scroll.
    const saveNow = (): void => {
      this.collection.invalidate();
      this.collection.flush();
      this.#save();
    };
    on(view, 'click', saveNow);
    on(view, 'pagehide', saveNow);
    on(view.navigation, 'navigate', saveNow);
    on(view, 'popstate', () => this.#load());
    for (const name of USER_INPUT) on(view, name, () => (this.#rivalOffset = undefined));
    this.#load();
  }

  #load(): void {
    const view = windowOf(this.host);
    const entry = entryName(view);
    const visit = entry === undefined ? undefined : readVisit(view, this.#key!, entry);
    this.#awaited = visit?.path === view.location.pathname ? visit : undefined;
    this.#takeAwaited();
  }

  #takeAwaited(): void {
    const visit = this.#awaited;
    if (!visit || visit.feedKey !== this.#feedKey) return;
    this.#awaited = undefined;
    // Above the view the page is the browser's to restore.
    const isAbove = visit.pageOffset !== undefined && !visit.state?.place && !visit.state?.rails;
    if (isAbove) return;
    this.#rivalOffset = visit.pageOffset;
    this.#rivalSince = performance.now();
    this.#restore.scrollState = visit.state;
  }

  #isRivalScroll(): boolean {
    const { outer } = this.collection.port;
    if (!outer || this.#rivalOffset === undefined) return false;
    const isLoading = this.host.ownerDocument.readyState !== 'complete' || this.#restore.isPending;
    if (isLoading) this.#rivalSince = performance.now();
    const target = Math.min(this.#rivalOffset, outer.scrollHeight - outer.clientHeight);
    return (
      performance.now() - this.#rivalSince < RIVAL_MS && Math.abs(outer.scrollTop - target) < 2
    );
  }

  #save(): void {
    const { isShown, port } = this.collection;
    const view = windowOf(this.host);
    const entry =
      this.#key !== undefined && isShown && !this.#awaited ? entryName(view) : undefined;
    if (entry === undefined) return;
    this.#isUnsaved = false;
    writeVisit(view, this.#key!, entry, {
      path: view.location.pathname,
      feedKey: this.#feedKey,
      state: this.#restore.read(),
      pageOffset: this.#restore.isPending ? this.#rivalOffset : port.outer?.scrollTop,
    });
  }
}
