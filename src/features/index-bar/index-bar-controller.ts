import { Controller } from '../../core/controller.js';
import { ACTIVE, Listeners, setAttribute } from '../../viewport/dom.js';
import { Keys } from './keys.js';
import { Scrub } from './scrub.js';
import { Strip } from './strip.js';
import { Titles } from './titles.js';

/** The height of a line, for a wheel that counts in lines. */
const WHEEL_LINE = 16;

/** Keeps the bar in step with the sections, and scrolls to the one that the user chooses on it. */
export class IndexBarController extends Controller {
  readonly phase = 'late';
  readonly #strip = new Strip(this.collection);
  readonly #keys = new Keys();
  readonly #gesture = new Listeners();
  readonly #hover = new Listeners();
  #titles = new Titles();
  #isOn = false;
  #isScrubbing = false;
  #current = 0;
  /**
   * The offset that `#current` is right for, or undefined on the way to a chosen stop.
   * The offset alone cannot tell: empty sections share one, and so do the last few.
   */
  #knownOffset: number | undefined = NaN;

  hostConnected(): void {
    const { listeners } = this;
    const { bar } = this.#strip;
    listeners.on(bar, 'pointerdown', (event) => this.#onPress(event));
    listeners.on(bar, 'keydown', (event) => this.#onKey(event), ACTIVE);
    listeners.on(bar, 'focus', () => this.#followScroll());
    listeners.on(bar, 'pointerenter', () => this.#passWheelOn());
    listeners.on(bar, 'pointerleave', () => this.#hover.clear());
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#hover.clear();
    this.#endScrub();
  }

  optionsChanged(): void {
    const { indexBar, labels } = this.host;
    setAttribute(this.#strip.bar, 'aria-label', labels.indexBar);
    this.#isOn = indexBar;
    if (indexBar) return;
    this.#endScrub();
    this.#strip.remove();
    this.#titles = new Titles();
  }

  passEnded(): void {
    const { root, isShown } = this.collection;
    if (!this.#isOn || !isShown) return;
    this.#followModel();
    if (!this.#titles.stops.length) return;
    if (!root.isMoving) this.#knownOffset ??= root.offset;
    if (this.#isScrubbing) return;
    this.#strip.fit();
    if (root.isAtRest) this.#followScroll();
  }

  #followModel(): void {
    const old = this.#titles.stops;
    if (!this.#titles.follow(this.collection.root.layout)) return;
    const { stops } = this.#titles;
    this.#strip.setStops(stops);
    if (!stops.length) return this.#endScrub();
    const title = old.at(this.#current)?.title;
    if (!title || stops.at(this.#current)?.title !== title) {
      const index = stops.findIndex((stop) => stop.title === title);
      this.#current = index < 0 ? Math.min(this.#current, stops.length - 1) : index;
      this.#knownOffset = NaN;
    }
    this.#strip.showCurrent(this.#current);
  }

  #followScroll(): void {
    const { offset, layout } = this.collection.root;
    const known = this.#knownOffset;
    if (known === undefined || Math.abs(offset - known) < 1) return;
    this.#knownOffset = offset;
    this.#current = this.#titles.indexAt(layout, offset);
    this.#strip.showCurrent(this.#current);
  }

  #choose(index: number): void {
    this.#current = index;
    this.#knownOffset = undefined;
    this.#strip.showCurrent(index);
    this.host
      .scrollToSection(this.#titles.stops[index].section)
      .catch((error: unknown) => this.collection.report(error, 'layout'));
  }

  #onKey(event: KeyboardEvent): void {
    const { rtl } = this.collection.port;
    this.#followScroll();
    const target = this.#keys.target(event, this.#titles.stops, this.#current, rtl);
    if (target === undefined) return;
    event.preventDefault();
    this.#choose(target);
  }

  #onPress(press: PointerEvent): void {
    if (press.button || this.#isScrubbing) return;
    const strip = this.#strip;
    const { bar } = strip;
    const scrub = new Scrub(press, strip.ends, this.collection.port.axis.horizontal);
    this.#isScrubbing = true;
    strip.hold(true);
    if (press.isTrusted) bar.setPointerCapture(press.pointerId);
    this.#gesture.on(bar, 'pointermove', (event) => {
      if (event.pointerId !== press.pointerId) return;
      const index = scrub.moveTo(event, this.#current, this.#titles.stops.length);
      if (index !== this.#current) this.#choose(index);
    });
    for (const name of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
      this.#gesture.on(bar, name, ({ pointerId }) => {
        if (pointerId === press.pointerId) this.#endScrub();
      });
    }
    // A finger that rests on a title would open a menu.
    this.#gesture.on(bar, 'contextmenu', (event) => event.preventDefault(), ACTIVE);
    this.#choose(strip.stopOf(press.target) ?? scrub.stopAt(press, this.#titles.stops.length));
  }

  #endScrub(): void {
    if (!this.#isScrubbing) return;
    this.#isScrubbing = false;
    this.#gesture.clear();
    this.#strip.hold(false);
    this.collection.invalidate();
  }

  /** The bar lies over the scroller and not in it, so a wheel there would scroll the page. */
  #passWheelOn(): void {
    const { port, dom } = this.collection;
    const onWheel = (event: WheelEvent): void => {
      if (event.ctrlKey) return;
      const unit = [1, WHEEL_LINE, port.size][event.deltaMode];
      const before = port.read();
      dom.scroller.scrollBy(event.deltaX * unit, event.deltaY * unit);
      if (port.read() !== before) event.preventDefault();
    };
    this.#hover.clear();
    if (!port.outer) this.#hover.on(this.#strip.bar, 'wheel', onWheel, ACTIVE);
  }
}
