import {
  count,
  defineAttributes,
  defineOptions,
  FLAG,
  parseOption,
} from '../controllers/options.js';
import type { MoveOptions, PagingController } from '../controllers/paging/paging-controller.js';
import { INTERVAL, PAGING_KEYS, toPagingOptions } from '../controllers/paging/paging-options.js';
import { countBefore } from '../model/flat-index.js';
import type { PagingOptions } from '../model/types.js';
import { controllersOf, modelOf, type Constructor, type ElementClass } from './core-mixin.js';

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

function pagingOf(host: object): PagingController {
  const { children, paging } = controllersOf(host);
  children.catchUp();
  return paging;
}

export function PagingMixin<T extends ElementClass>(Base: T): T & Constructor<PagingApi> {
  class Paging extends Base implements PagingApi {
    static {
      defineOptions(this, {
        alignCenter: FLAG,
        looping: FLAG,
        infinite: FLAG,
        autoRolling: FLAG,
        controls: FLAG,
      });
      defineAttributes(this, 'paging', 'autoRollingInterval', 'currentPage');
    }

    declare alignCenter: boolean;
    declare looping: boolean;
    declare infinite: boolean;
    declare autoRolling: boolean;
    declare controls: boolean;
    #paging = false;
    #interval: number | undefined;

    get paging(): boolean {
      const { alignCenter, looping, infinite, autoRolling, controls } = this;
      return (
        this.#paging ||
        alignCenter ||
        looping ||
        infinite ||
        autoRolling ||
        controls ||
        !!this.#interval
      );
    }

    set paging(value: boolean) {
      this.#paging = !!FLAG.parse(value);
      this.requestUpdate();
    }

    get autoRollingInterval(): number {
      return this.#interval ?? INTERVAL.initial;
    }

    set autoRollingInterval(value: number | string | undefined) {
      const option = { ...INTERVAL, initial: undefined };
      this.#interval = parseOption('auto-rolling-interval', option, value, this.#interval);
      this.requestUpdate();
    }

    get currentPage(): number {
      return pagingOf(this).currentPage;
    }

    set currentPage(value: number) {
      const index = parseOption('current-page', count(undefined), value, undefined);
      if (index !== undefined) pagingOf(this).currentPage = index;
    }

    get pageCount(): number {
      return countBefore(modelOf(this).sections);
    }

    setPagingEnabled(options: PagingOptions | boolean = true): void {
      const given = toPagingOptions(options);
      for (const key of PAGING_KEYS) {
        if (!given.paging || key in given) {
          Object.assign(this, { [key]: given.paging ? given[key] : undefined });
        }
      }
    }

    moveToNextPage(options?: MoveOptions): Promise<void> {
      return pagingOf(this).step(1, options);
    }

    moveToPreviousPage(options?: MoveOptions): Promise<void> {
      return pagingOf(this).step(-1, options);
    }

    moveToPage(index: number, options?: MoveOptions): Promise<void> {
      return pagingOf(this).moveToPage(index, options);
    }
  }
  return Paging;
}
