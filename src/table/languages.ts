import { flatParent } from '../viewport/dom.js';
import type { Conventions } from './order/sort-keys.js';

/** A `lang` is free text, and `Intl` throws on one that is malformed. */
function localeOf(element: Element | undefined): string | undefined {
  try {
    return Intl.getCanonicalLocales(element?.getAttribute('lang')?.replace('_', '-') || [])[0];
  } catch {
    return undefined;
  }
}

/** The page's language says nothing of how a file was written. Only the table's own does. */
export function languagesOf(table: Element): Pick<Conventions, 'locale' | 'statedLocale'> {
  let holder: Element | undefined = table;
  while (holder && !holder.hasAttribute('lang')) holder = flatParent(holder);
  return { locale: localeOf(holder), statedLocale: localeOf(table) };
}
