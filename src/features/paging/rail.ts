import { HORIZONTAL } from '../../layout/axis.js';
import type { Band } from '../../layout/collection-layout.js';
import type { Frame } from '../../layout/types.js';
import { bookmark } from '../../viewport/goals.js';
import type { Goal } from '../../viewport/move.js';
import { Placement } from '../../viewport/placement.js';
import type { LiveSection, Rail, Viewport } from '../../viewport/types.js';

/** Where each rail was left. A band lasts as long as its section, and belongs to no other. */
const places = new WeakMap<Band, Goal>();

/** Places a rail's viewport in its section. */
export class LiveRail implements Rail {
  readonly band: Band;
  readonly viewport: Viewport;
  start = 0;
  readonly #owner: LiveSection;
  readonly #placement: Placement;
  #placedHeight = 0;

  constructor(owner: LiveSection, band: Band) {
    this.viewport = owner.viewport.screen.openViewport(owner, band.layout);
    const { port } = this.viewport;
    const { dom } = port;
    this.band = band;
    this.#owner = owner;
    this.#placement = new Placement(dom.frame);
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
    port.setSize(frame.crossSize);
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
