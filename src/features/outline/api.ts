import type { AnyCell, CellOptions, ItemDetail, Key } from '../../model/types.js';

type Nodes<T> = (Iterable<T> & object) | null | undefined;

/** @uses b.outline */
export interface OutlineOptions<T> extends CellOptions<T> {
  /** The property that holds a node's children, or a function that gives them or a promise of them. */
  children: Extract<Key<T>, PropertyKey> | ((data: T) => Nodes<T> | PromiseLike<Nodes<T>>);
  /** The property or function that tells whether a node can open, without loading its children. */
  hasChildren?: Key<T>;
  /** What is open until it is toggled: every node, those with these ids, or those that a function picks. */
  expanded?: boolean | (Iterable<unknown> & object) | ((data: T) => unknown);
}

export interface ToggleDetail<T = unknown> extends ItemDetail<T> {
  expanded: boolean;
}

/**
 * @event {CustomEvent<ToggleDetail>} ss-toggle - A node of an outline was opened or closed.
 * @csspart node-status - Lies over the end of a node whose children are loading, or failed to.
 */
export interface OutlineApi {
  /** Opens or closes the first node with this id. With `expanded`, the node need not be showing yet. */
  toggleItem(id: unknown, expanded?: boolean): void;
}

declare module '../../core/api.js' {
  interface CollectionController extends OutlineApi {}

  interface Labels {
    /** Shown on a node whose children could not be loaded. */
    childrenError: string;
    /** On the button beside that. */
    childrenRetry: string;
    /** Spoken after it. */
    childrenRetryHint: string;
  }
}

declare module '../../core/events.js' {
  interface CollectionEventMap {
    'ss-toggle': CustomEvent<ToggleDetail>;
  }
}

declare module '../../model/types.js' {
  interface CellContext {
    /** In an outline, how many nodes are above this one: 0 for a root. */
    readonly depth?: number;
    /** In an outline, whether the node is open. Undefined for one that cannot open. */
    readonly expanded?: boolean;
  }
}

declare module '../../model/builder-types.js' {
  interface Builder {
    /** Fills a section with a tree whose nodes open and close. */
    outline<T, C extends AnyCell>(
      roots: Iterable<T> & object,
      cell: (C | { choose: (data: T) => C }) & NoInfer<Takes<C, T>>,
      options: OutlineOptions<NoInfer<T>>,
    ): void;
  }
}
