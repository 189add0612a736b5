import { clamp } from '../../layout/math.js';
import { create, setAttribute } from '../../viewport/dom.js';
import type { Screen } from '../../viewport/types.js';
import type { Stop } from './titles.js';

/** Left free at each end of the bar. */
const MARGIN = 8;
/** For a page that shows only a sliver of the view. */
const LEAST_ROOM = 96;
const SIZE_PROPERTY = '--ss-index-bar-size';

/** The bar's elements: as many titles as fit in the part of the view that is on screen. */
export class Strip {
  /** Runs along the whole edge of the view, which may be far longer than the screen. */
  readonly #edge = create('div', { class: 'index-edge' });
  readonly #window = create('div', { class: 'index-window' }, this.#edge);
  readonly bar = create(
    'div',
    { class: 'index-bar', part: 'index-bar', role: 'slider', tabindex: '0', 'aria-valuemin': '1' },
    this.#window,
  );
  readonly #marks = create('div', { class: 'index-marks', 'aria-hidden': 'true' }, this.bar);
  readonly #bubble = create(
    'div',
    { class: 'index-bubble', part: 'index-bubble', 'aria-hidden': 'true' },
    this.bar,
  );
  readonly #screen: Screen;
  #stops: readonly Stop[] = [];
  #markSize = 0;
  #markCount = 0;
  #room = NaN;
  #measuredFor: unknown;

  constructor(screen: Screen) {
    this.#screen = screen;
  }

  /** The boxes of the first and the last mark. */
  get ends(): [DOMRect, DOMRect] {
    const { firstElementChild: first, lastElementChild: last } = this.#marks;
    return [first!.getBoundingClientRect(), last!.getBoundingClientRect()];
  }

  /** The stop whose title an element shows. */
  stopOf(element: EventTarget | null): number | undefined {
    const mark = [...this.#marks.children].indexOf(element as Element);
    return mark < 0 ? undefined : this.#stopAt(mark);
  }

  setStops(stops: readonly Stop[]): void {
    const { dom, root, port } = this.#screen;
    const old = this.#stops;
    const isSame =
      stops.length === old.length && stops.every(({ title }, i) => title === old[i].title);
    if (isSame && root.layout.env === this.#measuredFor) return;
    this.#stops = stops;
    this.#measuredFor = root.layout.env;
    if (!stops.length) return this.remove();
    if (!this.#edge.parentNode) dom.frame.append(this.#edge);
    setAttribute(this.bar, 'aria-orientation', port.axis.horizontal ? 'horizontal' : 'vertical');
    setAttribute(this.bar, 'aria-valuemax', stops.length);
    this.#measure();
  }

  remove(): void {
    const { dom } = this.#screen;
    if (this.bar.matches(':focus')) dom.scroller.focus({ preventScroll: true });
    this.#stops = [];
    this.#edge.remove();
    dom.frame.style.removeProperty(SIZE_PROPERTY);
  }

  /** Costs a comparison, unless the room has changed. */
  fit(): void {
    const room = this.#visibleLength();
    if (room === this.#room) return;
    this.#room = room;
    this.#window.style.setProperty('--_room', `${room}px`);
    const fitting = Math.max(3, Math.floor((room - 2 * MARGIN) / this.#markSize));
    const { length } = this.#stops;
    // An odd number, so that a title is at both ends.
    const count = length <= fitting ? length : fitting - 1 + (fitting % 2);
    if (count === this.#markCount) return;
    this.#markCount = count;
    this.#marks.replaceChildren(
      ...Array.from({ length: count }, (_, mark) => {
        const stop = this.#stopAt(mark);
        return stop === undefined
          ? create('div', { class: 'index-dot', part: 'index-dot' })
          : createTitle(this.#stops[stop].title);
      }),
    );
  }

  /** A scrub scrolls a page that holds the view, and the bar must stay under the finger. */
  hold(isHeld: boolean): void {
    const lead = isHeld ? Math.max(0, -this.#position) : 0;
    this.#window.style.setProperty('--_lead', `${lead}px`);
    this.bar.classList.toggle('scrubbed', isHeld);
  }

  showCurrent(index: number): void {
    const { title } = this.#stops[index];
    const share = index / Math.max(1, this.#stops.length - 1);
    setAttribute(this.bar, 'aria-valuenow', index + 1);
    setAttribute(this.bar, 'aria-valuetext', title);
    if (this.#bubble.textContent !== title) this.#bubble.textContent = title;
    this.#bubble.style.setProperty('--_share', String(share));
  }

  /** How far the start of the screen is into the view. */
  get #position(): number {
    const { offset, position } = this.#screen.root;
    return offset - position.shift;
  }

  #visibleLength(): number {
    const { port } = this.#screen;
    const length = port.length + port.trailing;
    if (!port.outer) return port.followsContent ? Math.min(port.size, length) : port.size;
    const from = this.#position;
    const to = from + port.size - port.surroundings.padding;
    const visible = Math.min(length, to) - Math.max(0, from);
    return Math.round(clamp(visible, Math.min(length, LEAST_ROOM), length));
  }

  /** Undefined for a dot. */
  #stopAt(mark: number): number | undefined {
    const { length } = this.#stops;
    if (this.#markCount === length) return mark;
    return mark % 2 ? undefined : Math.round((mark * (length - 1)) / (this.#markCount - 1));
  }

  /** By the longest title, so that the bar keeps its thickness whichever titles it shows. */
  #measure(): void {
    const { dom, port } = this.#screen;
    const { horizontal } = port.axis;
    const { scroller } = dom;
    const longest = this.#stops.reduce((a, b) => (b.title.length > a.title.length ? b : a));
    const sample = createTitle(longest.title);
    this.#marks.replaceChildren(sample);
    this.#marks.style.minWidth = '';
    this.#markSize = (horizontal ? sample.offsetWidth : sample.offsetHeight) || 1;
    const thickness = horizontal ? this.bar.offsetHeight : this.bar.offsetWidth;
    const scrollbar = horizontal
      ? scroller.offsetHeight - scroller.clientHeight
      : scroller.offsetWidth - scroller.clientWidth;
    if (!horizontal) this.#marks.style.minWidth = `${sample.offsetWidth}px`;
    this.#edge.style.setProperty('--_scrollbar', `${scrollbar}px`);
    this.#edge.style.setProperty('--_mark', `${this.#markSize}px`);
    dom.frame.style.setProperty(SIZE_PROPERTY, `${thickness}px`);
    this.#markCount = 0;
    this.#room = NaN;
    this.fit();
  }
}

function createTitle(title: string): HTMLElement {
  const element = create('div', { class: 'index-title', part: 'index-title' });
  element.textContent = title;
  return element;
}
