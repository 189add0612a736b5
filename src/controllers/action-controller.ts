import { liveCellOf } from '../viewport/live-cell.js';
import { Controller } from './controller.js';

/** Sends the action of a clicked `data-action` element, for the nearest cell around it. */
export class ActionController extends Controller {
  hostConnected(): void {
    this.listeners.on(this.host, 'click', (event) => this.#onClick(event), { passive: false });
  }

  #onClick(event: MouseEvent): void {
    let action: string | null = null;
    for (const node of event.composedPath()) {
      if (node instanceof Element) action ??= node.getAttribute('data-action');
      const cell = liveCellOf(node);
      if (!cell) continue;
      if (action !== null && cell.engine === this.engine) cell.send(action);
      return;
    }
  }
}
