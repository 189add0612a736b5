import { Controller } from '../../core/controller.js';
import { cellOfEvent, elementsOf, pathInCell } from '../../core/event-origin.js';
import type { Collection } from '../../core/feature.js';
import { isCarrying, swallowClick, takesDrags } from '../../core/gestures.js';
import { HORIZONTAL } from '../../layout/axis.js';
import { ACTIVE, Listeners, scaleOf, windowOf } from '../../viewport/dom.js';
import type { LiveCell } from '../../viewport/types.js';
import type { OpenRow } from './open-row.js';
import type { SwipeController } from './swipe-controller.js';

/** How far a pointer moves before its direction counts. */
const SLOP = 10;
/** A release goes on for this long at its speed, which lets a flick open or close a row. */
const MOMENTUM_MS = 120;
/** Speed is taken over this much of the end of a swipe. */
const RECENT_MS = 100;
const CAPTURE = { ...ACTIVE, capture: true };

/** Moves a row aside with a finger, a pen or the mouse, if the first move is sideways. */
export class PointerController extends Controller {
  readonly phase = 'state';
  readonly #swipe: SwipeController;
  readonly #gesture = new Listeners();
  #dragged: OpenRow | undefined;

  constructor(collection: Collection, swipe: SwipeController) {
    super(collection);
    this.#swipe = swipe;
  }

  hostConnected(): void {
    // Captured, to hear of the moves before reordering and a carousel around the view do.
    const { frame } = this.collection.dom;
    this.listeners.on(frame, 'pointerdown', (event) => this.#onPress(event), { capture: true });
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#end();
  }

  #rowOf(press: PointerEvent): LiveCell | undefined {
    const { collection } = this;
    const { row } = this.#swipe;
    if (row && elementsOf(press).includes(row.tray)) return row.cell;
    const cell = cellOfEvent(collection, press);
    if (!cell || !this.#swipe.hasActions(cell)) return undefined;
    const inside = pathInCell(collection, press).slice(0, -1);
    if (inside.some((element) => takesDrags(element, HORIZONTAL))) return undefined;
    // In a grid that can be reordered, the mouse drags sideways to move an item.
    const { ordered } = cell.section;
    const isInGrid = ordered.some(
      ({ kind, frame }) => kind === 'cell' && frame.cross !== cell.frame.cross,
    );
    return press.pointerType === 'mouse' && this.host.reorderable && isInGrid ? undefined : cell;
  }

  #onPress(press: PointerEvent): void {
    if (!press.isPrimary || press.button) return;
    this.#cancel();
    const cell = this.#rowOf(press);
    if (!cell) return;
    const { dom, port } = this.collection;
    const view = windowOf(this.host);
    const pace = (port.rtl ? -1 : 1) / scaleOf(dom.frame);
    const trail: { time: number; shift: number }[] = [];
    let origin = 0;

    const onMove = (event: PointerEvent): void => {
      if (event.pointerId !== press.pointerId) return;
      if (!(event.buttons & 1) || isCarrying(this.collection)) return this.#cancel();
      const [x, y] = [event.clientX - press.clientX, event.clientY - press.clientY];
      if (!this.#dragged && Math.hypot(x, y) > SLOP) {
        if (Math.abs(x) <= Math.abs(y)) return this.#end();
        const row = this.#begin(cell, event);
        if (!row) return this.#end();
        origin = row.shift;
      }
      // The other mouse drags start after a shorter move, and must wait until this one is ruled out.
      if (event.pointerType === 'mouse') event.stopImmediatePropagation();
      if (!this.#dragged) return;
      if (this.#dragged !== this.#swipe.row) return this.#end();
      this.#dragged.dragTo(origin + x * pace);
      trail.push({ time: event.timeStamp, shift: this.#dragged.shift });
    };
    const onLift = ({ pointerId, timeStamp }: PointerEvent): void => {
      if (pointerId !== press.pointerId) return;
      const row = this.#dragged;
      this.#end();
      if (row) swallowClick(this.host);
      if (!row || row !== this.#swipe.row) return;
      const recent = trail.find(({ time }) => timeStamp - time < RECENT_MS);
      this.#release(
        row,
        recent ? (row.shift - recent.shift) / Math.max(8, timeStamp - recent.time) : 0,
      );
    };
    this.#gesture.on(view, 'pointermove', onMove, CAPTURE);
    this.#gesture.on(view, 'pointerup', onLift, CAPTURE);
    this.#gesture.on(view, 'pointercancel', () => this.#cancel(), CAPTURE);
    this.#gesture.on(this.host, 'ss-context-menu', () => this.#cancel());
    // A link or an image would start a drag of its own.
    if (!this.host.reorderable) {
      this.#gesture.on(view, 'dragstart', (event) => event.preventDefault(), CAPTURE);
    }
  }

  #begin(cell: LiveCell, { pointerId, pointerType, isTrusted }: PointerEvent): OpenRow | undefined {
    const { frame } = this.collection.dom;
    this.#dragged = this.#swipe.take(cell);
    if (this.#dragged && pointerType === 'mouse') {
      frame.classList.add('held');
      this.host.ownerDocument.getSelection()?.removeAllRanges();
      if (isTrusted) frame.setPointerCapture(pointerId);
    }
    return this.#dragged;
  }

  #release(row: OpenRow, speed: number): void {
    const { side } = row;
    if (row.isFull) return this.#swipe.run(row.firstOn(side));
    const reach = (row.shift + speed * MOMENTUM_MS) * Math.sign(row.shift);
    if (row.widthOf(side) && reach > row.widthOf(side) / 2) row.slideTo(side);
    else this.#swipe.close();
  }

  #cancel(): void {
    if (this.#dragged && this.#dragged === this.#swipe.row) this.#swipe.close();
    this.#end();
  }

  #end(): void {
    this.#gesture.clear();
    if (this.#dragged) this.collection.dom.frame.classList.remove('held');
    this.#dragged = undefined;
  }
}
