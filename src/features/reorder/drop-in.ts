import { isObject, message, refuse } from '../../model/errors.js';
import type { CellInfo } from '../../model/types.js';
import type { Context } from './drag.js';
import { guard } from './hooks.js';
import { followSpot, gapOf, type Spot } from './model/spot.js';

/** Hooks that were found wanting. `dragover` repeats many times a second, and one error is enough. */
const reported = new WeakMap<object, unknown>();

/** Whether `dropIn` wants what is being dragged over the view. */
export function acceptsDrop({ view, collection }: Context, event: DragEvent): boolean {
  const hook: unknown = view.dropIn;
  if (!view.reorderable) return false;
  if (hook === undefined || hook === null || reported.get(view) === hook) return false;
  if (!isObject(hook) || !Array.isArray(hook.types) || typeof hook.read !== 'function') {
    reported.set(view, hook);
    guard(collection, () =>
      refuse('dropIn', 'an object with a types array and a read function', hook),
    );
    return false;
  }
  const [target] = event.composedPath() as HTMLElement[];
  // Text that is dropped on a field belongs in the field.
  if (target.isContentEditable || target.matches?.('input, textarea')) return false;
  return view.dropIn!.types.some((type) => event.dataTransfer?.types.includes(type));
}

/**
 * Inserts what `dropIn` makes of the data, and tells whether the drop was taken.
 * With no spot, the view has no section yet.
 */
export async function dropIn(
  { view, collection, announcer }: Context,
  transfer: DataTransfer,
  spot: Spot | undefined,
): Promise<boolean> {
  const shown = collection.shownModel.sections;
  try {
    const result = view.dropIn!.read(transfer, spot ? gapOf(spot) : { section: 0, item: 0 });
    const infos: unknown = result instanceof Promise ? await result : result;
    if (infos === undefined || infos === null || typeof infos === 'boolean') return !!infos;
    if (!Array.isArray(infos)) refuse('the result of dropIn.read', 'an array of cellInfo', infos);
    if (!infos.length) return false;
    if (collection.cells.some(({ pooled }) => pooled.isAuthored)) {
      const advice = 'Add the children in dropIn.read, and return true.';
      throw new TypeError(message(`items cannot be inserted among authored children. ${advice}`));
    }
    // The model may have changed while the data was read. If the section went, the last will do.
    const current = spot && followSpot(spot, shown, view.viewModel.sections);
    if (current) view.insertItems(infos as CellInfo[], gapOf(current));
    else view.appendItems(infos as CellInfo[]);
    void view.applySnapshot({ animated: true });

    const { sections } = view.viewModel;
    const section = current?.section ?? sections.length - 1;
    const { count } = sections[section];
    const to = current ? gapOf(current) : { section, item: count - infos.length };
    const place = announcer.placeOf(to, count);
    announcer.say((labels) => labels.reorderDropped(infos.length, place));
    return true;
  } catch (error) {
    collection.report(error, 'reorder');
    return false;
  }
}
