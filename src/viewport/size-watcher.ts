import { HAS_NO_LAYOUT } from '../cells/no-layout.js';
import type { PooledElement } from './cell-pool.js';
import { windowOf } from './dom.js';

export interface SizeDelegate {
  /** Each returns whether a size is not what the view has taken it to be. */
  roomResized(): boolean;
  cellResized(entry: ResizeObserverEntry): boolean;
  invalidate(): void;
}

/** Notices when the view or a measured cell changes size. */
export class SizeWatcher {
  /**
   * From a resize notification until the next frame. A size that changes in that time, of an
   * element that anyone observes, makes the browser raise a "ResizeObserver loop" error. So this
   * observer stands down, and the view puts off changing its own size.
   */
  isDelivering = false;
  readonly #delegate: SizeDelegate;
  readonly #cells = new Set<Element>();
  #others: Element[] = [];
  #observer: ResizeObserver | undefined;
  #frame = 0;
  /** The view's, as of the last `start`. Another window's frames may have stopped. */
  #window: (Window & typeof globalThis) | undefined;

  constructor(delegate: SizeDelegate) {
    this.#delegate = delegate;
  }

  /** Starts afresh, with the elements that the view's own geometry depends on. */
  start(others = this.#others): void {
    this.#others = others;
    if (this.isDelivering || HAS_NO_LAYOUT) return;
    this.#observer?.disconnect();
    this.#window = windowOf(others[0]);
    const observer = (this.#observer = new this.#window.ResizeObserver((entries) =>
      this.#onResize(entries),
    ));
    for (const element of others) observer.observe(element);
    for (const element of this.#cells) observer.observe(element, { box: 'border-box' });
  }

  stop(): void {
    this.#window?.cancelAnimationFrame(this.#frame);
    this.isDelivering = false;
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  watch(pooled: PooledElement, isMeasured: boolean): void {
    if (isMeasured === pooled.isObserved || HAS_NO_LAYOUT) return;
    const { element } = pooled;
    pooled.isObserved = isMeasured;
    if (isMeasured) {
      this.#cells.add(element);
      this.#observer?.observe(element, { box: 'border-box' });
    } else {
      this.#cells.delete(element);
      this.#observer?.unobserve(element);
    }
  }

  #onResize(entries: ResizeObserverEntry[]): void {
    const delegate = this.#delegate;
    let hasChanged =
      entries.some(({ target }) => !this.#cells.has(target)) && delegate.roomResized();
    for (const entry of entries) hasChanged = delegate.cellResized(entry) || hasChanged;
    if (!hasChanged) return;
    this.stop();
    this.isDelivering = true;
    this.#frame = this.#window!.requestAnimationFrame(() => {
      this.isDelivering = false;
      this.start();
      delegate.invalidate();
    });
    delegate.invalidate();
  }
}
