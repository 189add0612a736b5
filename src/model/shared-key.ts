/**
 * A page may hold the package twice, as when a CDN file adds a feature to a core from npm. Copies
 * of one release meet under these keys. Those of different releases differ inside, and stay apart.
 */
export function sharedKey(name: string): symbol {
  return Symbol.for(`ss-collection-view@0.2.0 ${name}`);
}

const BRAND = sharedKey('class');

/** Makes `instanceof` hold for the same class in every copy. */
export function shareClass(type: { prototype: object }, name: string): void {
  Object.defineProperty(type.prototype, BRAND, { value: name });
  Object.defineProperty(type, Symbol.hasInstance, {
    value: (value: unknown) => (value as Record<symbol, unknown> | undefined)?.[BRAND] === name,
  });
}
