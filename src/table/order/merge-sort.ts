import type { Work } from '../slices.js';

const RUN = 512;
export const STEPS_PER_PAUSE = 1024;

export function indexesUpTo(length: number): Uint32Array {
  const indexes = new Uint32Array(length);
  for (let index = 0; index < length; index++) indexes[index] = index;
  return indexes;
}

/** A stable sort that can be paused, which the built-in one cannot. It takes over `indexes`. */
export function* mergeSort(
  indexes: Uint32Array,
  compare: (a: number, b: number) => number,
): Work<Uint32Array> {
  const { length } = indexes;
  let from = indexes;
  let to: Uint32Array = new Uint32Array(length);
  for (let start = 0; start < length; start += RUN) {
    from.subarray(start, start + RUN).sort(compare);
    yield;
  }
  for (let run = RUN; run < length; run *= 2) {
    for (let start = 0; start < length; start += 2 * run) {
      const middle = Math.min(start + run, length);
      const end = Math.min(middle + run, length);
      for (let left = start, right = middle, next = start; next < end; next++) {
        const takesRight = left === middle || (right < end && compare(from[left], from[right]) > 0);
        to[next] = takesRight ? from[right++] : from[left++];
        if (next % STEPS_PER_PAUSE === 0) yield;
      }
    }
    [from, to] = [to, from];
  }
  return from;
}
