import type { Viewport } from '../../viewport/types.js';
import type { Pager } from './pager.js';
import type { Pagers } from './pagers.js';

export interface CarouselPart {
  update?(): void;
  stop(): void;
}

/** Keeps one part for each carousel that has a viewport, for as long as it has that one. */
export class PerCarousel<Part extends CarouselPart> {
  readonly #pagers: Pagers;
  readonly #create: (pager: Pager, viewport: Viewport) => Part;
  readonly #wants: (pager: Pager) => boolean;
  readonly #parts = new Map<Pager, [Viewport, Part]>();

  constructor(
    pagers: Pagers,
    create: (pager: Pager, viewport: Viewport) => Part,
    wants: (pager: Pager) => boolean = () => true,
  ) {
    this.#pagers = pagers;
    this.#create = create;
    this.#wants = wants;
  }

  get(pager: Pager): Part | undefined {
    return this.#parts.get(pager)?.[1];
  }

  /** Parts listen to their window, and the view may come back in another. */
  clear(): void {
    for (const [, part] of this.#parts.values()) part.stop();
    this.#parts.clear();
  }

  /** Call at the end of each pass. */
  update(): void {
    const isLive = (pager: Pager): boolean =>
      pager.isCarousel && !!pager.viewport?.screen.dom.root.isConnected && this.#wants(pager);
    for (const [pager, [viewport, part]] of this.#parts) {
      if (isLive(pager) && pager.viewport === viewport) continue;
      this.#parts.delete(pager);
      part.stop();
    }
    for (const pager of this.#pagers.all.filter(isLive)) {
      const viewport = pager.viewport!;
      if (!this.#parts.has(pager)) {
        this.#parts.set(pager, [viewport, this.#create(pager, viewport)]);
      }
      this.get(pager)!.update?.();
    }
  }
}
