import { Controller } from '../../core/controller.js';
import { elementsOf } from '../../core/event-origin.js';
import type { Collection } from '../../core/feature.js';
import { followTouch, isCarrying, swallowClick } from '../../core/gestures.js';
import { ACTIVE, Listeners, windowOf } from '../../viewport/dom.js';
import type { Gap } from './gap.js';
import { mayMousePull, mayTouchPull } from './pull-origin.js';
import type { RefreshController } from './refresh-controller.js';

/** As far as a long press may wander, so that a move is never both. */
const SLOP = 10;
const CAPTURE = { ...ACTIVE, capture: true };

interface Point {
  readonly clientX: number;
  readonly clientY: number;
}

interface Press {
  readonly origin: Point;
  /** Called when the press turns out to be a pull. */
  onPull(): void;
  isPull?: boolean;
  /** Less than 0 where the page shows something above the view. */
  readonly lead: number;
  /** It is back up beyond its origin, and has scrolled the list. */
  hasScrolled?: boolean;
}

/**
 * Reads a pull from a finger or a mouse. Cancelling the finger's moves is what keeps the browser
 * from scrolling the page or reloading it, so nothing outside the view is changed.
 */
export class PullController extends Controller {
  readonly phase = 'late';
  readonly #refresh: RefreshController;
  readonly #gap: Gap;
  readonly #gesture = new Listeners();
  #isArmed = false;
  #press: Press | undefined;

  constructor(collection: Collection, refresh: RefreshController, gap: Gap) {
    super(collection);
    this.#refresh = refresh;
    this.#gap = gap;
  }

  get #fromStart(): number {
    const { offset, map } = this.collection.root;
    return offset - map.min;
  }

  get #canPull(): boolean {
    const { port, isShown } = this.collection;
    return (
      this.#fromStart < 1 &&
      isShown &&
      this.#refresh.hasHandler &&
      !this.#refresh.hasEarlierPages &&
      !this.#gap.floats &&
      !(port.outer && port.outer.scrollTop >= 1)
    );
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#isArmed = false;
    this.#end();
  }

  /** A scroll waits for a listener that may cancel it, so there is one only at the start. */
  passEnded(): void {
    const isArmed = this.#canPull;
    if (isArmed === this.#isArmed) return;
    const { listeners } = this;
    const { scroller } = this.collection.dom;
    this.#isArmed = isArmed;
    listeners.clear();
    if (!isArmed) return this.#press?.isPull ? undefined : this.#end();
    listeners.on(scroller, 'pointerdown', (event) => this.#onMouseDown(event));
    listeners.on(scroller, 'touchstart', (event) => this.#onTouchStart(event));
    // Safari lets a move be prevented only if there was such a listener before the touch began.
    listeners.on(scroller, 'touchmove', this.#onTouchMove, ACTIVE);
  }

  #onTouchStart(start: TouchEvent): void {
    this.#end();
    if (start.defaultPrevented || !this.#canPull || !mayTouchPull(this.collection, start)) return;
    const gesture = this.#gesture;
    const { clientX, clientY } = start.touches[0];
    const [touched] = elementsOf(start);
    const onLift = (event: TouchEvent): void => {
      // This keeps the click from being sent.
      if (this.#press?.isPull && event.cancelable) event.preventDefault();
      this.#letGo();
    };
    this.#press = {
      origin: { clientX, clientY },
      lead: this.#fromStart,
      onPull: () => followTouch(gesture, touched, 'touchmove', this.#onTouchMove),
    };
    followTouch(gesture, touched, 'touchend', onLift);
    followTouch(gesture, touched, 'touchcancel', () => this.#end());
    gesture.on(touched, 'contextmenu', () => this.#end());
    gesture.on(this.host, 'ss-context-menu', () => this.#end());
  }

  readonly #onTouchMove = (event: TouchEvent): void => {
    // The browser is scrolling or zooming already, and will not give the finger back.
    if (!event.cancelable || event.touches.length > 1) return this.#end();
    this.#move(event, event.touches[0]);
  };

  #onMouseDown(down: PointerEvent): void {
    if (down.defaultPrevented || !this.#canPull || !mayMousePull(this.collection, down)) return;
    const gesture = this.#gesture;
    const view = windowOf(this.host);
    const onMove = (event: PointerEvent): void => {
      // The release went to something else, such as a context menu.
      if (event.buttons & 1) this.#move(event, event);
      else this.#end();
    };
    const onUp = (): void => {
      if (this.#press?.isPull) swallowClick(this.host);
      this.#letGo();
    };
    const onPull = (): void => {
      this.collection.dom.scroller.classList.add('held');
      view.getSelection()?.removeAllRanges();
      gesture.on(view, 'selectstart', (event) => event.preventDefault(), CAPTURE);
    };
    this.#end();
    this.#press = { origin: down, lead: this.#fromStart, onPull };
    gesture.on(view, 'pointermove', onMove, CAPTURE);
    gesture.on(view, 'pointerup', onUp, CAPTURE);
    gesture.on(view, 'pointercancel', () => this.#end(), CAPTURE);
  }

  #move(event: Event, { clientX, clientY }: Point): void {
    const press = this.#press;
    if (!press) return;
    const { root, viewports } = this.collection;
    const [across, down] = [clientX - press.origin.clientX, clientY - press.origin.clientY];
    if (!press.isPull) {
      const isTaken =
        event.defaultPrevented ||
        isCarrying(this.collection) ||
        viewports.some(({ activity }) => activity.isDragging);
      const isDownward = down > Math.abs(across);
      const isDecided = Math.hypot(across, down) > SLOP;
      if (isTaken || (isDecided && !isDownward)) return this.#end();
      // Safari gives the whole touch to the browser if its first move is let through.
      if (isDownward && event.type === 'touchmove') event.preventDefault();
      if (!isDecided) return;
      press.isPull = true;
      press.onPull();
    }
    event.preventDefault();
    this.#gap.pull(Math.max(0, down - SLOP));
    // The browser was refused this gesture, so the way back up is scrolled from here.
    const scrolled = Math.max(0, -down);
    const fromStart = press.lead + scrolled;
    if (scrolled || press.hasScrolled) void root.moveTo(() => root.map.min + fromStart, false);
    press.hasScrolled = scrolled > 0;
  }

  #letGo(): void {
    const refresh = this.#refresh;
    if (this.#press?.isPull && this.#gap.isPastThreshold && refresh.hasHandler) {
      void refresh.refresh();
    }
    this.#end();
  }

  #end(): void {
    const wasPull = this.#press?.isPull;
    this.#press = undefined;
    this.#gesture.clear();
    if (!wasPull) return;
    this.collection.dom.scroller.classList.remove('held');
    this.#gap.release();
  }
}
