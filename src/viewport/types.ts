// What the engine shows of itself. Its own parts know each other by these types too.
import type { CellCallback, CellElement } from '../cells/cell-contract.js';
import type { Axis } from '../layout/axis.js';
import type { Band, Circle, CollectionLayout, Slice } from '../layout/collection-layout.js';
import type { ScrollMap } from '../layout/scroll-map.js';
import type { SectionBox } from '../layout/section-box.js';
import type { Frame, ItemsLayoutClass, LayoutEnvironment } from '../layout/types.js';
import type { Section } from '../model/section.js';
import type {
  ActionDetail,
  CellClass,
  CellInfo,
  IndexPath,
  ItemDetail,
  SectionLayout,
  Size,
} from '../model/types.js';
import type { ViewModel } from '../model/view-model.js';
import type { PooledElement } from './cell-pool.js';
import type { Goal, Move } from './move.js';
import type { RootPort } from './root-port.js';
import type { ScrollActivity } from './scroll-activity.js';
import type { ScrollPort } from './scroll-port.js';
import type { ScrollPosition } from './scroll-position.js';
import type { SectionDom } from './section-dom.js';
import type { CollectionDom } from './viewport-dom.js';

/** What was going on when an error was caught. */
export type ErrorPhase =
  | 'model'
  | 'define'
  | 'size'
  | 'layout'
  | 'cell'
  | 'action'
  | 'load'
  | 'source'
  | 'reorder'
  | 'selection';

export interface EngineSettings {
  axis: Axis;
  overscan: number;
  initialCount: number;
  paging: boolean;
  optionsFor(section: Section, index: number, viewport: Size): SectionLayout;
}

/** The binding of one element to one item, header or footer. It guards every call into the cell. */
export interface LiveCell {
  readonly screen: Screen;
  readonly kind: ActionDetail['kind'];
  /** Undefined while the tag is not defined. */
  readonly type: CellClass | undefined;
  readonly element: CellElement;
  readonly pooled: PooledElement;
  readonly section: LiveSection;
  readonly frame: Frame;
  readonly info: CellInfo;
  /** Where the item is in the model on screen, or where it last was. */
  readonly sectionIndex: number;
  readonly item: number;
  /** In the newest model, even one that is not on screen yet. Headers and footers have item -1. */
  readonly indexPath: IndexPath;
  readonly detail: ItemDetail;
  /** What it measured across the axis, or else NaN. */
  readonly cross: number;
  /** There is no element to show. The item keeps its room, empty. */
  readonly isPlaceholder: boolean;
  readonly isVisible: boolean;
  readonly isReleased: boolean;
  /** Returns undefined where the cell has no such method, or it throws. */
  call(name: CellCallback, data?: unknown): boolean | void;
  send(action: string, payload?: unknown): void;
  /** Call from `cellPlaced`, to add to the cell's context. A change has the cell configured again. */
  extendContext(fields: object, isChange: boolean): void;
}

/** The cells of one section that are near the screen. */
export interface LiveSection extends Readonly<Slice> {
  readonly viewport: Viewport;
  readonly dom: SectionDom;
  /** By `item`, headers and footers included. */
  readonly cells: ReadonlyMap<number, LiveCell>;
  /** In reading order. */
  readonly ordered: readonly LiveCell[];
  readonly rail: Rail | undefined;
  readonly background: { readonly cell: LiveCell | undefined };
  /** The section's index in the viewport's `shownSections`. The box's may be newer. */
  readonly shownIndex: number;
  /** The box in the view's own layout, also for a section inside a rail. */
  readonly outerBox: SectionBox;
}

/** A band near the screen: a second viewport, inside a section of the first. */
export interface Rail {
  readonly band: Band;
  readonly viewport: Viewport;
  /** Where the rail starts in the view's content. */
  readonly start: number;
  /** Its cells have turned out to need another height than it was placed with. */
  readonly isOutgrown: boolean;
  place(frame: Frame, origin: number): void;
  close(): void;
}

/** One scrolling area: the view's own, or a rail's. */
export interface Viewport {
  readonly screen: Screen;
  readonly port: ScrollPort;
  readonly layout: CollectionLayout;
  readonly position: ScrollPosition;
  readonly activity: ScrollActivity;
  readonly map: ScrollMap;
  /** For a rail, the section that holds it. */
  readonly owner: LiveSection | undefined;
  readonly sections: readonly LiveSection[];
  readonly shownSections: readonly Section[];
  readonly offset: number;
  /** How far the user moved the content since the last pass. */
  readonly scrolledBy: number;
  /** How far before the offset the screen also shows content, during a slide. */
  readonly trail: number;
  readonly isAtRest: boolean;
  readonly isMoving: boolean;
  /** Where the viewport would be in the present layout if no move had been asked for. */
  readonly restingOffset: Goal;
  /** Whether any of a stretch of content is in the visible range. */
  shows(start: number, size: number): boolean;
  /** Resolves on arrival, or when another move or the user takes over. */
  moveTo(goal: Goal, animated: boolean): Promise<void>;
  /** The same, for a move that has a motion of its own. */
  start(move: Move): Promise<void>;
  /** Moves the content as the user's own scrolling does, until `endDrag`. */
  dragBy(distance: number): void;
  endDrag(): void;
  /** Call when the browser may have reset the scroll position. */
  losePosition(): void;
  close(): void;
}

/** From one item to another, both included. */
export type ItemRange = readonly [first: IndexPath, last: IndexPath];

/** What observers want of a viewport in one plan. */
export interface Wishes {
  /** Where to rest in place of the anchor, such as on the current page. */
  hold?: Goal;
  /** The least and greatest offsets wanted, where they lie outside the content. */
  reach?: () => [number, number];
  /** The cells move only when the engine moves them, and not with the scroll. */
  isPinned?: boolean;
  /** At offset 0, keep the items still and not the offset. */
  anchorsAtStart?: boolean;
  circle?: Circle & {
    /** The stretch of the endless content that can be scrolled to from an offset. */
    stretchAround(offset: number): [number, number];
    /** Takes out the frames of any item that cannot be in two places. */
    thin(slices: Slice[]): void;
  };
}

/** The moments of a pass. For one that returns a value, the first answer counts. */
export interface PassMoments {
  /** The last moment to ask for a move. */
  willRender?(): void;
  /** A new model is about to replace the one on screen. */
  modelWillShow?(): void;
  bodyFor?(options: SectionLayout, env: LayoutEnvironment): ItemsLayoutClass | undefined;
  openRail?(section: LiveSection, band: Band): Rail;
  viewportWillPlan?(viewport: Viewport, wishes: Wishes): void;
  /** The height of a sideways view that takes that of its cells, in place of the tallest one's. */
  heightFor?(viewport: Viewport): number | undefined;
  /** The element is about to be scrolled from code. */
  viewportWillScroll?(viewport: Viewport): void;
  viewportClosed?(viewport: Viewport): void;
  /** A cell has a new item, or an update may have changed its index. It is configured next. */
  cellPlaced?(cell: LiveCell): void;
  /** The elements that hold the slots of these cells, where a section's roles need some between. */
  wrapSlots?(section: LiveSection, cells: readonly LiveCell[]): Element[] | undefined;
  cellReleased?(cell: LiveCell): void;
  /** True keeps a released cell's element out of the pool, until `discard`. */
  keepsElement?(cell: LiveCell): true | undefined;
  /** Everything is measured and placed, or else the view is hidden. */
  passEnded?(): void;
}

/** What is on screen, and what can be asked of the engine that puts it there. */
export interface Screen {
  readonly dom: CollectionDom;
  readonly port: RootPort;
  readonly settings: EngineSettings;
  readonly root: Viewport;
  /** The view's own viewport, then those of its live rails. */
  readonly viewports: readonly Viewport[];
  readonly sections: readonly LiveSection[];
  /** Every live cell, in reading order. */
  readonly cells: readonly LiveCell[];
  /** The cell that has the focus. It is never recycled while its item exists. */
  readonly pinned: LiveCell | undefined;
  /** Other cells that stay for as long as their items exist. */
  readonly held: readonly LiveCell[];
  readonly newestModel: ViewModel;
  /** The newest model that is fit to show. One whose tags are not defined yet is not. */
  readonly readyModel: ViewModel;
  readonly shownModel: ViewModel;
  /** Whether the last render found the view on the page, with a size. */
  readonly isShown: boolean;
  /** In this render, every live cell is announced to the observers again. */
  readonly isUpdating: boolean;
  /** The cell, of this view or of any other, that an element is. */
  cellOf(element: EventTarget): LiveCell | undefined;
  /** Makes a cell `pinned`, for as long as it has the focus. */
  keepAlive(cell: LiveCell | undefined): void;
  /** Gives a cell to each of these items too, rendered at once where it can be, until it is called with none. */
  include(items: ItemRange | undefined): void;
  /** Asks for a pass. */
  invalidate(): void;
  /** Asks for a pass that announces every live cell again. */
  refreshCells(): void;
  /** Call after changing the size of something in the shadow tree. */
  remeasure(): void;
  /** Configures cells again and asks their sizes anew, although their data compares equal. */
  reconfigure(matches: (cell: LiveCell) => boolean): void;
  /** Brings the layout up to date at once, for a query that cannot wait for the pass. */
  flush(): void;
  whenSettled(): Promise<void>;
  /** These two make the parts of a rail. */
  createLayout(): CollectionLayout;
  openViewport(owner: LiveSection, layout: CollectionLayout): Viewport;
  discard(pooled: PooledElement): void;
  /** Returns false if a listener cancelled the event. */
  emit(name: string, detail: unknown, init?: EventInit): boolean;
  report(error: unknown, phase: ErrorPhase): void;
}
