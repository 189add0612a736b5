import { cellOfEvent } from '../../../core/event-origin.js';
import { ACTIVE, type Listeners } from '../../../viewport/dom.js';
import type { LiveCell } from '../../../viewport/types.js';
import { Drag, type Context } from '../drag.js';
import { gripOf } from '../grip.js';
import { SectionDrag } from '../sections/section-drag.js';
import { SectionKeyboardDrag } from '../sections/section-keyboard-drag.js';
import type { Input } from './input.js';
import { KeyboardDrag } from './keyboard-drag.js';
import type { KeyboardGesture } from './keyboard-gesture.js';

/** Picks items or a section up with Alt and an arrow key, or with Enter or Space on a handle. */
export class KeyboardInput implements Input {
  readonly #context: Context;
  readonly #hinted = new Set<LiveCell['kind']>();

  constructor(context: Context) {
    this.#context = context;
  }

  listen(listeners: Listeners): void {
    const { content } = this.#context.collection.dom;
    listeners.on(content, 'keydown', (event) => this.#onKey(event), ACTIVE);
    listeners.on(content, 'focusin', (event) => this.#hint(event));
  }

  stop(): void {
    this.#hinted.clear();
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
    const gesture = this.#pickUp(grip.cell);
    if (!gesture) return;
    event.preventDefault();
    gesture.step(key);
  }

  #pickUp(cell: LiveCell): KeyboardGesture | undefined {
    const context = this.#context;
    if (cell.kind === 'header') {
      const drag = SectionDrag.pickUp(context, cell, 'keyboard');
      return drag && new SectionKeyboardDrag(context, drag);
    }
    const drag = Drag.pickUp(context, cell, 'keyboard');
    return drag && new KeyboardDrag(context, drag);
  }

  /** Nothing else tells the user of a screen reader that items or sections can be moved. */
  #hint(event: FocusEvent): void {
    const { collection, announcer } = this.#context;
    const [target] = event.composedPath() as Element[];
    const kind = cellOfEvent(collection, event)?.kind;
    if (!kind || this.#hinted.has(kind)) return;
    if (!target.matches(':focus-visible') || !gripOf(collection, event)) return;
    this.#hinted.add(kind);
    announcer.say((labels) => (kind === 'header' ? labels.reorderSectionHint : labels.reorderHint));
  }
}
