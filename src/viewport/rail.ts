import { HORIZONTAL } from '../layout/axis.js';
import type { RailBand } from '../layout/rail-band.js';
import type { Frame } from '../layout/types.js';
import { bookmark } from './goals.js';
import type { LiveSection } from './live-section.js';
import type { Goal } from './move.js';
import { Placement } from './placement.js';
import { ScrollPort } from './scroll-port.js';
import { Viewport } from './viewport.js';
import { ViewportDom } from './viewport-dom.js';

/** Where each rail was left. A band lasts as long as its section, and belongs to no other. */
const places = new WeakMap<RailBand, Goal>();

/** A rail near the screen: a second viewport, inside a section of the first. */
export class Rail {
  readonly band: RailBand;
  readonly viewport: Viewport;
  /** Where the rail starts in the view's content. */
  start = 0;
  readonly #owner: LiveSection;
  readonly #placement: Placement;
  #placedHeight = 0;

  constructor(owner: LiveSection, band: RailBand) {
    const dom = new ViewportDom('rail');
    const port = new ScrollPort(dom);
    this.band = band;
    this.#owner = owner;
    this.#placement = new Placement(dom.frame);
    this.viewport = new Viewport(owner.viewport.engine, port, band.layout, owner);
    this.viewport.position.isLost = false;
    this.viewport.activity.listenTo(dom.scroller);
    port.orient(HORIZONTAL, owner.viewport.port.rtl);
    dom.frame.classList.add('rail');
    owner.dom.items.after(dom.frame);
    const place = places.get(band);
    if (place) void this.viewport.moveTo(place, false);
  }

  get isOutgrown(): boolean {
    return this.band.extent !== this.#placedHeight;
  }

  place(frame: Frame, origin: number): void {
    const outer = this.#owner.viewport.port;
    const { port } = this.viewport;
    if (port.rtl !== outer.rtl) {
      port.orient(HORIZONTAL, outer.rtl);
      this.viewport.losePosition();
    }
    port.size = frame.crossSize;
    this.start = frame.start;
    this.#placedHeight = frame.size;
    port.dom.frame.classList.toggle('locked', this.#owner.box.options.scrolling === 'none');
    this.#placement.place(outer, frame.start - origin, 0, frame.size, frame.crossSize);
  }

  close(): void {
    const place = bookmark(this.viewport);
    if (place) places.set(this.band, place);
    else places.delete(this.band);
    this.viewport.close();
    this.viewport.port.dom.frame.remove();
  }
}
