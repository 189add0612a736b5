import { Controller } from '../../core/controller.js';
import type { Collection } from '../../core/feature.js';
import { create, prefersReducedMotion, windowOf } from '../../viewport/dom.js';
import type { Viewport, Wishes } from '../../viewport/types.js';

const SPOKES = 8;
const SETTLE_MS = 280;
/** A pull must open the gap this much further than a refresh keeps it open. */
const OVERSHOOT = 8;
/** The gap opens at this share of the finger's speed at first, and never beyond the limit. */
const GIVE = 0.65;
const LIMIT = 500;

/**
 * The room before the first item that holds the spinner. It is part of the content and not a
 * transform, so that sticky headers, anchoring and moves to an item all take it into account.
 */
export class Gap extends Controller {
  // After the features whose wishes it adds to.
  readonly phase = 'late';
  readonly #box = create('div', { class: 'refresh-gap', hidden: '' });
  readonly #indicator = create('div', { class: 'refresh', part: 'refresh' }, this.#box);
  #size = 0;
  #indicatorSize = 0;
  /** The size at which a pull took the gap over. */
  #pulledFrom: number | undefined;
  #isBusy = false;
  #frame = 0;

  constructor(collection: Collection) {
    super(collection);
    const slot = create('slot', { name: 'refresh' }, this.#indicator);
    const spinner = create('div', { class: 'refresh-spinner' }, slot);
    for (let spoke = 0; spoke < SPOKES; spoke++) {
      create('div', {}, spinner).style.setProperty('--_spoke', String(spoke));
    }
    collection.dom.content.prepend(this.#box);
  }

  /** A carousel or a sideways view has no room to give, so the spinner lies over it. */
  get floats(): boolean {
    const { paging, axis } = this.collection.settings;
    return paging || axis.horizontal;
  }

  get isPastThreshold(): boolean {
    return this.#size >= this.#indicatorSize + OVERSHOOT;
  }

  setBusy(isBusy: boolean): void {
    this.#isBusy = isBusy;
    if (isBusy) this.#box.classList.add('spinning');
    if (this.#pulledFrom === undefined) this.#settle();
  }

  /** Follows a pointer that has gone `distance` pixels. */
  pull(distance: number): void {
    this.#stop();
    this.#show();
    this.#pulledFrom ??= this.#size;
    this.#box.classList.toggle('spinning', this.#isBusy);
    this.#resize(this.#pulledFrom + (LIMIT * distance * GIVE) / (LIMIT + distance * GIVE));
  }

  release(): void {
    this.#pulledFrom = undefined;
    this.#settle();
  }

  /** Keeps a reader who is at the start there, whatever is put before the first item. */
  holdStart(): void {
    const { root } = this.collection;
    if (this.floats || root.offset >= 1 || root.isMoving) return;
    const distance = root.offset - root.map.min;
    void root.moveTo(() => root.map.min + distance, false);
  }

  viewportWillPlan(viewport: Viewport, wishes: Wishes): void {
    if (!this.#size || viewport.owner || this.floats) return;
    const { reach } = wishes;
    wishes.anchorsAtStart = false;
    wishes.reach = () => {
      const [least, greatest] = reach?.() ?? [0, -Infinity];
      return [Math.min(least, -this.#size), greatest];
    };
  }

  passEnded(): void {
    if (!this.#isBusy) return;
    // A refresh may start before the view has read its options, or is on screen to measure the spinner.
    this.#place();
    if (!this.#indicatorSize && this.collection.isShown) this.#settle();
  }

  #place(): void {
    const { frame, content } = this.collection.dom;
    const parent = this.floats ? frame : content;
    if (this.#box.parentNode !== parent) parent.prepend(this.#box);
  }

  #show(): void {
    if (!this.#box.hidden && this.#indicatorSize) return;
    this.#place();
    this.#box.hidden = false;
    this.#indicatorSize = this.#indicator.offsetHeight;
  }

  #settle(): void {
    const { root, isShown } = this.collection;
    this.#stop();
    if (this.#isBusy) this.#show();
    const [from, to] = [this.#size, this.#isBusy ? this.#indicatorSize : 0];
    const isSeen = isShown && (this.floats || root.offset < 1);
    if (from === to || !isSeen || prefersReducedMotion()) return this.#arrive(to);
    const start = performance.now();
    const step = (): void => {
      const remaining = 1 - (performance.now() - start) / SETTLE_MS;
      if (remaining <= 0) return this.#arrive(to);
      this.#resize(to + (from - to) * remaining ** 3);
      this.#frame = windowOf(this.host).requestAnimationFrame(step);
    };
    this.#frame = windowOf(this.host).requestAnimationFrame(step);
  }

  #arrive(size: number): void {
    this.#resize(size);
    this.#box.hidden = !this.#isBusy;
    this.#box.classList.toggle('spinning', this.#isBusy);
  }

  #stop(): void {
    if (this.#frame) windowOf(this.host).cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  #resize(exactSize: number): void {
    // Text is blurred between pixels.
    const size = Math.round(exactSize);
    const { style } = this.#box;
    const progress = this.#isBusy ? 1 : Math.min(1, size / (this.#indicatorSize + OVERSHOOT));
    style.setProperty('--ss-refresh-progress', String(progress));
    style.height = `${size}px`;
    if (size === this.#size) return;
    if (!this.#size) this.holdStart();
    this.#size = size;
    this.collection.invalidate();
  }
}
