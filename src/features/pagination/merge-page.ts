import type { Collection } from '../../core/feature.js';
import { isObject, message, refuse, show, warn } from '../../model/errors.js';
import { toViewModel } from '../../model/normalize.js';
import { listOf } from '../../model/section.js';
import type { CellInfo, CellType } from '../../model/types.js';
import type { ViewModel } from '../../model/view-model.js';
import type { NextPage } from './api.js';
import { extend } from './pages.js';

/** The view's model, with the answer to a request added as page `number`. */
export function mergePage(
  collection: Collection,
  page: NonNullable<NextPage & object>,
  number: number,
): ViewModel {
  if (!isObject(page)) {
    refuse('the next page', '{hasNext, items}, {hasNext, build} or nothing', page);
  }
  if (typeof page.hasNext !== 'boolean') {
    refuse('hasNext of the next page', 'true or false', page.hasNext);
  }
  const addition =
    'build' in page ? collection.binding.build(page.build) : toModel(collection, page.items);
  warnOfTwins(addition, number);
  return extend(collection.newestModel, addition, { page: number, hasNext: page.hasNext });
}

/** Plain items continue the last section, with the view's cell or else that of its last item. */
function toModel(collection: Collection, items: readonly unknown[]): ViewModel {
  const { defaultCell, key } = collection.binding;
  const last = collection.newestModel.sections.at(-1);
  if (!Array.isArray(items)) refuse('the items of the next page', 'an array', items);
  if (!defaultCell && items.every((item) => isObject(item) && 'cell' in item && 'data' in item)) {
    return toViewModel({ sections: [{ id: last?.id, items: items as CellInfo[] }] });
  }
  const [cell, options] = last?.count
    ? listOf(last).recipeAt(last.count - 1)
    : [defaultCell, { key }];
  if (!cell) {
    const advice = 'Set cell, add a <template> child, or answer with {hasNext, build}.';
    throw new TypeError(message(`the next page has items but no cell to show them. ${advice}`));
  }
  return collection.binding.build((b) =>
    b.section(last?.id, () =>
      b.cells<unknown, CellType>(items, (defaultCell ?? cell) as CellType, options),
    ),
  );
}

/** Pages may overlap, but two items of one page with the same id mean that the key is wrong. */
function warnOfTwins({ sections }: ViewModel, page: number): void {
  for (const list of sections.map(listOf)) {
    const ids = new Set<unknown>();
    for (let item = 0; item < list.length; item++) {
      const id = list.ownIdAt(item);
      if (id !== undefined && ids.has(id)) {
        return warn(
          `page ${page} has the id ${show(id)} more than once, and only its last item is kept. Set item-key to what tells the items apart.`,
        );
      }
      ids.add(id);
    }
  }
}
