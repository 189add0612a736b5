import type { Build } from '../model/builder-types.js';
import type { Section } from '../model/section.js';
import type {
  AnyCell,
  CellInfo,
  IndexPath,
  ItemDetail,
  ItemRef,
  PageOptions,
  SectionLayout,
  SectionRef,
  Size,
  ViewModelInput,
} from '../model/types.js';
import type { ViewModel } from '../model/view-model.js';
import type { Alignment } from '../viewport/goals.js';

/** One layout for all sections, one per section index, or a function that picks one. */
export type ViewLayout =
  | SectionLayout
  | readonly (SectionLayout | undefined)[]
  | ((section: Section, index: number, viewportSize: Size) => SectionLayout | undefined);

export interface ScrollToItemOptions {
  /** Where in the viewport the item lands. The default is `start`. */
  align?: Alignment;
  behavior?: ScrollBehavior;
  /** Pixels to leave between the item and the edge that it is aligned to. */
  offset?: number;
}

export type DataSourceMode = 'diffable' | 'traditional';

/** The words that the view shows or speaks. Each feature adds its own. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Labels {}

/** Everything that `CollectionControllerMixin` adds to an element. Each feature adds its own. */
export interface CollectionController {
  /**
   * The shadow content of the collection. It is added to the render root, unless the element's own
   * template places it.
   */
  readonly collectionRoot: HTMLElement;
  /** The words that the view shows or speaks. Set any of them to translate it. */
  get labels(): Labels;
  set labels(labels: Partial<Labels> | undefined);
  /** What the view shows. Takes a view model, or the same shape as plain objects. */
  get viewModel(): ViewModel;
  set viewModel(model: ViewModel | ViewModelInput | null | undefined);
  /** Binds a view model. If it is malformed, this throws and the last one stays. */
  setViewModel(model: ViewModel | ViewModelInput): void;
  /** Builds a view model and binds it. If `build` throws, the last one stays. */
  buildViewModel(build: Build, options?: PageOptions): void;
  /** The data of a list with one section, shown with `cell`. Reading it includes later pages and edits. */
  get items(): readonly unknown[];
  set items(items: readonly unknown[] | null | undefined);
  /**
   * The cell for `items`: a tag or, as a property, also a class.
   * @attr cell
   */
  cell: AnyCell | undefined;
  /**
   * The property, or function, that gives each of `items` its identity. The default is `id`.
   * @attr item-key
   */
  itemKey: string | ((data: never) => unknown) | undefined;
  /** An item's plain text, for type-ahead and for the browser's find in page. */
  itemText: ((data: never) => string) | undefined;
  /**
   * `diffable` configures only the cells that changed. `traditional` configures every live cell.
   * @attr data-source-mode
   */
  dataSourceMode: DataSourceMode;
  /** Configures and sizes every live cell again. */
  reloadData(): Promise<void>;
  /** Configures and sizes these items again, after their data was changed in place. */
  reconfigureItems(ids: Iterable<unknown>): void;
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
   * Stretches the cells of each line to its tallest.
   * @attr equal-heights
   */
  equalHeights: boolean;
  /**
   * Draws lines between the items.
   * @attr separators
   */
  separators: boolean;
  /**
   * How far outside the viewport cells are kept ready, in pixels. The default is 250.
   * @attr overscan
   */
  overscan: number;
  /**
   * How many items of each section a framework writes on a server, by default none, and how many
   * show where there is no layout, as in jsdom, by default 20.
   * @attr initial-count
   */
  initialCount: number;
  /** The element that scrolls: the view's own or, if the view has no height, an ancestor. */
  readonly viewport: HTMLElement;
  /** The items in the visible area, in order. */
  readonly visibleItems: ItemDetail[];
  /** Scrolls to an item. Resolves when it is in place, or when something else takes over. */
  scrollToItem(at: ItemRef, options?: ScrollToItemOptions): Promise<void>;
  /** Scrolls to a section, header and all, as `scrollToItem` does to an item. */
  scrollToSection(section: SectionRef, options?: ScrollToItemOptions): Promise<void>;
  /** The item at a position, if there is one. */
  itemAt(at: ItemRef): CellInfo | undefined;
  /** The position of the first item with this id, in one section or in all. */
  indexPathFor(id: unknown, section?: SectionRef): IndexPath | undefined;
  /** The element that shows an item, if the item is near enough to the screen to have one. */
  cellAt(at: ItemRef): HTMLElement | undefined;
  /** An item's size. For a measured item that has not been on screen, it is an estimate. */
  sizeForItem(at: ItemRef): Size | undefined;
}
