import { isElement } from '../cells/nodes.js';
import { Controller } from './controller.js';
import type { Internals } from './internals.js';

/** Sends the action of a clicked `data-action` element, for the nearest cell around it. */
export class ActionController extends Controller<Internals> {
  readonly phase = 'data';
  handleInput(event: Event): void {
    if (event.type !== 'click') return;
    let action: string | null = null;
    for (const node of event.composedPath()) {
      if (isElement(node)) action ??= node.getAttribute('data-action');
      const cell = this.collection.cellOf(node);
      if (!cell) continue;
      if (action !== null && cell.screen === this.collection) cell.send(action);
      return;
    }
  }
}
