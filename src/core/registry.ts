import { sharedKey } from '../model/shared-key.js';
import type { Feature } from './feature.js';

interface Registry {
  readonly features: Map<string, Feature>;
  /** The views on the page, which must hear of a feature that comes after them. */
  readonly listeners: Set<() => void>;
}

/** On the global object, so that each CDN file and each bundle finds the same one, in any order. */
export const registry: Registry = ((globalThis as Record<symbol, Registry | undefined>)[
  sharedKey('features')
] ??= { features: new Map(), listeners: new Set() });

/** Adds a feature to every view, those that exist included. Of two copies, the first counts. */
export function addFeature(feature: Feature): void {
  if (registry.features.has(feature.name)) return;
  registry.features.set(feature.name, feature);
  for (const listener of registry.listeners) listener();
}
