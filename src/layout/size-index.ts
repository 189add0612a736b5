import { clamp, firstWhere } from './math.js';
import { DEFAULT_ESTIMATE } from './types.js';

const CHUNK_LENGTH = 32;

interface Chunk {
  first: number;
  /** NaN where a size is unknown. */
  sizes: Float64Array;
  sum: number;
  known: number;
  sumBefore: number;
  knownBefore: number;
}

/**
 * The offsets of a long row of entries, of which few have a known size.
 * It holds only the chunks that were visited, so its cost does not depend on the row's length.
 */
export class SizeIndex {
  /** The size of every entry that has none of its own. */
  estimate = DEFAULT_ESTIMATE;
  spacing = 0;
  /** How many entries are known to be larger than 0. */
  samples = 0;
  #sum = 0;
  #chunks: Chunk[] = [];
  /** The first chunk whose totals may be wrong. */
  #firstStale = Infinity;
  // Most questions are about the same place as the one before.
  #lastChunk = -1;
  #lastIndex = 0;

  get mean(): number {
    return this.#sum / this.samples;
  }

  /** NaN when unknown. */
  get(index: number): number {
    const chunk = this.#chunks[this.#chunkAtOrBefore(index)];
    return chunk?.sizes[index - chunk.first] ?? NaN;
  }

  set(index: number, size: number): void {
    const position = this.#chunkAtOrBefore(index);
    let chunk = this.#chunks[position];
    if (!chunk || index >= chunk.first + CHUNK_LENGTH) {
      const sizes = new Float64Array(CHUNK_LENGTH).fill(NaN);
      const first = index - (index % CHUNK_LENGTH);
      chunk = { first, sizes, sum: 0, known: 0, sumBefore: 0, knownBefore: 0 };
      this.#chunks.splice(position + 1, 0, chunk);
    }
    const previous = chunk.sizes[index - chunk.first];
    if (previous === size) return;
    const growth = size - (previous || 0);
    chunk.sizes[index - chunk.first] = size;
    chunk.sum += growth;
    if (Number.isNaN(previous)) chunk.known++;
    this.#sum += growth;
    this.samples += Number(size > 0) - Number(previous > 0);
    this.#firstStale = Math.min(this.#firstStale, Math.max(0, position));
  }

  offsetOf(index: number): number {
    if (this.#firstStale < Infinity) this.#addUpTotals();
    const chunk = this.#chunks[this.#chunkAtOrBefore(index)];
    let sum = chunk?.sumBefore ?? 0;
    let known = chunk?.knownBefore ?? 0;
    if (chunk && index >= chunk.first + CHUNK_LENGTH) {
      sum += chunk.sum;
      known += chunk.known;
    } else if (chunk) {
      for (let i = index - chunk.first - 1; i >= 0; i--) {
        const size = chunk.sizes[i];
        if (size >= 0) {
          sum += size;
          known++;
        }
      }
    }
    return sum + (index - known) * this.estimate + index * this.spacing;
  }

  /** The entry that holds an offset, or the nearer end's. */
  indexAt(offset: number, count: number): number {
    const last = Math.max(0, count - 1);
    const isPast = (index: number): boolean => index >= last || this.offsetOf(index + 1) > offset;
    const near = Math.min(this.#lastIndex, last);
    const steps = (offset - this.offsetOf(near)) / (this.estimate + this.spacing);
    const guess = clamp(near + Math.floor(steps || 0), 0, last);
    const isRight = isPast(guess) && !(guess > 0 && isPast(guess - 1));
    return (this.#lastIndex = isRight ? guess : firstWhere(last, isPast));
  }

  clear(): void {
    this.#chunks = [];
    this.#sum = this.samples = 0;
  }

  /** Moves every known size to a later or an earlier entry. */
  shift(by: number): void {
    if (!by) return;
    const chunks = this.#chunks;
    this.clear();
    for (const { first, sizes } of chunks) {
      sizes.forEach((size, i) => {
        if (size >= 0 && first + i + by >= 0) this.set(first + i + by, size);
      });
    }
  }

  #chunkAtOrBefore(index: number): number {
    const chunks = this.#chunks;
    const first = chunks[this.#lastChunk]?.first;
    if (index >= first && index < first + CHUNK_LENGTH) return this.#lastChunk;
    return (this.#lastChunk = firstWhere(chunks.length, (i) => chunks[i].first > index) - 1);
  }

  #addUpTotals(): void {
    const chunks = this.#chunks;
    for (let i = this.#firstStale + 1; i < chunks.length; i++) {
      const previous = chunks[i - 1];
      chunks[i].sumBefore = previous.sumBefore + previous.sum;
      chunks[i].knownBefore = previous.knownBefore + previous.known;
    }
    this.#firstStale = Infinity;
  }
}
