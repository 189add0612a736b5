import { Controller } from './controller.js';
import type { Internals } from './internals.js';
import { keyPressOf } from './keys.js';

/** Home and End jump, as Firefox's own glide to an end can stop short while rows are recycled. */
export class EdgeKeyController extends Controller<Internals> {
  /** After any feature that moves the focus with these keys. */
  readonly phase = 'late';

  handleInput(event: Event): void {
    const { key, shiftKey } = event as KeyboardEvent;
    const { root } = this.collection;
    if ((key !== 'Home' && key !== 'End') || shiftKey) return;
    if (root.port.outer || root.port.axis.horizontal || root.layout.env.paging) return;
    if (keyPressOf(this.collection, event)?.viewport !== root) return;
    const edge = (): number => (key === 'End' ? root.map.max : root.map.min);
    // At the edge, the key is left to scroll the page.
    if (Math.abs(edge() - root.offset) < 1) return;
    event.preventDefault();
    void root.moveTo(edge, false);
  }
}
