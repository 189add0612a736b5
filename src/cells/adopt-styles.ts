import type { CSSResultOrNative, ReactiveElement } from '@lit/reactive-element';

/** A constructed style sheet belongs to one document, so every other needs a copy. */
const copies = new WeakMap<Document, WeakMap<CSSStyleSheet, CSSStyleSheet>>();

/** A sheet with these styles that can be adopted in a document. */
export function sheetIn(owner: Document, style: CSSResultOrNative): CSSStyleSheet | undefined {
  const original = 'cssRules' in style ? style : style.styleSheet!;
  if (owner === document) return original;
  if (!owner.defaultView) return undefined;
  const sheets = copies.get(owner) ?? new WeakMap<CSSStyleSheet, CSSStyleSheet>();
  copies.set(owner, sheets);
  if (!sheets.has(original)) {
    const copy = new owner.defaultView.CSSStyleSheet();
    copy.replaceSync(
      'cssText' in style
        ? style.cssText
        : Array.from(original.cssRules, (rule) => rule.cssText).join(''),
    );
    sheets.set(original, copy);
  }
  return sheets.get(original);
}

interface LitLike extends HTMLElement {
  renderRoot?: Node;
  createRenderRoot?(): Node;
}

/**
 * Call before a Lit element first enters another document. Lit would hand it the sheets of this
 * one there, which throws.
 */
export function prepareToMove(element: LitLike): void {
  if (element.createRenderRoot) element.renderRoot ??= element.createRenderRoot();
}

/** Gives a Lit element its `static styles` again, which it loses on moving to another document. */
export function restoreStyles(element: HTMLElement): void {
  const { shadowRoot, ownerDocument } = element;
  const { elementStyles } = element.constructor as { elementStyles?: CSSResultOrNative[] };
  if (!shadowRoot || !elementStyles?.length) return;
  shadowRoot.adoptedStyleSheets = elementStyles.flatMap(
    (style) => sheetIn(ownerDocument, style) ?? [],
  );
}

/** Makes the render root of a Lit element that may be in another document already. */
export function createRootAnywhere(
  element: ReactiveElement,
  createRoot: () => HTMLElement | DocumentFragment,
): HTMLElement | DocumentFragment {
  try {
    return createRoot();
  } catch (error) {
    if (element.ownerDocument === document || !element.shadowRoot) throw error;
    restoreStyles(element);
    return element.shadowRoot;
  }
}
