import { Listeners } from '../viewport/dom.js';
import type { Collection, Moments } from './feature.js';

/** The usual base of what takes part in a view's moments. */
export abstract class Controller<View extends Collection = Collection> implements Moments {
  abstract readonly phase: Moments['phase'];
  protected readonly collection: View;
  protected readonly host: Collection['host'];
  /** Cleared when the host leaves the page. */
  protected readonly listeners = new Listeners();

  constructor(collection: View) {
    this.collection = collection;
    this.host = collection.host;
  }

  hostDisconnected(): void {
    this.listeners.clear();
  }
}
