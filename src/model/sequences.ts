/**
 * Indexes the keys from `start` up to `end`. The function returned hands out the first index with
 * a key that it has not handed out before, or -1, so duplicates pair up in order.
 */
export function createClaimer(
  start: number,
  end: number,
  keyAt: (index: number) => unknown,
): (key: unknown) => number {
  const firstWithKey = new Map<unknown, number>();
  const nextWithKey = new Int32Array(end - start);
  for (let index = end - 1; index >= start; index--) {
    const key = keyAt(index);
    nextWithKey[index - start] = firstWithKey.get(key) ?? -1;
    firstWithKey.set(key, index);
  }
  return (key) => {
    const index = firstWithKey.get(key) ?? -1;
    if (index >= 0) firstWithKey.set(key, nextWithKey[index - start]);
    return index;
  };
}

/** Marks with 1 a longest subsequence that never falls, in O(n log n). Skips negative values. */
export function longestRising(values: ArrayLike<number>): Uint8Array {
  // tails[n] is the index that ends the lowest rising subsequence of n + 1 values.
  const tails = new Int32Array(values.length);
  const previous = new Int32Array(values.length);
  let longest = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value < 0) continue;
    // Most lists are nearly in order, and then need no search.
    let low = longest && values[tails[longest - 1]] <= value ? longest : 0;
    for (let high = longest; low < high;) {
      const middle = (low + high) >> 1;
      if (values[tails[middle]] <= value) low = middle + 1;
      else high = middle;
    }
    previous[index] = low ? tails[low - 1] : -1;
    tails[low] = index;
    if (low === longest) longest++;
  }
  const marks = new Uint8Array(values.length);
  for (let index = longest ? tails[longest - 1] : -1; index >= 0; index = previous[index]!) {
    marks[index] = 1;
  }
  return marks;
}
