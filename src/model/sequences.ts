// Ids often count up, so codes that differ only in these low bits get buckets side by side.
const NEIGHBOUR_BITS = 6;
const NEIGHBOURS = 1 << NEIGHBOUR_BITS;

/** Compares as the keys of a Map do. */
export function sameId(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** Instances of classes may hold more than their keys tell, so only plain data compares equal. */
export function isShallowEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.is(a[key], b[key]));
}

/**
 * Indexes the keys from `start` up to `end`. The function returned hands out the first index with
 * a key that it has not handed out before, or -1, so duplicates pair up in order.
 *
 * A hash table in typed arrays, because a Map of a million keys misses the cache on every lookup.
 */
export function createClaimer(
  start: number,
  end: number,
  keyAt: (index: number) => unknown,
): (key: unknown) => number {
  const count = end - start;
  const shift = Math.clz32(count | 1);
  // One linked list per bucket: the first `count` links follow an entry, the rest start a bucket.
  const links = new Int32Array(count + (-1 >>> shift) + 1 + NEIGHBOURS).fill(-1);
  const codes = new Int32Array(count);
  const serials = new Map<unknown, number>();
  const bucketOf = (code: number): number =>
    count + (Math.imul(code >> NEIGHBOUR_BITS, 0x9e3779b1) >>> shift) + (code & (NEIGHBOURS - 1));

  for (let entry = count - 1; entry >= 0; entry--) {
    const bucket = bucketOf((codes[entry] = hashCode(keyAt(start + entry), serials)));
    links[entry] = links[bucket];
    links[bucket] = entry;
  }
  return (key) => {
    const code = hashCode(key, serials);
    for (let link = bucketOf(code); links[link] >= 0; link = links[link]) {
      const entry = links[link];
      if (codes[entry] === code && sameId(keyAt(start + entry), key)) {
        links[link] = links[entry];
        return start + entry;
      }
    }
    return -1;
  };
}

/** A key that is neither text nor a whole number gets a serial number. */
function hashCode(key: unknown, serials: Map<unknown, number>): number {
  if (Number.isSafeInteger(key)) return (key as number) ^ ((key as number) / 2 ** 32);
  if (typeof key !== 'string') {
    if (!serials.has(key)) serials.set(key, serials.size);
    return serials.get(key)!;
  }
  let code = 0;
  for (let index = 0; index < key.length; index++) {
    code = (Math.imul(code, 0x01000193) + key.charCodeAt(index)) | 0;
  }
  return code;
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

/** An array, or an object of no class. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}
