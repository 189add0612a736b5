import type { Cursor } from './api.js';

export type Side = 'next' | 'previous';

/** How to ask for a page. `event` need not be the side that the page is on. */
export interface Ask {
  readonly page: number;
  readonly event: Side;
  readonly cursor?: Cursor;
}

/** A page that the view asked for, and holds. */
export interface OwnPage extends Ask {
  readonly next?: Cursor;
  readonly previous?: Cursor;
  /** The origins of the sections that it added to. */
  readonly sections: readonly object[];
}

/** Which pages the view loaded itself, and how to get to those around them. */
export class PageBook {
  readonly own = new Map<number, OwnPage>();
  /** The cursors of the outermost pages. */
  readonly #edges: Partial<Record<Side, Cursor>> = {};
  /** The cursors that dropped pages came by, where no neighbour has one for them. */
  readonly #dropped = new Map<number, Ask>();
  /** On each side, the farthest page that was dropped, and whether there were more beyond it. */
  readonly beyond: Partial<Record<Side, { page: number; hasMore: boolean }>> = {};
  #usesCursors = false;

  /** Whether a page has been here before. */
  wasDropped(side: Side, page: number): boolean {
    const farthest = this.beyond[side]?.page ?? NaN;
    return side === 'next' ? page <= farthest : page >= farthest;
  }

  /** `isHeard` tells whether anything answers the requests of that side. */
  ask(side: Side, page: number, isHeard: boolean): Ask {
    const cursor = this.#edges[side] ?? undefined;
    const isDirect = isHeard && (cursor !== undefined || !this.#usesCursors);
    if (isDirect || !this.wasDropped(side, page)) return { page, event: side, cursor };
    return this.#dropped.get(page) ?? { page, event: 'next' };
  }

  /** `sides` are those on which the page is now the outermost. */
  add(page: OwnPage, sides: readonly Side[]): void {
    this.own.set(page.page, page);
    this.#dropped.delete(page.page);
    this.#usesCursors ||= page.next !== undefined || page.previous !== undefined;
    for (const side of sides) this.#edges[side] = page[side];
  }

  drop(side: Side, page: number, hasMore: boolean, isHeard: boolean): void {
    const { event, cursor } = this.own.get(page) ?? {};
    this.own.delete(page);
    if (!this.wasDropped(side, page)) this.beyond[side] = { page, hasMore };
    this.#edges[side] = this.own.get(side === 'next' ? page - 1 : page + 1)?.[side];
    const hasWayBack = isHeard && (this.#edges[side] ?? undefined) !== undefined;
    if (event && cursor !== undefined && !hasWayBack) {
      this.#dropped.set(page, { page, event, cursor });
    }
  }
}
