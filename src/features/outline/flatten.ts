import { checkLimit } from '../../model/checks.js';
import { message } from '../../model/errors.js';
import { ItemList, type Source } from '../../model/item-list.js';
import { createRun, join, type Rope } from '../../model/rope.js';
import { nameOf } from './recipe.js';
import { ancestorsOf, createBranch, type Branch } from './rows.js';

/** A function that makes up children for ever must not take all the memory. */
const MOST_LEVELS = 100_000;

/** Decides which nodes are open. */
export interface Opener {
  /** False saves looking at each node. */
  readonly opensAny: boolean;
  /** Undefined for a node that is closed. */
  childrenIfOpen(data: unknown, id: unknown): unknown[] | undefined;
  refused(error: unknown): void;
}

interface Level {
  readonly branch: Branch;
  /** The first of its nodes that is in no run yet. */
  from: number;
}

export function cycleError(id: unknown): Error {
  const advice = 'An outline can have no cycle, and each node needs an id of its own.';
  return new Error(message(`${nameOf(id)} is inside itself. ${advice}`));
}

/** The rows of a branch and of all that is open in it. It keeps a stack of its own, for any depth. */
export function flatten(top: Branch, opener: Opener, page: number): ItemList {
  const { recipe } = top;
  if (!opener.opensAny || !top.data.length) return ItemList.of(top, page);
  const ancestors = ancestorsOf(top);
  const stack: Level[] = [{ branch: top, from: 0 }];
  const runs: Rope<Source>[] = [];
  let count = top.data.length;
  let isFull = false;

  function open(branch: Branch, data: unknown): Branch | undefined {
    const id = recipe.idOf(data);
    const children = opener.childrenIfOpen(data, id);
    if (!children?.length) return undefined;
    if (ancestors.has(id)) return void opener.refused(cycleError(id));
    try {
      checkLimit((count += children.length));
      checkDepth(branch, id);
      return createBranch(recipe, children, branch, id);
    } catch (error) {
      isFull = true;
      return void opener.refused(error);
    }
  }

  while (stack.length) {
    const level = stack.at(-1)!;
    const { branch, from } = level;
    let inner: Branch | undefined;
    let end = from;
    while (!inner && !isFull && end < branch.data.length) inner = open(branch, branch.data[end++]);
    if (!inner) end = branch.data.length;
    if (end > from) runs.push(createRun(branch, from, end - from, page));
    level.from = end;
    if (inner) {
      ancestors.add(inner.parentId);
      stack.push({ branch: inner, from: 0 });
    } else {
      ancestors.delete(branch.parentId);
      stack.pop();
    }
  }
  return new ItemList(joinAll(runs, 0, runs.length));
}

function checkDepth({ depth }: Branch, id: unknown): void {
  if (depth < MOST_LEVELS) return;
  throw new RangeError(message(`${nameOf(id)} is 100,000 levels deep. Has the outline a cycle?`));
}

/** By halves, which needs no balancing. */
function joinAll(runs: readonly Rope<Source>[], from: number, to: number): Rope<Source> {
  if (to - from === 1) return runs[from];
  const middle = (from + to) >> 1;
  return join(joinAll(runs, from, middle), joinAll(runs, middle, to));
}
