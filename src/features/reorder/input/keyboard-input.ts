import { ACTIVE, type Listeners } from '../../../viewport/dom.js';
import { Drag, type Context } from '../drag.js';
import { gripOf } from '../grip.js';
import type { Input } from './input.js';
import { KeyboardDrag } from './keyboard-drag.js';

/** Picks items up with Alt and an arrow key, or with Enter or Space on a handle. */
export class KeyboardInput implements Input {
  readonly #context: Context;
  #hasHinted = false;

  constructor(context: Context) {
    this.#context = context;
  }

  listen(listeners: Listeners): void {
    const { content } = this.#context.collection.dom;
    listeners.on(content, 'keydown', (event) => this.#onKey(event), ACTIVE);
    listeners.on(content, 'focusin', (event) => this.#hint(event));
  }

  stop(): void {
    this.#hasHinted = false;
  }

  #onKey(event: KeyboardEvent): void {
    const context = this.#context;
    const { key, altKey } = event;
    const isMove = altKey && key.startsWith('Arrow');
    const isPress = !altKey && !event.repeat && (key === 'Enter' || key === ' ');
    const hasOtherKeys = event.ctrlKey || event.metaKey || event.shiftKey;
    if (!(isMove || isPress) || hasOtherKeys || event.defaultPrevented || context.gesture) return;
    const grip = gripOf(context.collection, event);
    if (!grip) return;
    // On the cell itself these keys select, even if all of it is the handle.
    if (isPress && (!grip.isOnHandle || event.composedPath()[0] === grip.cell.element)) return;
    const drag = Drag.pickUp(context, grip.cell, 'keyboard');
    if (!drag) return;
    event.preventDefault();
    new KeyboardDrag(context, drag).step(key);
  }

  /** Nothing else tells the user of a screen reader that items can be moved. */
  #hint(event: FocusEvent): void {
    const { collection, announcer } = this.#context;
    const [target] = event.composedPath() as Element[];
    if (this.#hasHinted || !target.matches(':focus-visible') || !gripOf(collection, event)) return;
    this.#hasHinted = true;
    announcer.say((labels) => labels.reorderHint);
  }
}
