import { clamp } from '../../../layout/math.js';
import { shownCount } from '../../../model/flat-index.js';
import type { IndexPath } from '../../../model/types.js';
import { ACTIVE, Listeners, windowOf } from '../../../viewport/dom.js';
import type { Context, Drag, Gesture } from '../drag.js';
import { drop } from '../drop.js';
import { destinationOf, followSpot, spotAt, spotFor, type Spot } from '../model/spot.js';
import { KeySteps } from './key-steps.js';

/** Items that were picked up with the keyboard. The focus stays on its cell while the spot moves. */
export class KeyboardDrag implements Gesture {
  readonly #context: Context;
  readonly #drag: Drag;
  readonly #steps: KeySteps;
  readonly #listeners = new Listeners();
  #spot: Spot;
  /** News waits for the end of the pass, as the header that names a section may not be there yet. */
  #news: 'started' | 'moved' | undefined = 'started';

  constructor(context: Context, drag: Drag) {
    const { collection, view } = context;
    const listeners = this.#listeners;
    this.#context = context;
    this.#drag = drag;
    this.#steps = new KeySteps(collection, drag.items);
    this.#spot = spotAt(drag.items.sections, drag.lead);
    context.gesture = this;
    // Before any other listener, so that these keys neither select nor move the focus.
    listeners.on(windowOf(context.view), 'keydown', (event) => this.#onKey(event), {
      ...ACTIVE,
      capture: true,
    });
    listeners.on(windowOf(context.view), 'pointerdown', () => this.cancel(), { capture: true });
    listeners.on(view, 'focusout', ({ relatedTarget }) => {
      if (!collection.isMovingFocus && !view.contains(relatedTarget as Node | null)) this.cancel();
    });
    collection.invalidate();
  }

  get #destination(): IndexPath {
    return destinationOf(this.#drag.items, this.#spot);
  }

  /** Returns whether the key is one that moves. */
  step(key: string): boolean {
    const to = this.#steps.after(this.#destination, key);
    if (!to) return false;
    this.#spot = spotFor(this.#drag.items, to);
    this.#news ??= 'moved';
    this.#reveal();
    return true;
  }

  update(): void {
    const drag = this.#drag;
    const before = drag.items.sections;
    if (!drag.update()) return this.cancel();
    const { sections } = drag.items;
    this.#spot = followSpot(this.#spot, before, sections) ?? spotAt(sections, drag.lead);
    this.#context.indicator.show(this.#spot);
    if (this.#news) this.#announce(this.#news === 'started');
    this.#news = undefined;
  }

  cancel(): void {
    this.#end();
    this.#context.announcer.say((labels) => labels.reorderCancelled);
  }

  #onKey(event: KeyboardEvent): void {
    const { key } = event;
    if (key === 'Tab' || event.code === 'Tab') return this.cancel();
    if (key === 'Escape') this.#putBack();
    else if (key === 'Enter' || key === ' ') {
      // The key that picked the items up may still be down.
      if (!event.repeat) this.#drop();
    } else if (!this.step(key)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  #drop(): void {
    this.#end();
    drop(this.#context, this.#drag, this.#spot);
  }

  #putBack(): void {
    const { view } = this.#context;
    this.cancel();
    void view.scrollToItem(this.#drag.lead, { align: 'nearest' });
  }

  #announce(isFirst: boolean): void {
    const { announcer } = this.#context;
    const { items } = this.#drag;
    const to = this.#destination;
    const count = items.all.length;
    const place = announcer.placeOf(to, items.countOthers(to.section) + count);
    announcer.say((labels) => {
      const moved = labels.reorderMoved(place);
      return isFirst ? `${labels.reorderStarted(count)} ${moved}` : moved;
    });
  }

  #reveal(): void {
    const { view, collection } = this.#context;
    const { root } = collection;
    const spot = this.#spot;
    if (shownCount(root.layout.sections[spot.section])) {
      void view.scrollToItem(spot, { align: 'nearest' });
      return;
    }
    const box = root.layout.box(spot.section);
    const goal = (): number => {
      if (box.index < 0) return NaN;
      const start = root.layout.startOf(box.index);
      return clamp(root.restingOffset(), start + box.extent - root.port.size, start);
    };
    void root.moveTo(goal, false);
  }

  #end(): void {
    this.#context.gesture = undefined;
    this.#context.indicator.show(undefined);
    this.#listeners.clear();
    this.#drag.end();
  }
}
