import type { ViewLayout } from '../controllers/layout-controller.js';
import { choice, count, defineOptions, FLAG, length } from '../controllers/options.js';
import type { ScrollToItemOptions } from '../controllers/scroll-controller.js';
import type { ScrollState } from '../controllers/scroll-state-controller.js';
import { toSize } from '../layout/axis.js';
import { checkIndex, checkPosition } from '../model/checks.js';
import { findSection, sectionIndex } from '../model/edits.js';
import { refuse } from '../model/errors.js';
import { ItemHandle } from '../model/item-handle.js';
import { listOf } from '../model/section.js';
import type { CellInfo, IndexPath, ItemDetail, ItemRef, SectionRef, Size } from '../model/types.js';
import type { ViewModel } from '../model/view-model.js';
import { DEFAULT_OVERSCAN } from '../viewport/engine.js';
import { controllersOf, modelOf, type Constructor, type ElementClass } from './core-mixin.js';

export interface ScrollApi {
  /** The layout of sections that have none of their own. */
  layout: ViewLayout | undefined;
  /**
   * The axis that the view scrolls on.
   * @attr direction
   */
  direction: 'vertical' | 'horizontal';
  /**
   * Lays items out in this many equal columns.
   * @attr columns
   */
  columns: number | undefined;
  /**
   * Lays items out in as many equal columns as fit, each at least this wide.
   * @attr min-item-width
   */
  minItemWidth: number | undefined;
  /**
   * The space between items and between lines, in pixels.
   * @attr gap
   */
  gap: number | undefined;
  /**
   * Puts each item in the shortest column.
   * @attr masonry
   */
  masonry: boolean;
  /**
   * How far outside the viewport cells are kept ready, in pixels. The default is 250.
   * @attr overscan
   */
  overscan: number;
  /**
   * How many items on each side of the visible ones `ss-prefetch` covers. The default, 0, is off.
   * @attr working-range
   */
  workingRange: number;
  /**
   * Starts at the end, and follows new items while the reader is there.
   * @attr stick-to-end
   */
  stickToEnd: boolean;
  /** The element that scrolls: the view's own or, if the view has no height, an ancestor. */
  readonly viewport: HTMLElement;
  /** The reader's place, as JSON. It can be set before the data arrives. */
  get scrollState(): ScrollState;
  set scrollState(state: ScrollState | string | null | undefined);
  /** The items in the visible area, in order. */
  readonly visibleItems: ItemDetail[];
  /** Scrolls to an item. Resolves when it is in place, or when something else takes over. */
  scrollToItem(at: ItemRef, options?: ScrollToItemOptions): Promise<void>;
  /** The item at a position, if there is one. */
  itemAt(at: ItemRef): CellInfo | undefined;
  /** The position of the first item with this id, in one section or in all. */
  indexPathFor(id: unknown, section?: SectionRef): IndexPath | undefined;
  /** The element that shows an item, if the item is near enough to the screen to have one. */
  cellAt(at: ItemRef): HTMLElement | undefined;
  /** An item's size. For a measured item that has not been on screen, it is an estimate. */
  sizeForItem(at: ItemRef): Size | undefined;
}

/** Throws a `RangeError` if there is no such item. */
export function pathOf(model: ViewModel, at: ItemRef): IndexPath {
  checkPosition(at);
  const section = sectionIndex(model, at.section);
  return { section, item: checkIndex(at.item, model.sections[section].count - 1, 'item') };
}

function findPath(model: ViewModel, at: ItemRef): IndexPath | undefined {
  checkPosition(at);
  const section = findSection(model, at.section);
  const isThere =
    Number.isInteger(at.item) && at.item >= 0 && at.item < model.sections[section]?.count;
  return isThere ? { section, item: at.item } : undefined;
}

export function ScrollMixin<T extends ElementClass>(Base: T): T & Constructor<ScrollApi> {
  class Scroll extends Base implements ScrollApi {
    static {
      defineOptions(this, {
        direction: choice('vertical', 'horizontal'),
        columns: count(undefined, 1),
        minItemWidth: length(undefined, 1),
        gap: length(undefined),
        masonry: FLAG,
        overscan: length(DEFAULT_OVERSCAN),
        workingRange: count(0),
        stickToEnd: FLAG,
      });
    }

    declare direction: ScrollApi['direction'];
    declare columns: number | undefined;
    declare minItemWidth: number | undefined;
    declare gap: number | undefined;
    declare masonry: boolean;
    declare overscan: number;
    declare workingRange: number;
    declare stickToEnd: boolean;

    get layout(): ViewLayout | undefined {
      return controllersOf(this).layout.layout;
    }

    set layout(layout: ViewLayout | undefined) {
      controllersOf(this).layout.setLayout(layout);
    }

    get viewport(): HTMLElement {
      const { port, dom } = controllersOf(this).engine;
      return (port.outer as HTMLElement | undefined) ?? dom.scroller;
    }

    get scrollState(): ScrollState {
      return controllersOf(this).scrollState.save();
    }

    set scrollState(state: ScrollState | string | null | undefined) {
      controllersOf(this).scrollState.restore(state);
    }

    get visibleItems(): ItemDetail[] {
      const { engine, display } = controllersOf(this);
      engine.flush();
      return display.visibleItems;
    }

    async scrollToItem(at: ItemRef, options: ScrollToItemOptions = {}): Promise<void> {
      const model = modelOf(this);
      const { align = 'start', offset = 0 } = options;
      if (!['start', 'center', 'end', 'nearest'].includes(align)) {
        refuse('align', '"start", "center", "end" or "nearest"', align);
      }
      if (!Number.isFinite(offset)) refuse('offset', 'a number', offset);
      await controllersOf(this).scroll.scrollTo(
        new ItemHandle(model.sections, pathOf(model, at)),
        options,
      );
    }

    itemAt(at: ItemRef): CellInfo | undefined {
      const model = modelOf(this);
      const path = findPath(model, at);
      return path && listOf(model.sections[path.section]).at(path.item);
    }

    indexPathFor(id: unknown, ref?: SectionRef): IndexPath | undefined {
      const model = modelOf(this);
      const only = ref === undefined ? undefined : findSection(model, ref);
      for (const [section, candidate] of model.sections.entries()) {
        const item = (only ?? section) === section ? listOf(candidate).indexOf(id) : -1;
        if (item >= 0) return { section, item };
      }
      return undefined;
    }

    cellAt(at: ItemRef): HTMLElement | undefined {
      const { engine } = controllersOf(this);
      const path = findPath(modelOf(this), at);
      engine.flush();
      const cells = engine.cells.filter(
        ({ kind, isPlaceholder, indexPath }) =>
          kind === 'cell' &&
          !isPlaceholder &&
          indexPath.section === path?.section &&
          indexPath.item === path.item,
      );
      // A short circle shows an item more than once.
      const distance = ({ frame, section: { viewport } }: (typeof cells)[0]): number =>
        Math.abs(frame.start + frame.size / 2 - viewport.offset - viewport.port.size / 2);
      return cells.sort((a, b) => distance(a) - distance(b))[0]?.element;
    }

    sizeForItem(at: ItemRef): Size | undefined {
      const { engine } = controllersOf(this);
      const model = modelOf(this);
      const path = findPath(model, at);
      engine.flush();
      if (!path || model !== engine.shownModel || model.sections[path.section].collapsed) {
        return undefined;
      }
      const { rail } = engine.root.layout.box(path.section);
      const layout = rail?.layout ?? engine.root.layout;
      const { size, crossSize } = layout.frameOf(rail ? 0 : path.section, path.item);
      return toSize(layout.env.axis, size, crossSize);
    }
  }
  return Scroll;
}
