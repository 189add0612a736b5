import { sharedKey } from '../model/shared-key.js';
import type { ViewEngine } from './view-engine.js';

/** Shared, as a framework's component may drive an element that another copy of the package defined. */
export const ENGINE = sharedKey('engine');

export function engineOf(host: object): ViewEngine {
  return (host as Record<symbol, ViewEngine>)[ENGINE];
}
