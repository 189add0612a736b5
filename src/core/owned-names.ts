import { message, show } from '../model/errors.js';
import { attributeOf } from './options.js';
import { OWNERS, type NameKind } from './owners.js';

export interface OwnedName {
  readonly feature: string;
  readonly kind: NameKind;
}

/** Every name that belongs to a feature, whether or not that is imported. */
export const OWNED_NAMES = new Map<string, OwnedName>();
for (const [feature, kinds] of Object.entries(OWNERS)) {
  for (const [kind, names] of Object.entries(kinds) as [NameKind, string[]][]) {
    for (const name of names) OWNED_NAMES.set(name, { feature, kind });
  }
}

/** Names what was used, as its user wrote it, and the import that it lacks. */
export function describeMissing(name: string): string {
  const { feature, kind } = OWNED_NAMES.get(name)!;
  const written = kind === 'flags' || kind === 'attributes' ? attributeOf(name) : name;
  // Alone among the features, this one's entry brings all the others.
  const lighter = feature === 'reorder' ? ", or the smaller 'ss-collection-view/core/reorder'" : '';
  return `${show(written)} needs import 'ss-collection-view/${feature}'${lighter}.`;
}

export function refuseMissing(name: string): never {
  throw new Error(message(describeMissing(name)));
}
