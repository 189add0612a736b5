import type { ComponentType } from 'react';
import { flushSync } from 'react-dom';
import type { CellContext } from '../../index.js';

/** What the component of a `reactCell` gets. */
export interface CellProps<T = unknown, Context extends CellContext = CellContext> {
  data: T;
  /** In a column of a table, it is a `TableCellContext`. */
  context: Context;
}

/** What one cell element shows. Each `configure` makes a new one. */
export interface CellContent extends CellProps {
  readonly element: HTMLElement;
  readonly Component: ComponentType<CellProps>;
  /** New for each item that the element shows, so that no state passes to the next. */
  readonly key: number;
}

const storesByHost = new WeakMap<Node, CellStore>();

/** The React cells of one view. */
export class CellStore {
  readonly #contents = new Map<HTMLElement, CellContent>();
  #listener: ((contents: CellContent[]) => void) | undefined;
  #isScheduled = false;

  /** The store of the nearest view that React rendered, through any shadow roots. */
  static above(node: Node): CellStore | undefined {
    const parent = node instanceof ShadowRoot ? node.host : node.parentNode;
    return parent ? (storesByHost.get(parent) ?? CellStore.above(parent)) : undefined;
  }

  serve(host: HTMLElement): void {
    storesByHost.set(host, this);
  }

  subscribe(listener: (contents: CellContent[]) => void): () => void {
    this.#listener = listener;
    if (this.#contents.size) this.#schedule();
    return () => (this.#listener = undefined);
  }

  show(content: CellContent): void {
    this.#contents.set(content.element, content);
    this.#schedule();
  }

  clear(element: HTMLElement): void {
    if (this.#contents.delete(element)) this.#schedule();
  }

  /**
   * One commit for all the cells of a pass, before the view measures them. It waits for a
   * microtask, because a pass can be forced from inside a React render or effect.
   */
  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      // In a steady order, or React would move the content of a portal, which drops its focus.
      const contents = [...this.#contents.values()].sort((a, b) => a.key - b.key);
      flushSync(() => this.#listener?.(contents));
    });
  }
}
