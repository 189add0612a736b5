import type { ItemList } from '../model/item-list.js';
import type { Section } from '../model/section.js';
import type { CellType, SectionLayout, Size } from '../model/types.js';
import type { Axis } from './axis.js';

/** The `item` numbers of the parts of a section that are not items. */
export const HEADER = -1;
export const FOOTER = -2;
export const RAIL = -3;
export const BACKGROUND = -5;
/** All of it, from header to footer. */
export const WHOLE = -6;

/** The first guess for a size that only the DOM knows. */
export const DEFAULT_ESTIMATE = 50;

/** A size below this shows nothing. */
export const EMPTY = 0.5;

/** Where one cell goes, in content pixels. While that stays the same, the object may too. */
export interface Frame {
  item: number;
  start: number;
  size: number;
  cross: number;
  crossSize: number;
  /** Whether `size` comes from the DOM, so must not be forced on the element. */
  measuresMain: boolean;
  measuresCross: boolean;
  /** The height that a measured cell is stretched to, if it is not the tallest of its line. */
  stretch?: number;
}

/** Sorts the frames of a section: header, items, footer. */
export function readingRank({ item }: Frame): number {
  return item === FOOTER ? Number.MAX_SAFE_INTEGER : item === RAIL ? 0 : item;
}

export function isRail(options: SectionLayout): boolean {
  return options.direction === 'horizontal' || !!options.paging;
}

/** What the DOM reported for one live cell. */
export interface Measurement {
  item: number;
  main: number;
  cross: number;
}

/** All that layout needs from outside. A change to any of it comes as a new object. */
export interface LayoutEnvironment {
  axis: Axis;
  viewport: Size;
  /** The viewport has no size of its own across the axis, and takes that of its cells. */
  fitsCross: boolean;
  paging: boolean;
  /** The outer layout has placed the header, the footer and the insets above and below. */
  inRail: boolean;
  optionsFor(section: Section, index: number): SectionLayout;
  /** The layout that a feature has for these options. Without one, items go in lines. */
  bodyFor(options: SectionLayout, env: LayoutEnvironment): ItemsLayoutClass | undefined;
  declaredSize(cell: CellType, data: unknown, parent: Size): Partial<Size> | undefined;
  report(error: unknown): void;
}

/** As much of that as a layout needs which asks its cells nothing. */
export type LayoutRoom = Pick<LayoutEnvironment, 'axis' | 'viewport' | 'inRail' | 'fitsCross'>;

/** Places the items of one section. Its extents leave the insets out. */
export interface ItemsLayout {
  readonly extent: number;
  /** The room that the items take across the axis, where the viewport fits its cells. */
  readonly crossExtent: number;
  /** How items follow one another: in lines, in lanes that share no lines, as tiles of any shape, or sideways in one band. */
  readonly arrangement: 'lines' | 'lanes' | 'tiles' | 'band';
  /** How many items go together, as in a line, where that is the same throughout. */
  readonly perLine?: number;
  /** The space between two such. */
  readonly spacing?: number;
  /** `shift` is how far the items on screen moved in the list. */
  update(
    items: ItemList,
    options: SectionLayout,
    env: LayoutEnvironment,
    shift: number,
    section: Section,
  ): void;
  /** `origin` is where the items start. */
  frameOf(item: number, origin: number): Frame;
  /** The frames that meet a range, in item order. Learning their sizes may move other frames. */
  collect(from: number, to: number, origin: number): Frame[];
  /** Takes all the live measured cells of the section. */
  setMeasured(measurements: readonly Measurement[]): void;
}

export type ItemsLayoutClass = new () => ItemsLayout;
