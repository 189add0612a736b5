import { HAS_NO_LAYOUT } from '../cells/no-layout.js';
import type { Axis } from '../layout/axis.js';
import { flatParent, scaleOf } from './dom.js';
import { ScrollPort } from './scroll-port.js';
import type { CollectionDom } from './viewport-dom.js';

/** Taller than any view, so only one with no height of its own grows by this much. */
const PROBE = 100_000;

/** Where there is no layout, items are placed as if on this, at their declared or estimated sizes. */
const PRETEND_SCREEN = { width: 1024, height: 768 };

/** The view's own port. It finds out its size, and whether it or an ancestor does the scrolling. */
export class RootPort extends ScrollPort {
  declare readonly dom: CollectionDom;
  crossSize = 0;
  /** The view has no height, and takes its content's. */
  grows = false;
  /** The height the view has, or may grow to. */
  #heightLimit = 0;
  #outerHeight = NaN;
  #outerWidth = NaN;
  #crossLength = 0;
  /** How much of the top of `outer` is covered by a bar or by its scroll padding. */
  #covered = 0;
  #scrollbarFlips = 0;
  #outerPosition = NaN;
  #hasOuterScrolled = false;

  get isShown(): boolean {
    return this.size > 0 && this.crossSize > 0;
  }

  override get followsContent(): boolean {
    return !this.axis.horizontal && this.#outerHeight < this.#heightLimit;
  }

  /** A cheap look at whether `measure` would find a new size. */
  get isResized(): boolean {
    const { offsetWidth, offsetHeight } = this.dom.scroller;
    return !!this.outer || offsetWidth !== this.#outerWidth || offsetHeight !== this.#outerHeight;
  }

  /** When this changes, a scrollbar comes or goes, and the room for cells changes with it. */
  get overflows(): boolean {
    return !this.outer && this.length + this.trailing > this.size + 0.5;
  }

  override read(): number {
    const { outer } = this;
    if (!outer) return super.read();
    const { content } = this.dom;
    this.#hasOuterScrolled = outer.scrollTop !== this.#outerPosition;
    this.#outerPosition = outer.scrollTop;
    const box = content.getBoundingClientRect();
    const scale = scaleOf(content, box);
    this.surroundings.isReliable &&= scale === 1;
    if (isPage(outer)) return (this.#covered - box.top) / scale;
    return (outer.getBoundingClientRect().top - box.top) / scale + outer.clientTop + this.#covered;
  }

  /** Or a neighbour has moved the view on its page. */
  override wasPushed(distance: number): boolean {
    return (!!this.outer && !this.#hasOuterScrolled) || super.wasPushed(distance);
  }

  override write(position: number): void {
    const { outer } = this;
    if (!outer) return super.write(position);
    const scale = scaleOf(this.dom.content);
    const top = (position - this.read()) * (isPage(outer) ? scale : 1);
    outer.scrollBy({ top, behavior: 'instant' });
  }

  /** The height of a horizontal view that has none of its own. */
  setCrossLength(length: number): void {
    if (length === this.#crossLength) return;
    this.#crossLength = length;
    this.dom.content.style.height = length ? `${length}px` : '';
  }

  /** Makes the next `measure` look again at what scrolls the view. */
  forget(): void {
    this.#outerHeight = this.#outerWidth = NaN;
  }

  /** Makes the next `measure` leave room for a scrollbar that the content has yet to call for. */
  expectScrollbar(): void {
    this.dom.scroller.classList.add('keeps-scrollbar');
  }

  releaseScrollbar(): void {
    this.#scrollbarFlips = 0;
  }

  /** Reads the geometry, and returns whether any of it changed. */
  measure(axis: Axis): boolean {
    const before = this.#summary();
    const previousOuter = this.outer;
    const { scroller, content, ruler, status } = this.dom;
    const rtl = getComputedStyle(scroller).direction === 'rtl';
    if (axis !== this.axis) this.#crossLength = 0;
    if (axis !== this.axis || rtl !== this.rtl) this.forget();
    this.orient(axis, rtl);
    if (HAS_NO_LAYOUT) {
      this.size = PRETEND_SCREEN[axis.main];
      this.crossSize = PRETEND_SCREEN[axis.cross];
      return this.#summary() !== before;
    }

    const width = scroller.offsetWidth;
    const height = scroller.offsetHeight;
    const wanted = axis.horizontal ? content.offsetHeight : this.length + status.offsetHeight;
    const isExplained = this.grows && Math.abs(height - wanted) <= 1 && this.#outerHeight >= 0;
    const isResized = width !== this.#outerWidth || (height !== this.#outerHeight && !isExplained);
    if (width && isResized) this.#probe();
    this.#outerWidth = width;
    this.#outerHeight = scroller.offsetHeight;

    const style = getComputedStyle(ruler);
    const innerWidth = (width && parseFloat(style.width)) || 0;
    let innerHeight = parseFloat(style.height) || 0;
    Object.assign(this.surroundings, { before: 0, after: 0, padding: 0, isReliable: true });
    if (this.grows) innerHeight = this.#measureOuter();
    else if (this.followsContent) innerHeight = this.#heightLimit;
    if (!axis.horizontal && !isResized && innerWidth !== this.crossSize) this.#scrollbarFlips++;
    this.size = axis.horizontal ? innerWidth : innerHeight;
    this.crossSize = axis.horizontal ? innerHeight : innerWidth;
    this.trailing = axis.horizontal ? status.offsetWidth : status.offsetHeight;
    // Content that fits only while there is a scrollbar would flicker for good, and WebKit makes
    // no room below a row of cells for a scrollbar that is automatic.
    const keepsScrollbar = axis.horizontal
      ? this.grows && this.overflows
      : this.#scrollbarFlips > 2;
    scroller.classList.toggle('keeps-scrollbar', keepsScrollbar);
    return this.outer !== previousOuter || this.#summary() !== before;
  }

  #summary(): string {
    const { size, crossSize, trailing, grows, rtl, axis } = this;
    return [size, crossSize, trailing, grows, rtl, axis.main, this.#covered].join();
  }

  /** CSS cannot be asked whether an element has a height, so this tries to stretch it. */
  #probe(): void {
    const { scroller, content, root } = this.dom;
    const { horizontal } = this.axis;
    const tall = PROBE + (horizontal ? 0 : this.length);
    if (horizontal) content.style.maxHeight = '0';
    const least = horizontal ? scroller.offsetHeight : tall - 2;
    content.style.minHeight = `${tall}px`;
    this.#heightLimit = scroller.offsetHeight;
    this.grows = this.#heightLimit > least;
    this.outer = this.grows && !horizontal ? findScroller(root) : undefined;
    if (this.grows) this.#heightLimit = Infinity;
    content.style.minHeight = content.style.maxHeight = '';
    root.classList.toggle('in-page', !!this.outer);
    this.#scrollbarFlips = 0;
  }

  #measureOuter(): number {
    const { root, topBar, bottomBar } = this.dom;
    const { outer } = this;
    const { documentElement } = root.ownerDocument;
    if (!outer) return documentElement.clientHeight || 1;
    const style = getComputedStyle(isPage(outer) ? documentElement : outer);
    const padding = parseFloat(style.scrollPaddingTop) || 0;
    this.#covered = padding + topBar.offsetHeight;
    topBar.style.top = `${padding}px`;
    root.style.setProperty('--_covered', `${this.#covered}px`);
    Object.assign(this.surroundings, {
      before: this.#covered,
      after: bottomBar.offsetHeight,
      padding: isPage(outer)
        ? 0
        : Math.max(parseFloat(style.paddingTop), parseFloat(style.paddingBottom)),
      isReliable: isPlainBetween(root, outer),
    });
    return Math.max(1, outer.clientHeight - this.#covered - bottomBar.offsetHeight);
  }
}

export function isPage(scroller: Element): boolean {
  const { scrollingElement, documentElement } = scroller.ownerDocument;
  return scroller === (scrollingElement ?? documentElement);
}

/** Call while the content is stretched, so that an ancestor that would scroll it does overflow. */
function findScroller(from: Element): Element {
  const { documentElement, body, scrollingElement } = from.ownerDocument;
  // The body's overflow is the page's, unless the root element has its own.
  const top = getComputedStyle(documentElement).overflowY === 'visible' ? body : documentElement;
  for (let node = flatParent(from); node && node !== top; node = flatParent(node)) {
    const overflows = node.scrollHeight > node.clientHeight + PROBE / 2;
    if (overflows && /auto|scroll/.test(getComputedStyle(node).overflowY)) return node;
  }
  return scrollingElement ?? documentElement;
}

/** A sticky box takes no account of the transforms between it and what scrolls it. */
function isPlainBetween(from: Element, outer: Element): boolean {
  for (let node = flatParent(from); node && node !== outer; node = flatParent(node)) {
    const { transform, translate, scale } = getComputedStyle(node);
    if ([transform, translate, scale].some((value) => value !== 'none')) return false;
  }
  return true;
}
