import { camelize } from 'vue';
import type { Props } from '../shared/element-binder.js';

/** A template may write `min-item-width` for `minItemWidth`. */
export function camelizeOwn(attrs: Props): Props {
  const nameOf = (name: string): string =>
    /^(aria|data)-(?!source-mode$)/.test(name) ? name : camelize(name);
  return Object.fromEntries(Object.entries(attrs).map(([name, value]) => [nameOf(name), value]));
}
