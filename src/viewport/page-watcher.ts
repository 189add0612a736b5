import { create, Listeners } from './dom.js';
import type { Engine } from './engine.js';
import { Placement } from './placement.js';

/**
 * For a view that an ancestor scrolls. Content above it can shrink and bring more of it into
 * sight with no scroll event, so the stretches that have no cells are watched for coming on screen.
 */
export class PageWatcher {
  readonly #engine: Engine;
  readonly #gaps: HTMLElement[];
  readonly #placements: Placement[];
  readonly #observer: IntersectionObserver;
  readonly #listeners = new Listeners();

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#gaps = [0, 1].map(() => create('div', { class: 'gap' }, engine.dom.content));
    this.#placements = this.#gaps.map((gap) => new Placement(gap));
    this.#observer = new IntersectionObserver(() => engine.invalidate());
    for (const gap of this.#gaps) this.#observer.observe(gap);
    this.#listeners.on(window, 'resize', () => engine.room.measure() && engine.invalidate());
  }

  update(): void {
    const { port, root } = this.#engine;
    const { live, position } = root;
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
