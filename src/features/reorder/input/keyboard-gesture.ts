import { ACTIVE, Listeners, windowOf } from '../../../viewport/dom.js';
import type { Context, Gesture } from '../drag.js';

/** The keys of a move, whatever was picked up. The focus stays on its cell while the spot moves. */
export abstract class KeyboardGesture implements Gesture {
  protected readonly context: Context;
  readonly #listeners = new Listeners();
  /** News waits for the end of the pass, as the header that names a section may not be there yet. */
  #news: 'started' | 'moved' | undefined = 'started';

  constructor(context: Context) {
    const { collection, view } = context;
    const listeners = this.#listeners;
    this.context = context;
    context.gesture = this;
    // Before any other listener, so that these keys neither select nor move the focus.
    listeners.on(windowOf(view), 'keydown', (event) => this.#onKey(event), {
      ...ACTIVE,
      capture: true,
    });
    listeners.on(windowOf(view), 'pointerdown', () => this.cancel(), { capture: true });
    listeners.on(view, 'focusout', ({ relatedTarget }) => {
      if (!collection.isMovingFocus && !view.contains(relatedTarget as Node | null)) this.cancel();
    });
    collection.invalidate();
  }

  /** Moves the spot and scrolls to it. Returns whether the key is one that moves. */
  protected abstract move(key: string): boolean;
  /** Catches up with the screen, and shows the spot. Returns whether anything is left to move. */
  protected abstract follow(): boolean;
  protected abstract announce(isFirst: boolean): void;
  protected abstract drop(): void;
  /** Scrolls back to where the move began. */
  protected abstract goBack(): void;
  protected abstract release(): void;

  step(key: string): boolean {
    if (!this.move(key)) return false;
    this.#news ??= 'moved';
    return true;
  }

  update(): void {
    if (!this.follow()) return this.cancel();
    if (this.#news) this.announce(this.#news === 'started');
    this.#news = undefined;
  }

  cancel(): void {
    this.#end();
    this.context.announcer.say((labels) => labels.reorderCancelled);
  }

  #onKey(event: KeyboardEvent): void {
    const { key } = event;
    if (key === 'Tab' || event.code === 'Tab') return this.cancel();
    if (key === 'Escape') {
      this.cancel();
      this.goBack();
    } else if (key === 'Enter' || key === ' ') {
      // The key that began the move may still be down.
      if (!event.repeat) {
        this.#end();
        this.drop();
      }
    } else if (!this.step(key)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  #end(): void {
    this.context.gesture = undefined;
    this.context.indicator.show(undefined);
    this.#listeners.clear();
    this.release();
  }
}
