const MARK = 'data-ss-authored';
const PLACEMENT = ['top', 'bottom', 'left', 'right', 'width', 'height', 'minHeight'] as const;
/** All that a view may write on an item. */
const WRITTEN = /^(role|tabindex|inert|selected|highlighted|dragging|aria-.*)$/;

/**
 * Notes on a child what its author gave it. A clone of the view, or of the child, copies what the
 * view writes too, and could not otherwise tell the two apart.
 */
export function markAuthored(element: HTMLElement): void {
  if (element.hasAttribute(MARK)) return;
  const own = element.getAttributeNames().filter((name) => WRITTEN.test(name));
  const lengths = PLACEMENT.map((name) => element.style[name]);
  element.setAttribute(MARK, [own.join(' '), ...lengths].join(';'));
}

export function unmarkAuthored(element: Element): void {
  element.removeAttribute(MARK);
}

/** Takes off a copy whatever a view wrote on the original. */
export function cleanCopy(element: HTMLElement): void {
  const [own, ...lengths] = element.getAttribute(MARK)?.split(';') ?? [];
  if (own === undefined) return;
  for (const name of element.getAttributeNames()) {
    if (WRITTEN.test(name) && !own.split(' ').includes(name)) element.removeAttribute(name);
  }
  PLACEMENT.forEach((name, index) => (element.style[name] = lengths[index] ?? ''));
  unmarkAuthored(element);
}
