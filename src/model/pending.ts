import { sharedKey } from './shared-key.js';

/** The data, and so the id, of an item that is still to be loaded. Every copy of the package has the same. */
export const PENDING: object = ((globalThis as Record<symbol, object | undefined>)[
  sharedKey('pending')
] ??= Object.freeze({}));

export function isPending(dataOrId: unknown): boolean {
  return dataOrId === PENDING;
}
