import { HAS_NO_LAYOUT } from '../cells/no-layout.js';
import { isElement } from '../cells/nodes.js';

/** An element of the shadow tree, added to `parent` if there is one. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  parent?: Element,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  parent?.append(element);
  return element;
}

/** Writes only a change, since even an equal value costs a style pass. False removes it. */
export function setAttribute(element: Element, name: string, value: string | number | false): void {
  if (value === false) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

export function assignTo(slot: HTMLSlotElement, elements: readonly Element[]): void {
  if (!HAS_NO_LAYOUT) slot.assign(...elements);
}

/** The window that a node is in now, which may be an iframe's or a popup's. */
export function windowOf(node: Node): Window & typeof globalThis {
  return node.ownerDocument?.defaultView ?? window;
}

/** The parent as rendered, through slots and shadow roots. */
export function flatParent(element: Element): Element | undefined {
  const parent = element.assignedSlot ?? element.parentNode;
  return isElement(parent) ? parent : (parent as ShadowRoot | null)?.host;
}

/** Whether an element is, or is inside, the cell of a deleted item that is still on screen. */
export function isFadingOut(element: Element): boolean {
  const parent = flatParent(element);
  return !!parent && (parent.matches('.frame > .leaving[inert]') || isFadingOut(parent));
}

/** How much transforms and zoom enlarge an element. */
export function scaleOf(element: HTMLElement, { width } = element.getBoundingClientRect()): number {
  return Math.abs(width - element.offsetWidth) < 1 ? 1 : width / element.offsetWidth;
}

export function hasFocusWithin(element: Element): boolean {
  return element.contains((element.getRootNode() as Document).activeElement ?? null);
}

export function prefersReducedMotion(): boolean {
  return HAS_NO_LAYOUT || matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** A set of event listeners that end together. They are passive unless told otherwise. */
export class Listeners {
  #controller: AbortController | undefined;

  on<Name extends keyof EventMap>(
    target: EventTarget,
    name: Name,
    listener: (event: EventMap[Name]) => void,
    options?: AddEventListenerOptions,
  ): void {
    const { signal } = (this.#controller ??= new window.AbortController());
    target.addEventListener(name, listener as EventListener, { passive: true, signal, ...options });
  }

  clear(): void {
    this.#controller?.abort();
    this.#controller = undefined;
  }
}

type EventMap = HTMLElementEventMap & DocumentEventMap;

/** For a listener that may call `preventDefault`. */
export const ACTIVE: AddEventListenerOptions = { passive: false };
