/** What the view last wrote to each attribute of each element. */
const written = new WeakMap<Element, Map<string, string>>();

/** Sets an attribute unless the element has a value of its own for it. False removes it. */
export function offerAttribute(
  element: Element,
  name: string,
  value: string | number | false,
): void {
  const values = written.get(element) ?? new Map<string, string>();
  const text = value === false ? undefined : String(value);
  if (text === values.get(name) || hasOwnAttribute(element, name)) return;
  written.set(element, values);
  if (text === undefined) {
    values.delete(name);
    element.removeAttribute(name);
  } else {
    values.set(name, text);
    element.setAttribute(name, text);
  }
}

export function hasOwnAttribute(element: Element, name: string): boolean {
  const value = element.getAttribute(name);
  return value !== null && value !== written.get(element)?.get(name);
}

export function withdrawAttributes(element: Element): void {
  for (const name of written.get(element)?.keys() ?? []) offerAttribute(element, name, false);
}
