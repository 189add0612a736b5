import { Controller } from '../../core/controller.js';
import { pathInCell, viewportOfEvent } from '../../core/event-origin.js';
import type { Collection } from '../../core/feature.js';
import { swallowClick, takesDrags } from '../../core/gestures.js';
import { ACTIVE, Listeners, windowOf } from '../../viewport/dom.js';
import { bookmark } from '../../viewport/goals.js';
import type { Viewport } from '../../viewport/types.js';
import type { Pager } from './pager.js';
import type { Pagers } from './pagers.js';

/** A press that moves less than this is a click. */
const SLOP = 5;
/** A release at this many pixels a millisecond is a flick, if the drag went far enough to mean it. */
const FLICK_SPEED = 0.3;
const FLICK_DISTANCE = 40;
/** Speed is taken over this much of the end of a drag. */
const RECENT_MS = 100;
/** A glide starts at the speed of the release if it covers this much time at that speed. */
const MOMENTUM_MS = 130;

/** An inner view has taken these presses, so the one around it must not. */
const claimed = new WeakSet<Event>();

/** Mouse dragging for carousels and rails. Touch, wheel and trackpad are the browser's. */
export class DragController extends Controller {
  readonly phase = 'late';
  readonly #pagers: Pagers;
  readonly #gesture = new Listeners();
  #held: Element | undefined;

  constructor(collection: Collection, pagers: Pagers) {
    super(collection);
    this.#pagers = pagers;
  }

  hostConnected(): void {
    const { frame } = this.collection.dom;
    this.listeners.on(frame, 'pointerdown', (event) => this.#onPress(event));
    this.listeners.on(frame, 'touchstart', (event) => this.#onTouch(event));
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#endGesture();
  }

  /** Chromium takes a swipe past the end for "back", whatever `overscroll-behavior` says. */
  passEnded(): void {
    for (const { viewport, isCarousel, wraps } of this.#pagers.all) {
      if (!viewport) continue;
      const { port, offset, map } = viewport;
      const rewinds = isCarousel && wraps && port.axis.horizontal;
      const [atStart, atEnd] = [offset <= map.min + 1, offset >= map.max - 1];
      port.dom.scroller.classList.toggle('at-left', rewinds && (port.rtl ? atEnd : atStart));
      port.dom.scroller.classList.toggle('at-right', rewinds && (port.rtl ? atStart : atEnd));
    }
  }

  #pagerOf(event: Event): Pager | undefined {
    const viewport = viewportOfEvent(this.collection, event);
    const pager = viewport && this.#pagers.of(viewport);
    const scrolls = pager?.isCarousel || (viewport?.owner && pager?.scrolling !== 'none');
    if (
      !scrolls ||
      claimed.has(event) ||
      !event.composedPath().includes(viewport!.port.dom.scroller)
    ) {
      return undefined;
    }
    claimed.add(event);
    const { axis } = viewport!.port;
    return pathInCell(this.collection, event).some((element) => takesDrags(element, axis))
      ? undefined
      : pager;
  }

  #onPress(press: PointerEvent): void {
    if (press.pointerType !== 'mouse' || press.button || press.defaultPrevented) return;
    const pager = this.#pagerOf(press);
    const viewport = pager?.viewport;
    if (!pager || !viewport) return;
    const { activity, port } = viewport;
    const gesture = this.#gesture;
    const inSlide = pathInCell(this.collection, press);
    const view = windowOf(this.host);
    // Looked at later, since a framework's listeners may be further up.
    const starts: Event[] = [press];
    const trail = [{ time: press.timeStamp, at: along(viewport, press) }];
    const origin = trail[0].at;
    let last = origin;

    const end = ({ timeStamp }: Event): void => {
      this.#endGesture();
      if (!activity.isDragging) return;
      viewport.endDrag();
      swallowClick(this.host);
      const recent = trail.find(({ time }) => timeStamp - time < RECENT_MS);
      const speed = recent ? (last - recent.at) / Math.max(8, timeStamp - recent.time) : 0;
      release(pager, viewport, speed, last - origin);
    };
    this.#endGesture();
    this.#held = port.dom.frame;
    this.#held.classList.add('held');
    gesture.on(view, 'pointermove', (event) => {
      if (!(event.buttons & 1)) return end(event);
      const isTaken =
        [...starts, event].some(({ defaultPrevented }) => defaultPrevented) ||
        inSlide.some((element) => element.hasPointerCapture(event.pointerId));
      if (isTaken && !activity.isDragging) return this.#endGesture();
      const at = along(viewport, event);
      if (!activity.isDragging && Math.abs(at - origin) < SLOP) return;
      port.dom.frame.classList.add('dragging');
      viewport.dragBy(at - last);
      trail.push({ time: event.timeStamp, at: (last = at) });
    });
    // On a link or an image, cancelling this only keeps the browser from dragging it.
    if (!inSlide[0]?.matches('a, img')) {
      gesture.on(view, 'mousedown', (event) => starts.push(event), { capture: true });
    }
    gesture.on(view, 'pointerup', end, { capture: true });
    gesture.on(view, 'pointercancel', end, { capture: true });
    // A link or an image would start a drag of its own, and text a selection.
    gesture.on(view, 'dragstart', (event) => event.preventDefault(), ACTIVE);
    gesture.on(view, 'selectstart', (event) => event.preventDefault(), ACTIVE);
  }

  #endGesture(): void {
    this.#gesture.clear();
    this.#held?.classList.remove('held', 'dragging');
    this.#held = undefined;
  }

  /** At the end of a looping carousel a swipe has nothing to scroll, so it is read here. */
  #onTouch(start: TouchEvent): void {
    const pager = this.#pagerOf(start);
    const viewport = pager?.viewport;
    if (!pager?.wraps || !viewport || viewport.layout.circle) return;
    const { offset, map, port } = viewport;
    const [from] = start.touches;
    const onEnd = ({ changedTouches: [to] }: TouchEvent): void => {
      const distance = along(viewport, to) - along(viewport, from);
      const across = port.axis.horizontal ? to.clientY - from.clientY : to.clientX - from.clientX;
      this.#endGesture();
      if (Math.abs(distance) < Math.max(FLICK_DISTANCE, Math.abs(across))) return;
      if (distance > 0 && offset >= map.max - 1) void pager.moveToIndex(0, true);
      if (distance < 0 && offset <= map.min + 1) void pager.moveToIndex(pager.count - 1, true);
    };
    this.#endGesture();
    this.#gesture.on(windowOf(this.host), 'touchend', onEnd);
  }
}

/** A pointer's place, in a measure that grows as it drags later content into view. */
function along({ port }: Viewport, { clientX, clientY }: MouseEvent | Touch): number {
  return port.axis.horizontal ? (port.rtl ? clientX : -clientX) : -clientY;
}

function release(pager: Pager, viewport: Viewport, speed: number, distance: number): void {
  const direction = distance > 0 ? 1 : -1;
  const isFlick = speed * direction > FLICK_SPEED && Math.abs(distance) > FLICK_DISTANCE;
  const { offset, map, port } = viewport;
  const pullsPastEnd = direction > 0 ? offset >= map.max - 1 : offset <= map.min + 1;
  if (pager.snaps) {
    pager.release(isFlick || (pullsPastEnd && Math.abs(distance) > port.size / 4) ? direction : 0);
  } else {
    const here = bookmark(viewport) ?? (() => offset);
    void viewport.moveTo(() => here() + speed * MOMENTUM_MS, true);
  }
}
