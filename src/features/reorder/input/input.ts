import type { Listeners } from '../../../viewport/dom.js';

/** One way to start a drag. */
export interface Input {
  /** Adds the listeners that wait for a drag, for as long as anything in the view can be moved. */
  listen(listeners: Listeners): void;
  /** Gives up any press that has not ended. */
  stop(): void;
}

export function prevent(event: Event): void {
  if (event.cancelable) event.preventDefault();
}
