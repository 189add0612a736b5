export interface Size {
  width: number;
  height: number;
}

export interface IndexPath {
  section: number;
  item: number;
}

/** A section's index, or its id. */
export type SectionRef = number | string;

export interface ItemRef {
  section: SectionRef;
  item: number;
}

/** Pixels, a share of the available space, or a function of that space. */
export type Dimension = number | `${number}%` | `${number}px` | ((available: number) => number);

export interface Insets {
  top?: number;
  start?: number;
  bottom?: number;
  end?: number;
}

export interface PagingOptions {
  /** Snap to one item at a time. Every other option implies it. */
  paging?: boolean;
  /** Centre the current page. */
  alignCenter?: boolean;
  /** Past either end, rewind to the other. */
  looping?: boolean;
  /** A seamless circle. */
  infinite?: boolean;
  /** Advance on a timer. */
  autoRolling?: boolean;
  /** Seconds between pages. */
  autoRollingInterval?: number;
  /** Show previous, next and page dots. */
  controls?: boolean;
  /** Be as tall as the current page. */
  autoHeight?: boolean;
  effect?: 'slide' | 'fade';
  /** How many items a turn moves, or `page` for as many as fit. */
  perMove?: number | 'page';
  /** Set `--ss-progress` on each slide on screen. */
  progress?: boolean;
}

/** A layout is written apart from its items, so it cannot know their type. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Loose = any;

/** Pixels, or a percentage of the parent. Left out, it fills what the others leave. */
export type GroupLength = number | `${number}%` | `${number}px`;

export interface GroupItem {
  width?: GroupLength;
  height?: GroupLength;
  /** How many such items follow one another. The default is 1. */
  count?: number;
}

/** A pattern of items, as plain JSON. */
export interface Group extends GroupItem {
  /** How its items follow one another. The default is `horizontal`. */
  direction?: 'horizontal' | 'vertical';
  spacing?: number;
  items: readonly (Group | GroupItem)[];
}

export interface JustifiedOptions {
  /** The height that rows keep as close to as they can. */
  rowHeight: number;
  /** An item's width divided by its height. */
  ratio(this: void, data: Loose): number;
}

/** With no keys, cells take their `size` and wrap into lines. */
export interface SectionLayout {
  /** A grid of this many equal columns. */
  columns?: number;
  /** A grid of as many equal columns as fit, each at least this wide. */
  minItemWidth?: number;
  /** Put each item in the shortest column. */
  masonry?: boolean;
  /** The cells of a line stretch to its tallest. */
  equalHeights?: boolean;
  /** In a grid, how many columns an item takes. */
  span?(this: void, data: Loose, index: number): number | 'full' | undefined;
  /** A pattern that repeats. */
  group?: Group;
  /** Rows of photos that keep their shapes and end flush. */
  justified?: JustifiedOptions;
  itemWidth?: Dimension;
  itemHeight?: Dimension;
  /** The first guess, along the scroll axis, for cells that are measured. */
  estimatedSize?: number;
  inset?: number | Insets;
  lineSpacing?: number;
  itemSpacing?: number;
  stickyHeader?: boolean;
  /** Lines between the items. */
  separators?: boolean;
  /** A selection of the section's own, apart from that of the others. */
  selection?: 'none' | 'single' | 'multiple';
  /** What the index bar calls the section. */
  indexTitle?: string;
  /** `horizontal` in a vertical view makes the section a rail. */
  direction?: 'vertical' | 'horizontal';
  /** The number of rows in a rail. */
  rows?: number;
  scrolling?: 'continuous' | 'snap' | 'paging' | 'none';
  /** Makes a rail a carousel. */
  paging?: PagingOptions | boolean;
}

export interface CellContext {
  readonly id: unknown;
  /** Current when read. */
  readonly indexPath: IndexPath;
  readonly variant: string | undefined;
  /** Aborted when the element stops showing this item. */
  readonly signal: AbortSignal;
  send(action: string, payload?: unknown): void;
}

export interface CellClass<T = unknown> {
  new (): HTMLElement;
  size?(data: T, parent: Size): Partial<Size> | undefined | void;
  configure?(cell: HTMLElement, data: T, context: CellContext): void;
  equals?(a: T, b: T): boolean;
}

/** A custom element, by class or by tag. */
export type CellType<T = unknown> = CellClass<T> | string;

export interface ItemDetail<T = unknown> {
  indexPath: IndexPath;
  id: unknown;
  data: T;
}

export interface ActionDetail<T = unknown> extends ItemDetail<T> {
  action: string;
  payload: unknown;
  kind: 'cell' | 'header' | 'footer' | 'background';
}

/** An item, a header or a footer. */
export interface CellInfo<T = unknown> {
  readonly cell: CellType<T>;
  readonly data: T;
  readonly id?: unknown;
  /** Names a reuse pool of its own. */
  readonly variant?: string;
  onAction?(detail: ActionDetail<T>): void;
}

/** Where an item's identity comes from: a property name or a function. */
export type Key<T = unknown> = PropertyOf<T> | ((data: T) => unknown);

type PropertyOf<T> = unknown extends T ? string : T extends unknown ? keyof T : never;

export interface CellOptions<T = unknown> extends Pick<CellInfo<T>, 'variant' | 'onAction'> {
  key?: Key<T>;
}

export interface SectionInput {
  readonly id?: string;
  readonly items?: readonly CellInfo[];
  readonly header?: CellInfo;
  readonly footer?: CellInfo;
  readonly background?: CellInfo;
  readonly layout?: SectionLayout;
  readonly collapsed?: boolean;
}

export interface PageOptions {
  page?: number;
  hasNext?: boolean;
  /** Sets the view's `hasPrevious`, for a feed that opens in the middle. */
  hasPrevious?: boolean;
}

export interface ExtendOptions extends Omit<PageOptions, 'hasPrevious'> {
  /**
   * For an id that is already there: `replace` it in place (default), `move` it, or `append`.
   * A function returns the data that the item has from then on, in its place.
   */
  duplicates?: 'replace' | 'move' | 'append' | ((old: Loose, fresh: Loose) => unknown);
}

export interface ViewModelInput extends Readonly<PageOptions> {
  readonly sections: readonly SectionInput[];
}

/** Any cell, whatever data it takes. */
export type AnyCell = (new () => HTMLElement) | string;

/** The data that a cell class or tag takes: `unknown` if it does not say. */
export type DataOf<C> = C extends keyof HTMLElementTagNameMap
  ? DeclaredData<HTMLElementTagNameMap[C], unknown>
  : C extends new () => infer Instance
    ? DeclaredData<Instance, C>
    : unknown;

type DeclaredData<Instance, Class> = FirstKnown<
  [
    FirstParameter<Member<Instance, 'configure'>>,
    SecondParameter<Member<Class, 'configure'>>,
    Member<Instance, 'data'>,
    FirstParameter<Member<Class, 'size'>>,
  ]
>;

type Member<Owner, Name> = Name extends keyof Owner ? Required<Owner>[Name] : unknown;

type FirstParameter<F> = F extends (data: infer T, ...rest: never[]) => unknown ? T : unknown;

type SecondParameter<F> = F extends (cell: never, data: infer T, ...rest: never[]) => unknown
  ? T
  : unknown;

type FirstKnown<Types> = Types extends [infer First, ...infer Rest]
  ? unknown extends First
    ? FirstKnown<Rest>
    : First
  : unknown;
