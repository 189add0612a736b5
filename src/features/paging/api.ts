import type { PagingOptions, SectionRef } from '../../model/types.js';

export interface PageDetail<T = unknown> {
  /** The page's index in the data: within its rail, or among all the items of a paging view. */
  index: number;
  /** The index of its section. */
  section: number;
  data: T;
}

export interface RailScrollDetail {
  /** The index of the rail's section. */
  section: number;
  offset: number;
  atStart: boolean;
  atEnd: boolean;
}

export interface MoveOptions {
  /** True unless set. */
  animated?: boolean;
  /** The rail to move. Without it, the view itself moves. */
  section?: SectionRef;
}

/**
 * @event {CustomEvent<PageDetail>} ss-page-will-appear - A carousel is heading for a page. Bubbles.
 * @event {CustomEvent<PageDetail>} ss-page-did-appear - A carousel settled on a page. Bubbles.
 * @event {CustomEvent<PageDetail>} ss-page-will-disappear - A carousel is leaving a page. Bubbles.
 * @event {CustomEvent<PageDetail>} ss-page-did-disappear - A carousel settled away from a page. Bubbles.
 * @event {CustomEvent<RailScrollDetail>} ss-rail-scroll - A rail has come near the screen, or scrolled, or reached an end.
 * @slot previous-icon - The icon of the previous button.
 * @slot next-icon - The icon of the next button.
 * @slot play-icon - The icon of the pause button while paused.
 * @slot pause-icon - The icon of the pause button while rolling.
 * @csspart rail - The scrolling element of a rail.
 * @csspart controls - The layer that holds a carousel's buttons and dots.
 * @csspart control - The previous, next and pause buttons.
 * @csspart previous - The previous button.
 * @csspart next - The next button.
 * @csspart pause - The pause button.
 * @csspart dots - The row of page dots.
 * @csspart dot - A page dot.
 * @csspart current-dot - The dot of the current page.
 * @csspart counter - The page number beside the dots, when there are too many for a dot each.
 * @cssproperty [--ss-control-color=#fff] - The colour of control icons and dots.
 * @cssproperty [--ss-control-background=#000a] - The colour behind them.
 * @cssproperty [--ss-control-size=36px] - The width and height of a control button.
 * @cssproperty [--ss-control-inset=8px] - The space between the controls and the carousel's edges.
 * @cssproperty [--ss-progress=0] - Set by the view, with `progress`: a slide's distance from the current place, counted in slides.
 * @uses layout.direction
 * @uses layout.paging
 */
export interface PagingApi {
  /**
   * Snaps to one item at a time. Every other paging option implies it.
   * @attr paging
   */
  paging: boolean;
  /**
   * Centres the current page.
   * @attr align-center
   */
  alignCenter: boolean;
  /**
   * Past either end, rewinds to the other.
   * @attr looping
   */
  looping: boolean;
  /**
   * Joins the pages in a seamless circle.
   * @attr infinite
   */
  infinite: boolean;
  /**
   * Turns the page on a timer.
   * @attr auto-rolling
   */
  autoRolling: boolean;
  /**
   * Seconds between pages. The default is 3. It also takes `4s` and `4000ms`.
   * @attr auto-rolling-interval
   */
  get autoRollingInterval(): number;
  set autoRollingInterval(interval: number | string | undefined);
  /**
   * Shows previous and next buttons, and page dots.
   * @attr controls
   */
  controls: boolean;
  /**
   * Makes a sideways carousel as tall as its current page.
   * @attr auto-height
   */
  autoHeight: boolean;
  /**
   * How a page turns.
   * @attr effect
   */
  effect: 'slide' | 'fade';
  /**
   * How many items a turn moves, or `page` for as many as fit. The default is 1.
   * @attr per-move
   */
  perMove: number | 'page';
  /**
   * Sets `--ss-progress` on each slide on screen.
   * @attr progress
   */
  progress: boolean;
  /**
   * The index of the page that the view is on or is moving to. Setting it jumps there.
   * @attr current-page
   */
  currentPage: number;
  /** How many pages there are. */
  readonly pageCount: number;
  /** Turns paging on, with these options. `false` turns it and all its options off. */
  setPagingEnabled(options?: PagingOptions | boolean): void;
  /** Moves one page on. Resolves when the view settles, or when another move takes over. */
  moveToNextPage(options?: MoveOptions): Promise<void>;
  /** Moves one page back. */
  moveToPreviousPage(options?: MoveOptions): Promise<void>;
  /** Moves to a page. Rejects with a `RangeError` if there is none with that index. */
  moveToPage(index: number, options?: MoveOptions): Promise<void>;
}

declare module '../../core/api.js' {
  interface CollectionController extends PagingApi {}

  interface Labels {
    carousel: string;
    slide: string;
    /** Names a slide and its dot. `position` counts from 1. */
    page(position: number, count: number): string;
    previous: string;
    next: string;
    play: string;
    pause: string;
  }
}

declare module '../../core/events.js' {
  interface CollectionEventMap {
    'ss-rail-scroll': CustomEvent<RailScrollDetail>;
    'ss-page-will-appear': CustomEvent<PageDetail>;
    'ss-page-did-appear': CustomEvent<PageDetail>;
    'ss-page-will-disappear': CustomEvent<PageDetail>;
    'ss-page-did-disappear': CustomEvent<PageDetail>;
  }
}
