/** An immutable balanced tree of runs, so that an edit costs O(log runs) however many came before. */
export type Rope<Source> = Run<Source> | Branch<Source>;

/** A stretch of consecutive items of one source, all from one page. */
export interface Run<Source> {
  readonly source: Source;
  readonly start: number;
  readonly length: number;
  readonly page: number;
  readonly depth: 0;
}

interface Branch<Source> {
  readonly left: Rope<Source>;
  readonly right: Rope<Source>;
  readonly length: number;
  readonly depth: number;
}

export function createRun<S>(source: S, start: number, length: number, page: number): Run<S> {
  return { source, start, length, page, depth: 0 };
}

function branch<S>(left: Rope<S>, right: Rope<S>): Branch<S> {
  const depth = Math.max(left.depth, right.depth) + 1;
  return { left, right, length: left.length + right.length, depth };
}

/** A branch of two ropes whose depths differ by 2 at most, rotated as in an AVL tree. */
function balance<S>(left: Rope<S>, right: Rope<S>): Branch<S> {
  if (left.depth > right.depth + 1) {
    const { left: outer, right: inner } = left as Branch<S>;
    return 'left' in inner && inner.depth > outer.depth
      ? branch(branch(outer, inner.left), branch(inner.right, right))
      : branch(outer, branch(inner, right));
  }
  if (right.depth > left.depth + 1) {
    const { left: inner, right: outer } = right as Branch<S>;
    return 'left' in inner && inner.depth > outer.depth
      ? branch(branch(left, inner.left), branch(inner.right, outer))
      : branch(branch(left, inner), outer);
  }
  return branch(left, right);
}

export function join<S>(left: Rope<S>, right: Rope<S>): Rope<S> {
  if (!left.length) return right;
  if (!right.length) return left;
  if ('left' in left && left.depth > right.depth + 1) {
    return balance(left.left, join(left.right, right));
  }
  if ('left' in right && right.depth > left.depth + 1) {
    return balance(join(left, right.left), right.right);
  }
  return branch(left, right);
}

/** An empty slice is a run of length 0, which still knows its source. */
export function slice<S>(rope: Rope<S>, from: number, to: number): Rope<S> {
  if (to - from === rope.length) return rope;
  if ('source' in rope) return createRun(rope.source, rope.start + from, to - from, rope.page);
  const middle = rope.left.length;
  if (to <= middle) return slice(rope.left, from, to);
  if (from >= middle) return slice(rope.right, from - middle, to - middle);
  return join(slice(rope.left, from, middle), slice(rope.right, 0, to - middle));
}

export function runsOf<S>(rope: Rope<S>, runs: Run<S>[] = []): Run<S>[] {
  if ('left' in rope) return runsOf(rope.right, runsOf(rope.left, runs));
  runs.push(rope);
  return runs;
}
