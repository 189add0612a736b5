import type { Collection } from '../../../core/feature.js';

/** Makes headers tab stops while their sections can be moved, so that the keyboard can reach them. */
export class HeaderStops {
  readonly #collection: Collection;
  /** The elements whose `tabindex` is the view's doing, and not their own. */
  readonly #managed = new Set<Element>();

  constructor(collection: Collection) {
    this.#collection = collection;
  }

  /** Call after `configure`, so that a header can make itself focusable in its own way. */
  update(): void {
    const { host, cells } = this.#collection;
    if (!host.reorderableSections) return this.#clear();
    for (const { kind, element } of cells) {
      if (kind !== 'header' || element.hasAttribute('tabindex') || element.tabIndex >= 0) continue;
      element.tabIndex = 0;
      this.#managed.add(element);
    }
  }

  release(element: Element): void {
    if (this.#managed.delete(element)) element.removeAttribute('tabindex');
  }

  #clear(): void {
    for (const element of this.#managed) this.release(element);
  }
}
