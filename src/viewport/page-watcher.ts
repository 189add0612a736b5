import { create, Listeners, windowOf } from './dom.js';
import type { Stretch } from './live-range.js';
import { Placement } from './placement.js';
import type { Screen } from './types.js';

/**
 * For a view that an ancestor scrolls. Content above it can shrink and bring more of it into
 * sight with no scroll event, so the stretches that have no cells are watched for coming on screen.
 */
export class PageWatcher {
  readonly #screen: Screen;
  readonly #gaps: HTMLElement[];
  readonly #placements: Placement[];
  readonly #observer: IntersectionObserver;
  readonly #listeners = new Listeners();

  constructor(screen: Screen) {
    this.#screen = screen;
    this.#gaps = [0, 1].map(() => create('div', { class: 'gap' }, screen.dom.content));
    this.#placements = this.#gaps.map((gap) => new Placement(gap));
    const view = windowOf(screen.dom.root);
    this.#observer = new view.IntersectionObserver(() => screen.invalidate());
    for (const gap of this.#gaps) this.#observer.observe(gap);
    this.#listeners.on(view, 'resize', () => screen.remeasure());
  }

  /** `live` is the content that has cells. */
  update(live: Stretch): void {
    const { port, root } = this.#screen;
    const { position } = root;
    const end = Math.max(0, live.to - position.shift);
    this.#placements[0].place(port, 0, 0, Math.max(0, live.from - position.shift), NaN);
    this.#placements[1].place(port, end, 0, Math.max(0, root.map.length - end), NaN);
  }

  stop(): void {
    this.#observer.disconnect();
    this.#listeners.clear();
    for (const gap of this.#gaps) gap.remove();
  }
}
