import { longestRising } from '../model/sequences.js';

/** Keeps the last children of an element in a given order, and moves as few as it can. */
export class ChildOrder {
  readonly #parent: Element;
  #children: readonly Element[] = [];

  constructor(parent: Element) {
    this.#parent = parent;
  }

  /** Adds the children that are missing, and leaves the order for `set` to put right. */
  include(children: readonly Element[]): void {
    for (const child of children) {
      if (child.parentNode === this.#parent) continue;
      this.#parent.append(child);
      this.#children = [...this.#children.filter((other) => other !== child), child];
    }
  }

  /** Returns the children that were added or moved. */
  set(children: readonly Element[]): Element[] {
    const parent = this.#parent;
    const previous = this.#children;
    if (!previous.length && !children.length) return [];
    const isKept = (child: Element, i: number): boolean =>
      child === previous[i] && child.parentNode === parent;
    if (previous.length === children.length && children.every(isKept)) return [];
    this.#children = children;

    // A child may have been taken by another parent since.
    const unclaimed = new Map<Element, number>();
    previous.forEach((child, i) => child.parentNode === parent && unclaimed.set(child, i));
    const staying = longestRising(children.map((child) => unclaimed.get(child) ?? -1));
    const moved: Element[] = [];
    for (let i = children.length - 1; i >= 0; i--) {
      unclaimed.delete(children[i]);
      if (!staying[i]) moved.push(parent.insertBefore(children[i], children[i + 1] ?? null));
    }
    for (const child of unclaimed.keys()) child.remove();
    return moved;
  }
}
