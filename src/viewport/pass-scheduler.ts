import { windowOf } from './dom.js';

/** Lit renders in a microtask, and each level of elements inside a cell takes a few more. */
const MICROTASKS_FOR_CELLS = 8;
/** Code that changes the model on every render is given a frame between tries, not a hung page. */
const MOST_ROUNDS = 60;

export interface PassSteps {
  /** Returns whether any cell is to be measured. */
  render(): boolean;
  /** Returns whether a size changed. */
  measure(): boolean;
  finish(): void;
  /** Cells finished rendering after they were measured. */
  remeasure(): void;
}

/** Batches changes into passes. A pass runs in microtasks, so it always ends before the next paint. */
export class PassScheduler {
  isDirty = false;
  /** False while the only news is a scroll or a model, which may leave every frame as it is. */
  needsPlan = false;
  readonly #steps: PassSteps;
  readonly #renderingCells = new Set<Promise<unknown>>();
  #pass: Promise<void> | undefined;
  readonly #node: Node;
  #cancelFrame: (() => void) | undefined;

  /** Frames are those of the window that `node` is in. */
  constructor(node: Node, steps: PassSteps) {
    this.#node = node;
    this.#steps = steps;
  }

  invalidate(): void {
    this.needsPlan = true;
    this.request();
  }

  request(): void {
    this.isDirty = true;
    this.#pass ??= this.#run();
  }

  invalidateNextFrame(): void {
    if (this.#cancelFrame) return;
    const view = windowOf(this.#node);
    const frame = view.requestAnimationFrame(() => {
      this.#cancelFrame = undefined;
      this.invalidate();
    });
    this.#cancelFrame = () => view.cancelAnimationFrame(frame);
  }

  cancelNextFrame(): void {
    this.#cancelFrame?.();
    this.#cancelFrame = undefined;
  }

  awaitCell(rendered: Promise<unknown>, onError: (error: unknown) => void): void {
    const cells = this.#renderingCells;
    if (cells.has(rendered)) return;
    cells.add(rendered);
    rendered.then(
      () => cells.delete(rendered),
      (error) => cells.delete(rendered) && onError(error),
    );
  }

  async whenSettled(): Promise<void> {
    while (this.#pass) {
      await this.#pass;
      if (!this.#renderingCells.size) continue;
      await Promise.allSettled(this.#renderingCells);
      this.#steps.remeasure();
    }
  }

  async #run(): Promise<void> {
    const steps = this.#steps;
    await Promise.resolve();
    try {
      for (let round = 1; this.isDirty && round <= MOST_ROUNDS; round++) {
        this.isDirty = false;
        const needsMeasuring = steps.render();
        if (needsMeasuring || this.#renderingCells.size) {
          for (let i = 0; i < MICROTASKS_FOR_CELLS; i++) await Promise.resolve();
        }
        if (needsMeasuring && steps.measure()) this.invalidate();
        if (!this.isDirty || round === MOST_ROUNDS) steps.finish();
      }
      if (this.isDirty) this.invalidateNextFrame();
    } finally {
      this.#pass = undefined;
    }
  }
}
