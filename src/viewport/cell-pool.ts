import { prepareToMove, restoreStyles } from '../cells/adopt-styles.js';
import {
  isAuthored,
  MADE_BY_VIEW,
  ON_RELEASE,
  SERVED_ELEMENT,
  type CellElement,
  type ServedCellClass,
} from '../cells/cell-contract.js';
import { createCell } from '../cells/cell-types.js';
import { longestRising } from '../model/sequences.js';
import type { CellClass, CellInfo } from '../model/types.js';
import { assignTo, create, hasFocusWithin } from './dom.js';
import { Placement } from './placement.js';

/** An element, with what must last from one of its items to the next. */
export class PooledElement {
  readonly element: CellElement;
  readonly placement: Placement;
  /** The element is rendered wherever this is, and nowhere while it waits. */
  readonly slot = create('slot', { class: 'cells' });
  /** Where it waits between items. Undefined if it is not to be reused. */
  shelf: PooledElement[] | undefined;
  /** The lines drawn after the element, which move with it. */
  separator: HTMLElement | undefined;
  isAuthored = false;
  wasUsed = false;
  /** Its last `configure` failed, so what it holds belongs to an earlier item. */
  isBlanked = false;
  isObserved = false;
  /** Whether it holds a server's row, which its item may come back for. */
  isReserved: (() => boolean) | undefined;
  #style: CSSStyleDeclaration | undefined;

  constructor(element: HTMLElement, shelf?: PooledElement[]) {
    this.element = element;
    this.placement = new Placement(element);
    this.shelf = shelf;
    assignTo(this.slot, [element]);
  }

  /** Unlike a bounding box, the computed size ignores transforms and keeps its fractions. */
  measure(dimension: 'width' | 'height'): number {
    return parseFloat((this.#style ??= getComputedStyle(this.element))[dimension]) || 0;
  }
}

/** Makes and reuses cell elements. One that waits stays connected, but is not rendered. */
export class CellPool {
  readonly #host: HTMLElement;
  readonly #onDiscard: (pooled: PooledElement) => void;
  readonly #shelves = new Map<CellClass, Map<string, PooledElement[]>>();
  readonly #owned = new Set<HTMLElement>();
  /** Given back, and not hidden yet. Most are taken again before that. */
  readonly #returned = new Set<PooledElement>();

  constructor(host: HTMLElement, onDiscard: (pooled: PooledElement) => void) {
    this.#host = host;
    this.#onDiscard = onDiscard;
  }

  get elements(): Iterable<HTMLElement> {
    return this.#owned;
  }

  /** Whether a child of the view is a cell that the view made. */
  owns(node: Node): boolean {
    return this.#owned.has(node as HTMLElement);
  }

  /** A new element is not connected yet: call `attach` once it is configured. */
  take(type: CellClass, info: CellInfo, kind: string): PooledElement {
    if (isAuthored(type)) {
      return Object.assign(new PooledElement(info.data as HTMLElement), { isAuthored: true });
    }
    let byVariant = this.#shelves.get(type);
    if (!byVariant) this.#shelves.set(type, (byVariant = new Map<string, PooledElement[]>()));
    const name = info.variant === undefined ? kind : `${kind} ${info.variant}`;
    let shelf = byVariant.get(name);
    if (!shelf) byVariant.set(name, (shelf = []));
    const servedElement = (): HTMLElement | undefined =>
      (type as ServedCellClass)[SERVED_ELEMENT]?.(info.data);
    const served = servedElement();
    if (served) {
      const isReserved = (): boolean => servedElement() === served;
      return Object.assign(new PooledElement(served, shelf), { isReserved });
    }
    const pooled = shelf.pop();
    if (!pooled) return new PooledElement(createCell(type), shelf);
    if (!this.#returned.delete(pooled)) pooled.element.hidden = false;
    return pooled;
  }

  attach({ element, isAuthored }: PooledElement): void {
    if (isAuthored || this.#owned.has(element)) return;
    this.#owned.add(element);
    const isAbroad = element.ownerDocument !== this.#host.ownerDocument;
    element.setAttribute(MADE_BY_VIEW, '');
    if (isAbroad) prepareToMove(element);
    moveInto(this.#host, element);
    if (isAbroad) restoreStyles(element);
  }

  giveBack(pooled: PooledElement): void {
    if (!pooled.shelf || pooled.isReserved?.()) return this.discard(pooled);
    pooled.shelf.push(pooled);
    this.#returned.add(pooled);
  }

  /** In a rush they are only moved out of sight, which keeps their boxes for the next frame. */
  hideWaiting(isRushing: boolean): void {
    for (const pooled of this.#returned) {
      if (isRushing) {
        pooled.placement.moveAway();
      } else {
        pooled.element.hidden = true;
        pooled.slot.remove();
        this.#returned.delete(pooled);
      }
    }
  }

  discardWaiting(): void {
    for (const byVariant of this.#shelves.values()) {
      for (const shelf of byVariant.values()) {
        for (const pooled of shelf.splice(0)) this.discard(pooled);
      }
    }
    this.#returned.clear();
  }

  discard(pooled: PooledElement): void {
    this.#onDiscard(pooled);
    pooled.slot.remove();
    if (pooled.isAuthored || pooled.isReserved) pooled.placement.clear();
    if (!pooled.isAuthored) pooled.element.remove();
    this.#owned.delete(pooled.element);
    pooled.element[ON_RELEASE]?.();
  }

  /** Moves the cells that it made into this order, and `fixed` ones only where that cannot be helped. */
  sort(
    elements: readonly HTMLElement[],
    fixed: readonly HTMLElement[] = elements.filter(hasFocusWithin),
  ): void {
    const host = this.#host;
    const wanted = elements.filter((element) => this.owns(element));
    const places = new Map([...host.children].map((child, index) => [child, index]));
    const [low, high] = [
      wanted.findIndex((it) => fixed.includes(it)),
      wanted.map((it) => fixed.includes(it)).lastIndexOf(true),
    ];
    const [lowPlace, highPlace] = [low, high].map((index) => places.get(wanted[index])!);
    // An element on the wrong side of a fixed one cannot be among those that stay.
    const fits = (index: number, place: number): boolean =>
      low < 0 ||
      (index < low === place < lowPlace &&
        (highPlace < lowPlace || index > high === place > highPlace));
    const staying = longestRising(
      wanted.map((it, index) => (fits(index, places.get(it)!) ? places.get(it)! : -1)),
    );
    for (let index = wanted.length - 1; index >= 0; index--) {
      if (!staying[index]) moveInto(host, wanted[index], wanted[index + 1]);
    }
  }

  /** Removes the cells that came along when a view was cloned, or written out as HTML. */
  removeCopies(): void {
    // A server's stand-in for an element has no children.
    for (const child of [...(this.#host.children ?? [])]) {
      if (child.hasAttribute(MADE_BY_VIEW) && !this.owns(child)) child.remove();
    }
  }

  /** A framework that empties the view takes its cells along. Returns whether any was missing. */
  reattach(): boolean {
    const missing = [...this.#owned].filter((node) => node.parentNode !== this.#host);
    this.#host.append(...missing);
    return missing.length > 0;
  }
}

/** An element that is on the page already keeps its frames and its focus, where the browser can do that. */
function moveInto(parent: HTMLElement, element: HTMLElement, before: Node | null = null): void {
  if (element.isConnected && parent.isConnected && parent.moveBefore) {
    parent.moveBefore(element, before);
  } else parent.insertBefore(element, before);
}
