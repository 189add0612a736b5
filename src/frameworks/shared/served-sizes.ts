// A server knows no widths, but CSS can follow a length that is a share of one plus some pixels.
import type { Dimension, SectionLayout, Size } from '../../model/types.js';
import type { ItemSize } from './slot-cell.js';

export type Style = Record<string, string>;

interface Line {
  readonly share: number;
  readonly rest: number;
}

/** The custom properties that give a served row the size that its cell will have. */
export function sizeStyle(
  { itemWidth, itemHeight }: SectionLayout,
  size: (parent: Size) => ReturnType<ItemSize>,
  isInColumns: boolean,
): Style {
  const declared = (name: keyof Size): Line | undefined =>
    lineThrough((width) => size({ width, height: NaN })?.[name]);
  const ownWidth = itemWidth === undefined && !isInColumns ? declared('width') : undefined;
  const width = typeof itemWidth === 'function' ? lineThrough(itemWidth) : ownWidth;
  const height = itemHeight === undefined ? declared('height') : undefined;
  // The height follows the parent's width, and CSS has only the row's own to go by.
  const ratio = height?.share && height.share / (ownWidth?.share || 1);
  return declare({
    width: pixels(itemWidth) ?? (width && calc(width)),
    height: pixels(itemHeight) ?? (ratio ? undefined : pixels(height?.rest)),
    ratio: ratio ? `1 / ${round(ratio)}` : undefined,
    extra: ratio ? pixels(round(height.rest - ratio * (ownWidth?.rest ?? 0))) : undefined,
  });
}

/** Text must be a length, as a layout may have come from a server's data. */
export function pixels(value: Dimension | undefined): string | undefined {
  if (typeof value === 'string') return /^[\d.]+(%|px)$/.test(value) ? value : undefined;
  return Number.isFinite(value) ? `${value as number}px` : undefined;
}

export function declare(values: Record<string, string | undefined>): Style {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [`--_ss-${name}`, value!]));
}

export function lineThrough(lengthAt: (width: number) => number | undefined): Line | undefined {
  try {
    const [a, b, c] = [240, 480, 720].map((width) => lengthAt(width) ?? NaN);
    const isStraight = Math.abs(a + c - 2 * b) <= 2;
    return isStraight ? { share: (c - a) / 480, rest: round(a - (c - a) / 2) } : undefined;
  } catch {
    // The view reports it, when it asks for the size itself.
    return undefined;
  }
}

export function calc({ share, rest }: Line): string {
  return `calc(${round(share * 100)}% + ${rest}px)`;
}

function round(value: number): number {
  return Math.round(value * 1e4) / 1e4;
}
