import type { CellContext } from '../../model/types.js';
import { isFadingOut } from '../../viewport/dom.js';

/** What one cell element shows. `Render` is whatever the framework makes content with. */
export interface Row<Render> {
  /** New for each item that an element shows, so that no state passes to the next. */
  readonly key: number;
  readonly data: unknown;
  readonly context: CellContext;
  readonly render: Render;
}

export interface PlacedRow<Render> extends Row<Render> {
  readonly element: HTMLElement;
}

/** All that a framework is to render. */
export interface Rows<Render> {
  /** What is still in each element that the framework wrote itself, as it would on a server. */
  readonly served: readonly (Row<Render> | undefined)[];
  /** The rows to render into elements of the view's. */
  readonly placed: readonly PlacedRow<Render>[];
}

/** Rows are asked for by the framework's own `update`, by a `pass` of the view, or `now`, with no microtask to spare. */
export type Occasion = 'update' | 'pass' | 'now';

/** Collects the rows of a pass, for a framework to render in one go before the view measures them. */
export class RowStore<Render> {
  readonly #rows = new Map<HTMLElement, PlacedRow<Render>>();
  /** Their items have left, but they may be fading out. */
  readonly #ended = new Set<HTMLElement>();
  /** The served rows that no cell has taken yet. Each one's key is its index. */
  #unclaimed: (Row<Render> | undefined)[] = [];
  #servedElements: readonly HTMLElement[] = [];
  #servedCount = 0;
  #lastKey = -1;
  #listener: ((rows: Rows<Render>, occasion: Occasion) => void) | undefined;
  #hasNews = false;

  get isEmpty(): boolean {
    return !this.#rows.size;
  }

  protected get hasNews(): boolean {
    return this.#hasNews;
  }

  get rows(): Rows<Render> {
    const served = [...this.#unclaimed];
    const placed: PlacedRow<Render>[] = [];
    for (const row of this.#rows.values()) {
      if (row.key < this.#servedCount) served[row.key] = row;
      else placed.push(row);
    }
    // In a steady order, or a framework would move a row's content, which drops its focus.
    return { served, placed: placed.sort((a, b) => a.key - b.key) };
  }

  subscribe(listener: (rows: Rows<Render>, occasion: Occasion) => void): () => void {
    this.#listener = listener;
    if (this.#rows.size) this.#schedule();
    return () => (this.#listener = undefined);
  }

  /** Adds a row for the framework's first render. */
  serve(data: unknown, context: CellContext, render: Render): void {
    this.#unclaimed.push({ key: ++this.#lastKey, data, context, render });
    this.#servedCount++;
  }

  setServedElements(elements: readonly HTMLElement[]): void {
    this.#servedElements = elements;
  }

  /** The element of a served row that still waits for its cell. */
  servedElementOf(data: unknown): HTMLElement | undefined {
    return this.#servedElements[this.#unclaimed.findIndex((row) => row && row.data === data)];
  }

  dropUnclaimed(): void {
    if (this.#unclaimed.some(Boolean)) this.#schedule();
    this.#unclaimed = this.#unclaimed.map(() => undefined);
    this.#servedElements = [];
  }

  show(element: HTMLElement, data: unknown, context: CellContext, render: Render): void {
    const isNewItem = this.#ended.delete(element) || !this.#rows.has(element);
    const key = isNewItem ? this.#keyForNewItem(element) : this.#rows.get(element)!.key;
    this.#rows.set(element, { key, element, data, context, render });
    this.#schedule();
  }

  end(element: HTMLElement): void {
    const row = this.#rows.get(element);
    if (!row) return;
    // The first plans rest on estimates, and may let go of a row that turns out to be on screen.
    if (this.#servedElements[row.key] === element) {
      this.#unclaimed[row.key] = row;
      this.#rows.delete(element);
    } else this.#ended.add(element);
    this.#schedule();
  }

  /** Renders the rows again with something new, but for those whose items have left. */
  rerender(renderOf: (row: Row<Render>) => Render): void {
    for (const [element, row] of this.#rows) {
      const render = this.#ended.has(element) ? row.render : renderOf(row);
      if (render === row.render) continue;
      this.#rows.set(element, { ...row, render });
      this.#schedule();
    }
  }

  /** Whether a row's item is still there, with that data. */
  isCurrent({ key, data }: Row<Render>): boolean {
    const rows = [...this.#rows.values()].filter(({ element }) => !this.#ended.has(element));
    return [...rows, ...this.#unclaimed].some((row) => row?.key === key && row.data === data);
  }

  publish(occasion: Occasion): void {
    if (!this.#hasNews) return;
    this.#hasNews = false;
    for (const element of this.#ended) {
      if (isFadingOut(element)) continue;
      this.#ended.delete(element);
      this.#rows.delete(element);
    }
    this.#listener?.(this.rows, occasion);
  }

  #keyForNewItem(element: HTMLElement): number {
    const index = this.#servedElements.indexOf(element);
    if (!this.#unclaimed[index]) return ++this.#lastKey;
    this.#unclaimed[index] = undefined;
    return index;
  }

  /** It waits for a microtask, because a pass can be forced from inside a framework's render. */
  #schedule(): void {
    if (!this.#hasNews) queueMicrotask(() => this.publish('pass'));
    this.#hasNews = true;
  }
}
