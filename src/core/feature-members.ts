import type { FeatureSet } from './feature-set.js';
import { attributeOf } from './options.js';
import { OWNED_NAMES } from './owned-names.js';

/** From each attribute of a feature to its property. */
export const FEATURE_ATTRIBUTES = new Map<string, string>();
for (const [name, { kind }] of OWNED_NAMES) {
  if (kind === 'flags' || kind === 'attributes') FEATURE_ATTRIBUTES.set(attributeOf(name), name);
}

/**
 * Gives an element the properties and methods of all features, imported or not. Frameworks look
 * for a property before they set it, and a missing import must be named.
 */
export function defineFeatureMembers(
  prototype: object,
  featuresOf: (host: object) => FeatureSet,
): void {
  for (const [name, { kind }] of OWNED_NAMES) {
    if (kind === 'others') continue;
    const member: PropertyDescriptor & ThisType<object> = { configurable: true };
    if (kind === 'methods') {
      member.writable = true;
      member.value = function (this: object, ...args: unknown[]): unknown {
        return featuresOf(this).call(name, args);
      };
    } else {
      member.get = function (this: object): unknown {
        return featuresOf(this).read(name);
      };
    }
    if (kind !== 'methods' && kind !== 'readonly') {
      member.set = function (this: object, value: unknown): void {
        featuresOf(this).write(name, value);
      };
    }
    Object.defineProperty(prototype, name, member);
  }
}
