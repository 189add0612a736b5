import type { BuilderTools } from '../../model/builder.js';
import { applyKey } from '../../model/checks.js';
import type { ItemList } from '../../model/item-list.js';
import { stateOf, type Section } from '../../model/section.js';
import { shareClass } from '../../model/shared-key.js';
import type { OutlineOptions } from './api.js';
import { flatten } from './flatten.js';
import { isThenable, Recipe, toNodes } from './recipe.js';
import { createBranch } from './rows.js';

/** What `children` promised for a node. */
export interface Promised {
  readonly data: unknown;
  readonly answer: PromiseLike<unknown>;
}

/** The rows of an outline at one moment. It is the keeper of its section, and never changes. */
export class Outline {
  static {
    shareClass(this, 'Outline');
  }

  readonly recipe: Recipe;
  readonly list: ItemList;
  /** The rows are all that `expanded` asks for and no more, so a view can show them as they are. */
  readonly isAsBuilt: boolean;
  /** The one load that building may have started, for a view to take over. */
  readonly promised: Promised | undefined;

  constructor(recipe: Recipe, list: ItemList, isAsBuilt = false, promised?: Promised) {
    this.recipe = recipe;
    this.list = list;
    this.isAsBuilt = isAsBuilt;
    this.promised = promised;
  }
}

export function outlineOf(section: Section): Outline | undefined {
  const { keeper } = stateOf(section);
  return keeper instanceof Outline ? keeper : undefined;
}

/**
 * The builder's `outline`. It opens what it can at once, so that the model has those rows. Loads and
 * failures are left to the view, which can show them.
 */
export function outline(
  tools: BuilderTools,
  roots: Iterable<unknown>,
  cell: unknown,
  options: OutlineOptions<unknown>,
): void {
  const recipe = new Recipe(roots, cell, options);
  const { startsOpen, hasChildren, isAsync } = recipe;
  let isWhole = !startsOpen || !isAsync;
  let promised: Promised | undefined;

  function childrenIfOpen(data: unknown, id: unknown): unknown[] | undefined {
    try {
      if (promised || !startsOpen!(data, id)) return undefined;
      if (hasChildren !== undefined && !applyKey(hasChildren, data)) return undefined;
      const answer = applyKey(recipe.children, data);
      if (isThenable(answer)) {
        promised = { data, answer: Promise.resolve(answer) };
        promised.answer.then(undefined, () => {});
      }
      const nodes = promised ? [] : toNodes(answer, id);
      if (promised || (hasChildren !== undefined && !nodes.length)) isWhole = false;
      return nodes;
    } catch {
      isWhole = false;
      return undefined;
    }
  }

  const list = flatten(
    createBranch(recipe, recipe.roots),
    { opensAny: !!startsOpen && !isAsync, childrenIfOpen, refused: () => (isWhole = false) },
    1,
  );
  tools.fill(list, new Outline(recipe, list, isWhole, promised));
}
