import { STARTS_AFRESH } from '../cells/cell-contract.js';
import { isTag } from '../cells/nodes.js';
import { flatParent } from '../viewport/dom.js';
import type { LiveCell } from '../viewport/types.js';
import { Controller } from './controller.js';
import { elementsOf } from './event-origin.js';
import type { Internals } from './internals.js';

/** These hold a document, a stream or a picture that stays until another has loaded. */
const NEVER_REUSED = /^(video|audio|iframe|embed|object|image)$/;
/** What the user does that can change a cell in ways that its data does not say. */
const USES = ['click', 'input', 'change', 'keydown', 'pointerup', 'drop'] as const;
/** The same, for events that neither bubble nor leave a shadow root. */
const INNER_USES = ['scroll', 'toggle'];

/**
 * Keeps one item's leftovers from showing on the next. Nobody can know all the state in someone
 * else's element, so a cell that has been used is replaced, and only untouched ones are recycled.
 */
export class ReuseController extends Controller<Internals> {
  /** After the animation, which may keep an element to fade it out. */
  readonly phase = 'display';
  readonly #spent = new WeakSet<Element>();
  /** The shadow roots in each cell that are listened to. */
  readonly #roots = new WeakMap<Element, Set<ShadowRoot>>();
  readonly #seen = new WeakSet<LiveCell>();
  #fresh: [cell: LiveCell, isReused: boolean][] = [];

  hostConnected(): void {
    for (const name of [...USES, 'scroll', 'toggle'] as const) {
      this.listeners.on(this.host, name, this.#onUse, { capture: true });
    }
    this.#forEachRoot((root, name) => root.addEventListener(name, this.#onUse, true));
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#forEachRoot((root, name) => root.removeEventListener(name, this.#onUse, true));
  }

  cellPlaced(cell: LiveCell): void {
    if (this.#seen.has(cell) || isExempt(cell)) return;
    this.#seen.add(cell);
    this.#fresh.push([cell, cell.pooled.wasUsed]);
  }

  keepsElement(cell: LiveCell): true | undefined {
    if (!this.#spent.has(cell.element) || isExempt(cell)) return undefined;
    this.collection.discard(cell.pooled);
    return true;
  }

  /** The cells have rendered by now. */
  passEnded(): void {
    for (const [{ element, isReleased }, isReused] of this.#fresh.splice(0)) {
      if (!isReleased) this.#inspect(element, element, isReused);
    }
  }

  #inspect(cell: Element, element: Element, isReused: boolean): void {
    const { localName, shadowRoot } = element;
    if (NEVER_REUSED.test(localName)) this.#spent.add(cell);
    if (isReused && localName === 'img') dropOldPicture(element as HTMLImageElement);
    if (shadowRoot) this.#listenIn(cell, shadowRoot);
    for (const parent of shadowRoot ? [element, shadowRoot] : [element]) {
      for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
        this.#inspect(cell, child, isReused);
      }
    }
  }

  #listenIn(cell: Element, root: ShadowRoot): void {
    const roots = this.#roots.get(cell) ?? new Set();
    if (roots.has(root)) return;
    for (const old of roots) if (!old.isConnected) roots.delete(old);
    this.#roots.set(cell, roots.add(root));
    for (const name of INNER_USES) root.addEventListener(name, this.#onUse, true);
  }

  #forEachRoot(visit: (root: ShadowRoot, name: string) => void): void {
    for (const cell of this.collection.pool.elements) {
      for (const root of this.#roots.get(cell) ?? []) {
        for (const name of INNER_USES) visit(root, name);
      }
    }
  }

  readonly #onUse = (event: Event): void => {
    const [origin] = elementsOf(event);
    let cell: Element | undefined = origin;
    while (cell && cell.parentNode !== this.host) cell = cell.parentElement ?? flatParent(cell);
    // Keys that only move the focus from cell to cell leave nothing behind.
    const { key = '' } = event as KeyboardEvent;
    if (cell && !(cell === origin && /^(Arrow|Page|Home|End|Tab|Shift)/.test(key))) {
      this.#spent.add(cell);
    }
  };
}

/** An authored child has one item only, and a framework's row is made anew for each. */
function isExempt({ pooled, type }: LiveCell): boolean {
  return pooled.isAuthored || (!!type && STARTS_AFRESH in type);
}

/** An image goes on showing its last picture until the next has loaded, unless it has none between. */
function dropOldPicture(image: HTMLImageElement): void {
  if (image.complete) return;
  const { parentElement } = image;
  const sources = isTag(parentElement, 'picture') ? [...parentElement.children] : [image];
  const removed = sources.flatMap((source) =>
    [...source.attributes]
      .filter(({ name }) => name === 'src' || name === 'srcset')
      .map((attribute) => [source, source.removeAttributeNode(attribute)] as const),
  );
  // The browser looks at an image's attributes in a microtask.
  queueMicrotask(() => {
    for (const [source, { name, value }] of removed) {
      if (!source.hasAttribute(name)) source.setAttribute(name, value);
    }
  });
}
