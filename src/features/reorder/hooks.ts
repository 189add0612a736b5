import type { Collection } from '../../core/feature.js';
import { refuse } from '../../model/errors.js';
import type { ItemDetail } from '../../model/types.js';
import type { SelectionController } from '../selection/index.js';

/** Runs the app's code. What it throws is reported, and the result is then undefined. */
export function guard<T>(collection: Collection, call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    collection.report(error, 'reorder');
    return undefined;
  }
}

/** Whether a hook is set. Throws if it is set to something that cannot be called. */
export function hasHook(
  view: Collection['host'],
  name: 'canDrag' | 'dragPreview' | 'dragOut',
): boolean {
  const hook: unknown = Reflect.get(view, name);
  if (hook === undefined || hook === null) return false;
  return typeof hook === 'function' || refuse(name, 'a function', hook);
}

/** The items that are not disabled, and that `canDrag` lets the user move: none if it throws. */
export function draggable(collection: Collection, items: ItemDetail[]): ItemDetail[] {
  const view = collection.host;
  const selection = collection.peer<SelectionController>('selection');
  const enabled = items.filter((item) => !selection?.disables(item));
  const filter = (): ItemDetail[] =>
    hasHook(view, 'canDrag') ? enabled.filter((item) => view.canDrag!(item)) : enabled;
  return guard(collection, filter) ?? [];
}
