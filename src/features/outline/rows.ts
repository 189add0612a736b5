// An outline's rows are an ordinary rope. Each run is a stretch of siblings, so the rope is the tree too.
import type { ItemList, Source } from '../../model/item-list.js';
import type { Recipe } from './recipe.js';

/** The roots, or the children of one open node. */
export interface Branch extends Source {
  readonly recipe: Recipe;
  readonly depth: number;
  /** The branch that their parent is in. */
  readonly above?: Branch;
  readonly parentId?: unknown;
}

export interface Row {
  readonly branch: Branch;
  /** Its index among its siblings. */
  readonly position: number;
  /** The rows of the run that it is in. */
  readonly runStart: number;
  readonly runEnd: number;
}

export function createBranch(
  recipe: Recipe,
  data: unknown[],
  above?: Branch,
  parentId?: unknown,
): Branch {
  const { key, extras, cell, choose } = recipe.items;
  const depth = above ? above.depth + 1 : 0;
  return { data, key, extras, cell, choose, recipe, depth, above, parentId };
}

export function rowAt({ rope }: ItemList, index: number): Row {
  let runStart = 0;
  while ('left' in rope) {
    const isLeft: boolean = index < runStart + rope.left.length;
    if (!isLeft) runStart += rope.left.length;
    rope = isLeft ? rope.left : rope.right;
  }
  const position = rope.start + index - runStart;
  return { branch: rope.source as Branch, position, runStart, runEnd: runStart + rope.length };
}

/** Whether the next row is a child of this one. */
export function showsChildren(list: ItemList, index: number, row = rowAt(list, index)): boolean {
  const next = index + 1;
  if (next < row.runEnd || next >= list.length) return false;
  return rowAt(list, next).branch.depth > row.branch.depth;
}

/** The index after a row's last descendant. `visit` gets the branch of each run on the way. */
export function endOf(list: ItemList, index: number, visit?: (branch: Branch) => void): number {
  const { depth } = rowAt(list, index).branch;
  let end = index + 1;
  while (end < list.length) {
    const { branch, runEnd } = rowAt(list, end);
    if (branch.depth <= depth) break;
    visit?.(branch);
    end = runEnd;
  }
  return end;
}

/** -1 for a root. */
export function parentOf(list: ItemList, index: number): number {
  const { branch, runStart } = rowAt(list, index);
  let parent = branch.depth ? runStart - 1 : -1;
  while (parent >= 0) {
    const row = rowAt(list, parent);
    if (row.branch.depth < branch.depth) break;
    parent = row.runStart - 1;
  }
  return parent;
}

/** The ids of the nodes that a branch is inside. */
export function ancestorsOf(branch: Branch): Set<unknown> {
  const ids = new Set<unknown>();
  for (let inner = branch; inner.above; inner = inner.above) ids.add(inner.parentId);
  return ids;
}
