import type { Insets, Size } from '../model/types.js';

/** Names the two dimensions, so that layout is written once for both directions. */
export interface Axis {
  readonly horizontal: boolean;
  /** The dimension that scrolls. */
  readonly main: keyof Size;
  readonly cross: keyof Size;
}

export const VERTICAL: Axis = { horizontal: false, main: 'height', cross: 'width' };
export const HORIZONTAL: Axis = { horizontal: true, main: 'width', cross: 'height' };

export function toSize(axis: Axis, main: number, cross: number): Size {
  return axis.horizontal ? { width: main, height: cross } : { width: cross, height: main };
}

export interface AxisInsets {
  before: number;
  after: number;
  crossBefore: number;
  crossAfter: number;
}

export function toAxisInsets(axis: Axis, inset: number | Insets = 0): AxisInsets {
  const sides = typeof inset === 'number' ? {} : inset;
  const all = typeof inset === 'number' ? inset : 0;
  const { top = all, start = all, bottom = all, end = all } = sides;
  return axis.horizontal
    ? { before: start, after: end, crossBefore: top, crossAfter: bottom }
    : { before: top, after: bottom, crossBefore: start, crossAfter: end };
}
