import { clamp } from '../../../layout/math.js';
import { shownCount } from '../../../model/flat-index.js';
import type { IndexPath } from '../../../model/types.js';
import type { Context, Drag } from '../drag.js';
import { drop } from '../drop.js';
import { destinationOf, followSpot, spotAt, spotFor, type Spot } from '../model/spot.js';
import { KeySteps } from './key-steps.js';
import { KeyboardGesture } from './keyboard-gesture.js';

/** Items that were picked up with the keyboard. */
export class KeyboardDrag extends KeyboardGesture {
  readonly #drag: Drag;
  readonly #steps: KeySteps;
  #spot: Spot;

  constructor(context: Context, drag: Drag) {
    super(context);
    this.#drag = drag;
    this.#steps = new KeySteps(context.collection, drag.items);
    this.#spot = spotAt(drag.items.sections, drag.lead);
  }

  get #destination(): IndexPath {
    return destinationOf(this.#drag.items, this.#spot);
  }

  protected move(key: string): boolean {
    const to = this.#steps.after(this.#destination, key);
    if (!to) return false;
    this.#spot = spotFor(this.#drag.items, to);
    this.#reveal();
    return true;
  }

  protected follow(): boolean {
    const drag = this.#drag;
    const before = drag.items.sections;
    if (!drag.update()) return false;
    const { sections } = drag.items;
    this.#spot = followSpot(this.#spot, before, sections) ?? spotAt(sections, drag.lead);
    this.context.indicator.show(this.#spot);
    return true;
  }

  protected drop(): void {
    drop(this.context, this.#drag, this.#spot);
  }

  protected goBack(): void {
    void this.context.view.scrollToItem(this.#drag.lead, { align: 'nearest' });
  }

  protected release(): void {
    this.#drag.end();
  }

  protected announce(isFirst: boolean): void {
    const { announcer } = this.context;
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
    const { view, collection } = this.context;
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
}
