import type { Controllers } from './controllers.js';

/** Adds a feature from another entry point to one view. */
export type Extension = (controllers: Controllers) => void;

interface Extensions extends EventTarget {
  reorder?: Extension;
}

const KEY = Symbol.for('ss-collection-view.extensions');

/**
 * Where entry points leave their features, and fire `change`. It is on the global object, so that
 * separate bundles meet there in whichever order they load.
 */
export function extensions(): Extensions {
  return ((globalThis as { [KEY]?: Extensions })[KEY] ??= new EventTarget());
}
