import { Controller } from '../../core/controller.js';
import type { Collection, ModelChange } from '../../core/feature.js';
import { editSection, listOf } from '../../model/section.js';
import { isShallowEqual } from '../../model/sequences.js';
import { editModel } from '../../model/view-model.js';
import type { PaginationMembers } from '../pagination/index.js';
import type { SelectionController } from '../selection/index.js';
import type { PagedSource, Reader } from './paged-source.js';
import { rangeOf } from './range-list.js';

/** A drag of the scrollbar passes thousands of pages. It must rest this long on one to load it. */
const REST_MS = 150;
/** Selected rows keep their data, as far as this many of them. */
const MOST_KEPT_ROWS = 1000;

/** Tells each source which of its pages are near the screen, and shows its rows as they come. */
export class RangeController extends Controller implements Reader {
  readonly phase = 'data';
  /** The pages that were last near the screen, whether they have been asked for or not. */
  #near = new Map<PagedSource, number[]>();
  #timer = 0;

  constructor(collection: Collection) {
    super(collection);
    // Reading one of its members starts it.
    void this.host.loading;
    collection.peer<PaginationMembers>('pagination')?.setLoader(this);
  }

  get isLoading(): boolean {
    return !!this.#timer || [...this.#near.keys()].some((source) => source.isLoading(this));
  }

  get hasFailed(): boolean {
    return [...this.#near.keys()].some((source) => source.hasFailed(this));
  }

  retry(): void {
    for (const source of this.#near.keys()) source.retry();
  }

  hostConnected(): void {
    // A source may have changed while the view was not its reader.
    this.sourceChanged();
  }

  modelChanged(change: ModelChange): void {
    if (change === 'replace') this.sourceChanged();
  }

  sourceChanged(): void {
    this.collection.invalidate();
    const { newestModel: model } = this.collection;
    const sections = model.sections.map((section) => {
      const list = rangeOf(section)?.list;
      return list && list !== listOf(section) ? editSection(section, { list }) : section;
    });
    if (!isShallowEqual(sections, model.sections)) {
      this.collection.setModel(editModel(model, sections), 'range');
    }
  }

  sourceFailed(error: unknown): void {
    this.collection.report(error, 'load');
  }

  passEnded(): void {
    const before = this.#near;
    const near = (this.#near = this.#findNear());
    for (const source of before.keys()) if (!near.has(source)) source.want(this, undefined);
    const hasLeapt = [...near].some(
      ([source, pages]) =>
        pages.length && !pages.some((page) => before.get(source)?.includes(page) ?? true),
    );
    if (!near.size || (hasLeapt && this.collection.root.activity.isScrolling)) {
      clearTimeout(this.#timer);
      this.#timer = near.size && setTimeout(() => this.#rest(), REST_MS);
    }
    for (const [source, pages] of near) {
      source.want(this, {
        pages: this.#timer ? [] : pages,
        kept: [...pages, ...this.#selectedPages(source)],
      });
    }
    // Rows may have come for another reader since the model was built.
    if ([...near.keys()].some((source) => !before.has(source))) this.sourceChanged();
  }

  #rest(): void {
    this.#timer = 0;
    this.collection.invalidate();
  }

  #findNear(): Map<PagedSource, number[]> {
    const { shownModel, newestModel, sections, isShown } = this.collection;
    const near = new Map<PagedSource, number[]>();
    if (!this.host.isConnected) return near;
    for (const use of newestModel.sections.map(rangeOf)) if (use) near.set(use.source, []);
    for (const { frames, outerBox } of isShown ? sections : []) {
      const { source } = rangeOf(shownModel.sections[outerBox.index]) ?? {};
      const pages = source && near.get(source);
      if (!pages) continue;
      const items = frames.map(({ item }) => item).filter((item) => item >= 0);
      // A screenful ahead, so that steady scrolling finds its rows there.
      const reach = Math.min(items.length, source.pageSize / 2);
      for (const item of items) {
        for (const index of [item, Math.max(0, item - reach), item + reach]) {
          const page = Math.floor(index / source.pageSize);
          if (!pages.includes(page)) pages.push(page);
        }
      }
    }
    return near;
  }

  #selectedPages(source: PagedSource): number[] {
    const { sections } = this.collection.newestModel;
    const pages = new Set<number>();
    let count = 0;
    for (const { section, item } of this.collection.peer<SelectionController>('selection')?.paths ??
      []) {
      if (++count > MOST_KEPT_ROWS) break;
      if (rangeOf(sections[section])?.source === source) {
        pages.add(Math.floor(item / source.pageSize));
      }
    }
    return [...pages];
  }
}
