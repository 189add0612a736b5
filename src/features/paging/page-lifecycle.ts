import { ItemHandle } from '../../model/item-handle.js';
import type { Section } from '../../model/section.js';
import type { IndexPath } from '../../model/types.js';
import type { PageDetail } from './api.js';

interface Page {
  readonly handle: ItemHandle;
  /** Where it was last found. */
  index: number;
}

/**
 * The order of one carousel's page events. Pages are followed by identity, so data that shifts
 * under a page fires nothing, and each did-appear is matched by one did-disappear.
 */
export class PageLifecycle {
  readonly #emit: (name: string, detail: PageDetail) => void;
  /** The page that had did-appear and awaits did-disappear. */
  #appeared: Page | undefined;
  /** The page that the carousel is on or is heading for. */
  #aimed: Page | undefined;

  constructor(emit: (name: string, detail: PageDetail) => void) {
    this.#emit = emit;
  }

  /** `target` is undefined when there is no page any more. */
  update(
    sections: readonly Section[],
    target: IndexPath | undefined,
    indexOf: (path: IndexPath) => number,
    hasSettled: boolean,
  ): void {
    const isTarget = (page: Page | undefined): boolean => {
      const path = page?.handle.find(sections);
      if (!page || !path) return false;
      page.index = indexOf(path);
      return path.section === target?.section && path.item === target.item;
    };
    const appeared = this.#appeared;
    const aimed = this.#aimed;
    const returns = isTarget(appeared);
    if (!isTarget(aimed) && (aimed ?? target)) {
      const next = target && { handle: new ItemHandle(sections, target), index: indexOf(target) };
      this.#aimed = returns ? appeared : next;
      if (aimed === appeared) this.#fire('will-disappear', appeared);
      this.#fire('will-appear', this.#aimed);
    }
    if ((hasSettled || !target) && this.#aimed !== appeared) {
      this.#appeared = this.#aimed;
      this.#fire('did-disappear', appeared);
      this.#fire('did-appear', this.#appeared);
    }
  }

  #fire(name: string, page: Page | undefined): void {
    if (!page) return;
    const { handle, index } = page;
    this.#emit(`ss-page-${name}`, { index, section: handle.last.section, data: handle.data });
  }
}
