import { isElement, isTag, isText } from '../../cells/nodes.js';

export interface Point {
  readonly node: Node;
  readonly offset: number;
}

/** The text of a cell as one line, through shadow roots and slots. `from` and `to` cut it short. */
export function textOfCell(cell: Element, from?: Point, to?: Point): string {
  let text = '';
  let isInside = !from;
  const pass = (node: Node, offset: number): void => {
    if (from?.node === node && from.offset === offset) isInside = true;
    if (to?.node === node && to.offset === offset) isInside = false;
  };

  function visit(node: Node): void {
    if (isText(node)) {
      isInside ||= from?.node === node;
      const part = node.data.slice(
        from?.node === node ? from.offset : 0,
        to?.node === node ? to.offset : undefined,
      );
      if (isInside) text += part.replace(/\s+/g, ' ');
      isInside &&= to?.node !== node;
    }
    if (!isElement(node)) return;
    const style = getComputedStyle(node);
    if (style.display === 'none') return;
    const isCell =
      /^(gridcell|columnheader)$/.test(node.getAttribute('role')!) ||
      style.display === 'table-cell';
    const gap = /^(inline|contents)$/.test(style.display) && node.localName !== 'br' ? '' : ' ';
    const parent = node.shadowRoot ?? node;
    const assigned = isTag(node, 'slot') ? node.assignedNodes() : [];
    if (isInside) text += gap;
    pass(node, 0);
    for (const [index, child] of (assigned.length ? assigned : [...parent.childNodes]).entries()) {
      pass(parent, index);
      visit(child);
    }
    pass(parent, parent.childNodes.length);
    if (isInside) text += isCell ? '\t' : gap;
  }

  visit(cell);
  return text
    .replace(/ *\t */g, '\t')
    .replace(/ +/g, ' ')
    .trim();
}

export function shadowRootsIn(element: Element): ShadowRoot[] {
  const { shadowRoot, children } = element;
  const inner = [...(shadowRoot?.children ?? []), ...children].flatMap(shadowRootsIn);
  return shadowRoot ? [shadowRoot, ...inner] : inner;
}
