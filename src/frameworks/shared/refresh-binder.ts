import { engineOf } from '../../core/engine-of.js';
import type { SSCollectionView } from '../../core/index.js';
import type { RefreshHandler } from '../../features/refresh/index.js';

/** Gives an `onRefresh` prop to the element's method of that name, which it must not replace. */
export class RefreshBinder {
  #handler: unknown;
  #remove: (() => void) | undefined;

  update(view: HTMLElement, handler: unknown): void {
    const hadHandler = !!this.#handler;
    this.#handler = handler;
    if (hadHandler === !!handler) return;
    this.#remove?.();
    this.#remove = undefined;
    if (!handler) return;
    // An inline function is new in every render, and the newest is the one to call.
    const callNewest: RefreshHandler = (request) => (this.#handler as RefreshHandler)(request);
    try {
      this.#remove = (view as SSCollectionView).onRefresh(callNewest);
    } catch (error) {
      engineOf(view).report(error, 'load');
    }
  }
}
