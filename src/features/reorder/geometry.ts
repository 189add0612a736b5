import type { SectionBox } from '../../layout/section-box.js';
import type { Frame, LayoutEnvironment } from '../../layout/types.js';
import { flatParent } from '../../viewport/dom.js';

/** In the coordinates of the window. */
export interface Point {
  x: number;
  y: number;
}

export function pointOf({ clientX, clientY }: MouseEvent | Touch): Point {
  return { x: clientX, y: clientY };
}

export function nearest<T>(
  candidates: readonly T[],
  cost: (candidate: T) => number,
): T | undefined {
  return candidates.length
    ? candidates.reduce((best, next) => (cost(next) < cost(best) ? next : best))
    : undefined;
}

export function isMasonry(box: SectionBox, env: LayoutEnvironment): boolean {
  return !!box.options.masonry && !env.paging && !env.fitsCross;
}

/** Whether an item shares its line with others, or has room to. */
export function isInRow(
  frame: Frame,
  others: readonly Frame[],
  box: SectionBox,
  env: LayoutEnvironment,
): boolean {
  if (isMasonry(box, env)) return false;
  const { inset } = box;
  const room = env.viewport[env.axis.cross] - inset.crossBefore - inset.crossAfter;
  return (
    (!env.fitsCross && frame.crossSize * 2 <= room + 1) ||
    others.some(
      ({ item, start, cross }) => item >= 0 && start === frame.start && cross !== frame.cross,
    )
  );
}

/** Whether the gap before or after an item is beside it. In a mosaic that depends on the neighbour there. */
export function isSideBySide(
  frame: Frame,
  isAfter: boolean,
  others: readonly Frame[],
  box: SectionBox,
  env: LayoutEnvironment,
): boolean {
  if (!box.options.group) return isInRow(frame, others, box, env);
  const neighbourAt = (step: number): Frame | undefined =>
    others.find(({ item }) => item >= 0 && item === frame.item + step);
  const step = isAfter ? 1 : -1;
  const neighbour = neighbourAt(step) ?? neighbourAt(-step);
  if (!neighbour) return isInRow(frame, others, box, env);
  const shared =
    Math.min(frame.cross + frame.crossSize, neighbour.cross + neighbour.crossSize) -
    Math.max(frame.cross, neighbour.cross);
  return shared < 1;
}

/** The elements that may hide part of one: its ancestors that clip, nearest first, then the page. */
export function clippersOf(element: Element): Element[] {
  const clippers: Element[] = [];
  const { documentElement, body, scrollingElement } = element.ownerDocument;
  // The body's overflow is the page's, unless the root element has its own.
  const top = getComputedStyle(documentElement).overflowY === 'visible' ? body : documentElement;
  for (let node: Element | undefined = element; node && node !== top; node = flatParent(node)) {
    const { overflowX, overflowY, position } = getComputedStyle(node);
    const clips = overflowX !== 'visible' && overflowY !== 'visible';
    if (clips && node !== element && node.clientHeight) clippers.push(node);
    if (position === 'fixed') return clippers;
  }
  return [...clippers, scrollingElement ?? documentElement];
}

/** The area through which a clipper shows its content. */
export function visibleBoxOf(clipper: Element): DOMRect {
  const { scrollingElement, documentElement } = clipper.ownerDocument;
  const isPage = clipper === (scrollingElement ?? documentElement);
  if (!isPage) return clipper.getBoundingClientRect();
  // A bar that the page keeps at the top says so with scroll padding.
  const covered = parseFloat(getComputedStyle(documentElement).scrollPaddingTop) || 0;
  return new DOMRect(0, covered, clipper.clientWidth, clipper.clientHeight - covered);
}

export function intersect(a: DOMRect, b: DOMRect): DOMRect {
  const left = Math.max(a.left, b.left);
  const top = Math.max(a.top, b.top);
  const width = Math.min(a.right, b.right) - left;
  const height = Math.min(a.bottom, b.bottom) - top;
  return new DOMRect(left, top, Math.max(0, width), Math.max(0, height));
}
