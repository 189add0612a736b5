import type { PooledElement } from './cell-pool.js';
import type { Engine } from './engine.js';
import { liveCellOf, type LiveCell } from './live-cell.js';

/** Sizes come rounded to six digits one way and to layout units the other. */
const NOISE = 0.05;

/** Notices when the view or a measured cell changes size. */
export class SizeWatcher {
  /**
   * From a resize notification until the next frame. A size that changes in that time, of an
   * element that anyone observes, makes the browser raise a "ResizeObserver loop" error. So this
   * observer stands down, and the view puts off changing its own size.
   */
  isDelivering = false;
  readonly #engine: Engine;
  readonly #cells = new Set<Element>();
  #others: Element[] = [];
  #observer: ResizeObserver | undefined;
  #frame = 0;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** Starts afresh, with the elements that the view's own geometry depends on. */
  start(others = this.#others): void {
    this.#others = others;
    if (this.isDelivering) return;
    this.#observer?.disconnect();
    const observer = (this.#observer = new ResizeObserver((entries) => this.#onResize(entries)));
    for (const element of others) observer.observe(element);
    for (const element of this.#cells) observer.observe(element, { box: 'border-box' });
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
    this.isDelivering = false;
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  watch({ frame, pooled }: LiveCell): void {
    if (!frame.measuresMain && !frame.measuresCross) return this.unwatch(pooled);
    if (pooled.isObserved) return;
    pooled.isObserved = true;
    this.#cells.add(pooled.element);
    this.#observer?.observe(pooled.element, { box: 'border-box' });
  }

  unwatch(pooled: PooledElement): void {
    if (!pooled.isObserved) return;
    pooled.isObserved = false;
    this.#cells.delete(pooled.element);
    this.#observer?.unobserve(pooled.element);
  }

  #onResize(entries: ResizeObserverEntry[]): void {
    const engine = this.#engine;
    let hasChanged =
      entries.some(({ target }) => !this.#cells.has(target)) && engine.room.measure();
    for (const entry of entries) {
      const cell = liveCellOf(entry.target);
      if (cell?.engine !== engine || !isResized(cell, entry)) continue;
      hasChanged = cell.needsMeasure = true;
    }
    if (!hasChanged) return;
    this.stop();
    this.isDelivering = true;
    this.#frame = requestAnimationFrame(() => {
      this.isDelivering = false;
      this.start();
      engine.invalidate();
    });
    engine.invalidate();
  }
}

function isResized(cell: LiveCell, { borderBoxSize: [size] }: ResizeObserverEntry): boolean {
  if (!cell.engine.port.isShown) return false;
  const { horizontal } = cell.section.viewport.port.axis;
  const main = horizontal ? size.inlineSize : size.blockSize;
  const cross = horizontal ? size.blockSize : size.inlineSize;
  return Math.abs(main - cell.main) > NOISE || Math.abs(cross - cell.cross) > NOISE;
}
