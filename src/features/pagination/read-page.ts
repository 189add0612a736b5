import { isAuthored } from '../../cells/cell-contract.js';
import type { Collection } from '../../core/feature.js';
import type { Build } from '../../model/builder-types.js';
import { isObject, message, refuse, show, warn } from '../../model/errors.js';
import { toViewModel } from '../../model/normalize.js';
import { listOf, type Section } from '../../model/section.js';
import type { CellInfo, CellType } from '../../model/types.js';
import type { ViewModel } from '../../model/view-model.js';
import type { Page } from './api.js';
import type { Ask, Side } from './page-book.js';

/** Whether an answer says that there is a page on one side of it. Undefined if it does not say. */
export function hasNeighbour(answer: Page, side: Side): boolean | undefined {
  if (answer[side] !== undefined) return answer[side] !== null;
  const name = side === 'next' ? 'hasNext' : 'hasPrevious';
  const flag: unknown = answer[name];
  if (flag === undefined || typeof flag === 'boolean') return flag;
  return refuse(`${name} of the ${side} page`, 'true or false', flag);
}

/** The sections in an answer. Plain items continue `target`. */
export function readPage(
  collection: Collection,
  answer: Page,
  { event, page }: Ask,
  target: Section | undefined,
): ViewModel {
  if (!isObject(answer)) {
    const flag = event === 'next' ? 'hasNext' : 'hasPrevious';
    refuse(`the ${event} page`, `{${flag}, items}, {${flag}, build} or nothing`, answer);
  }
  if (hasNeighbour(answer, event) === undefined && event === 'next') {
    refuse('hasNext of the next page', 'true or false', answer.hasNext);
  }
  const addition =
    'build' in answer
      ? collection.binding.build(answer.build as Build)
      : toModel(collection, answer.items, event, target);
  warnOfTwins(addition, page);
  return addition;
}

/** With the view's cell, or else that of the section's last item. */
function toModel(
  collection: Collection,
  items: readonly unknown[],
  event: Side,
  target: Section | undefined,
): ViewModel {
  const { defaultCell, key } = collection.binding;
  if (!Array.isArray(items)) refuse(`the items of the ${event} page`, 'an array', items);
  const list = target && listOf(target);
  const isInfo = (item: unknown): boolean => isObject(item) && 'cell' in item && 'data' in item;
  if (!defaultCell && items.every(isInfo)) {
    return toViewModel({ sections: [{ id: target?.id, items: items as CellInfo[] }] });
  }
  const recipe = list?.hasRecipe ? list.recipeAt(list.length - 1) : undefined;
  const [cell, options] =
    recipe && !isAuthored(recipe[0] as CellType) ? recipe : [defaultCell, { key }];
  if (!cell) {
    const advice = 'Set cell, add a <template> child, or answer with {hasNext, build}.';
    throw new TypeError(message(`the ${event} page has items but no cell to show them. ${advice}`));
  }
  return collection.binding.build((b) =>
    b.section(target?.id, () =>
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
