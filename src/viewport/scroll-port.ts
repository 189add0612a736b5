import { HAS_NO_LAYOUT } from '../cells/no-layout.js';
import { HORIZONTAL, type Axis } from '../layout/axis.js';
import type { Orientation } from './placement.js';
import type { ViewportDom } from './viewport-dom.js';

/** Reads and moves a scrolling element along one axis. Positions count from the reading start. */
export class ScrollPort implements Orientation {
  readonly dom: ViewportDom;
  axis: Axis = HORIZONTAL;
  rtl = false;
  /** The visible length along the axis. */
  size = 0;
  /** The length of what scrolls after the content. */
  trailing = 0;
  /** What scrolls the content, where that is not its own scroller. */
  outer: Element | undefined;
  /** The length that the content element has now. */
  length = 0;

  /**
   * What else the scrolling element shows before and after `size`, its padding, which makes
   * things stick that much sooner, and whether something sticky can tell where the element is at all.
   */
  readonly surroundings = { before: 0, after: 0, padding: 0, isReliable: true };

  constructor(dom: ViewportDom) {
    this.dom = dom;
  }

  read(): number {
    const { scroller } = this.dom;
    if (!this.axis.horizontal) return scroller.scrollTop;
    return this.rtl ? -scroller.scrollLeft : scroller.scrollLeft;
  }

  write(position: number): void {
    const left = this.rtl ? -position : position;
    const target = this.axis.horizontal ? { left } : { top: position };
    const { scroller } = this.dom;
    if (HAS_NO_LAYOUT) {
      scroller[this.axis.horizontal ? 'scrollLeft' : 'scrollTop'] = target.left ?? position;
    } else scroller.scrollTo({ ...target, behavior: 'instant' });
  }

  /** Whether a move is no scroll: the browser pushed the position back from an end that came nearer. */
  wasPushed(distance: number): boolean {
    const element = this.outer ?? this.dom.scroller;
    if (distance >= 0) return false;
    const remaining = this.axis.horizontal
      ? element.scrollWidth - element.clientWidth - Math.abs(element.scrollLeft)
      : element.scrollHeight - element.clientHeight - element.scrollTop;
    // Past the end, it is bouncing back from the user's pull.
    return Math.abs(remaining) < 1;
  }

  /** Whether a new length would change the size of the view itself. */
  get followsContent(): boolean {
    return false;
  }

  /** Returns whether it changed. */
  setLength(length: number): boolean {
    if (Math.abs(length - this.length) < 0.01) return false;
    this.length = length;
    this.dom.content.style[this.axis.main] = `${length}px`;
    return true;
  }

  /** For a port whose size is given to it, and not measured. */
  setSize(size: number): void {
    this.size = size;
  }

  orient(axis: Axis, rtl: boolean): void {
    const { frame, content } = this.dom;
    if (axis !== this.axis) {
      content.style.width = content.style.height = '';
      this.length = 0;
    }
    this.axis = axis;
    this.rtl = rtl;
    frame.classList.toggle('horizontal', axis.horizontal);
    frame.classList.toggle('rtl', rtl);
  }
}
