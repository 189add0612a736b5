import { applyKey } from '../../model/checks.js';
import type { Outline, Promised } from './outline.js';
import { isThenable, toNodes, type Recipe } from './recipe.js';

/** So many answers of a `children` function to "can it open?" are kept, so that scrolling repeats few calls. */
const MOST_PROBES = 10_000;

export type LoadStatus = 'loading' | 'failed' | 'loaded';

interface Load {
  readonly data: unknown;
  status: LoadStatus;
  /** Until it is loaded, those of the data that was bound before. */
  nodes: unknown[];
}

export interface ChildSourceDelegate {
  loaded(id: unknown): void;
  failed(id: unknown, error: unknown): void;
  report(error: unknown): void;
}

/** Gives the children of nodes, and keeps those that had to be loaded. */
export class ChildSource {
  readonly #delegate: ChildSourceDelegate;
  #recipe: Recipe;
  #promised: Promised | undefined;
  /** By id, for the data that is bound now, and for that before it. */
  #loads = new Map<unknown, Load>();
  #earlier = new Map<unknown, Load>();
  readonly #probes = new Map<unknown, boolean>();
  /** The function is known to load, so it must not be called just to tell a leaf. */
  #isLazy = false;

  constructor(recipe: Recipe, delegate: ChildSourceDelegate) {
    this.#delegate = delegate;
    this.#recipe = recipe;
  }

  bind({ recipe, promised }: Outline): void {
    this.#recipe = recipe;
    this.#promised = promised;
    this.#isLazy = recipe.isAsync || (!!promised && typeof recipe.children === 'function');
    this.#earlier = this.#loads;
    this.#loads = new Map();
    this.#probes.clear();
  }

  /** No answer counts from now on. */
  stop(): void {
    this.#loads.clear();
  }

  statusOf(id: unknown): LoadStatus | undefined {
    return this.#loads.get(id)?.status;
  }

  /** The next `read` asks again. */
  forget(id: unknown): void {
    const load = this.#loads.get(id);
    if (load) this.#earlier.set(id, load);
    this.#loads.delete(id);
  }

  canOpen(data: unknown, id: unknown): boolean {
    const { hasChildren, children } = this.#recipe;
    try {
      if (hasChildren !== undefined) return !!applyKey(hasChildren, data);
      const load = this.#loads.get(id);
      if (load) return load.status !== 'loaded' || load.nodes.length > 0;
      if (typeof children !== 'function') return mayHoldNodes(applyKey(children, data));
      return this.#probes.get(id) ?? (this.#isLazy || this.#probe(data, id));
    } catch (error) {
      this.#delegate.report(error);
      return true;
    }
  }

  /** The children that there are so far, having started any load. Undefined for a leaf. */
  read(data: unknown, id: unknown): unknown[] | undefined {
    const isTold = this.#recipe.hasChildren !== undefined;
    if (isTold && !this.canOpen(data, id)) return undefined;
    const nodes = this.#loads.get(id)?.nodes ?? this.#ask(data, id);
    if (nodes.length || isTold || (this.statusOf(id) ?? 'loaded') !== 'loaded') return nodes;
    if (this.#isLazy) this.#probes.set(id, false);
    return undefined;
  }

  #probe(data: unknown, id: unknown): boolean {
    if (this.#probes.size >= MOST_PROBES) this.#probes.clear();
    // One that throws looks like a parent, so that opening it shows the failure.
    this.#probes.set(id, true);
    const answer = applyKey(this.#recipe.children, data);
    if (isThenable(answer)) this.#load(data, id, answer);
    else this.#probes.set(id, mayHoldNodes(answer));
    return this.#probes.get(id)!;
  }

  #ask(data: unknown, id: unknown): unknown[] {
    const earlier = this.#earlier.get(id);
    // An app that binds more often than its server answers would never see an answer.
    if (earlier?.status === 'loading' && earlier.data === data) {
      this.#loads.set(id, earlier);
      this.#isLazy = true;
      return earlier.nodes;
    }
    const promised = this.#promised?.data === data ? this.#promised : undefined;
    if (promised) this.#promised = undefined;
    try {
      const answer = promised?.answer ?? applyKey(this.#recipe.children, data);
      return isThenable(answer) ? this.#load(data, id, answer) : toNodes(answer, id);
    } catch (error) {
      const load = this.#begin(data, id);
      queueMicrotask(() => this.#fail(id, load, error));
      return load.nodes;
    }
  }

  #load(data: unknown, id: unknown, answer: PromiseLike<unknown>): unknown[] {
    const load = this.#begin(data, id);
    this.#isLazy = true;
    Promise.resolve(answer)
      .then((value) => toNodes(value, id))
      .then(
        (nodes) => {
          load.nodes = nodes;
          load.status = 'loaded';
          if (this.#loads.get(id) === load) this.#delegate.loaded(id);
        },
        (error: unknown) => this.#fail(id, load, error),
      );
    return load.nodes;
  }

  #begin(data: unknown, id: unknown): Load {
    const load: Load = { data, status: 'loading', nodes: this.#earlier.get(id)?.nodes ?? [] };
    this.#earlier.delete(id);
    this.#loads.set(id, load);
    return load;
  }

  #fail(id: unknown, load: Load, error: unknown): void {
    load.status = 'failed';
    if (this.#loads.get(id) === load) this.#delegate.failed(id, error);
  }
}

/** What is no list counts too, so that opening its node names the mistake. */
function mayHoldNodes(answer: unknown): boolean {
  if (!answer) return false;
  const { length, size } = answer as { length?: number; size?: number };
  return (length ?? size) !== 0;
}
