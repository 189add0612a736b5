// Each window has classes of its own, so `instanceof` fails for what an iframe made.

export function isElement(value: unknown): value is Element {
  return (value as Node | undefined)?.nodeType === Node.ELEMENT_NODE;
}

export function isText(value: unknown): value is Text {
  return (value as Node | undefined)?.nodeType === Node.TEXT_NODE;
}

export function isTag<Tag extends keyof HTMLElementTagNameMap>(
  value: unknown,
  tag: Tag,
): value is HTMLElementTagNameMap[Tag] {
  return isElement(value) && value.localName === tag;
}

export function isSvg(element: Element): boolean {
  return element.namespaceURI === 'http://www.w3.org/2000/svg';
}
