/** False leaves an attribute out. */
export type Attributes = Record<string, string | number | false>;

/** Writes attributes to elements that may have values of their own for them, which then stay. */
export class OwnedAttributes {
  readonly #written = new WeakMap<Element, Map<string, string>>();

  /** Sets these, and takes back any other that was written before. */
  replace(element: Element, attributes: Attributes): void {
    for (const name of this.#written.get(element)?.keys() ?? []) {
      if (!(name in attributes)) this.offer(element, name, false);
    }
    for (const name in attributes) this.offer(element, name, attributes[name]);
  }

  offer(element: Element, name: string, value: Attributes[string]): void {
    const values = this.#written.get(element) ?? new Map<string, string>();
    const text = value === false ? undefined : String(value);
    if (text === values.get(name) || this.isElementsOwn(element, name)) return;
    this.#written.set(element, values);
    if (text === undefined) {
      values.delete(name);
      element.removeAttribute(name);
    } else {
      values.set(name, text);
      element.setAttribute(name, text);
    }
  }

  isElementsOwn(element: Element, name: string): boolean {
    const value = element.getAttribute(name);
    return value !== null && value !== this.#written.get(element)?.get(name);
  }
}
