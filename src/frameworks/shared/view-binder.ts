import '../../features/handover/index.js';
import { SECTION_MARK } from '../../cells/cell-contract.js';
import { HAS_NO_LAYOUT } from '../../cells/no-layout.js';
import { isElement } from '../../cells/nodes.js';
import { engineOf } from '../../core/engine-of.js';
import type { ViewEngine } from '../../core/view-engine.js';
import type { HandoverController } from '../../features/handover/index.js';
import { feedSectionOf, firstPart, listOf, type Section } from '../../model/section.js';
import {
  changedProperties,
  ElementBinder,
  sortProps,
  type Props,
  type SortedProps,
} from './element-binder.js';
import { VIEW_EVENTS } from './events.js';
import { RefreshBinder } from './refresh-binder.js';
import type { Occasion, Row, RowStore } from './row-store.js';
import { areSameItems, isSameValue } from './same-value.js';
import { SectionBinder, type SectionInputs } from './section-binder.js';
import { describeView, type Markup } from './served-markup.js';
import type { ItemSize } from './slot-cell.js';

const FEED_FLAGS = ['hasNext', 'hasPrevious'];

/** What a component's props come to. */
export interface ViewProps<Render> extends SortedProps {
  readonly item: Render | undefined;
  readonly itemSize: ItemSize | undefined;
  readonly onRefresh: unknown;
}

/** All that a `CollectionView` does, in any framework, but for rendering. */
export class ViewBinder<Render> {
  /** The rows of the view's own `items`. */
  readonly own: SectionBinder<Render>;
  /** What lays the view out until it is hydrated. It never changes. */
  readonly markup: Markup;
  readonly #firstProperties: Props;
  readonly #element = new ElementBinder((next, previous) => this.#due(next, previous));
  readonly #refresh = new RefreshBinder();
  readonly #sections = new Set<SectionBinder<Render>>();
  readonly #servedOrder = new Map<unknown, number>();
  #view: HTMLElement | undefined;
  #bound: SectionBinder<Render>[] = [];
  #watchesOrder = false;
  #hasRows = false;
  #feedFlags: Props = {};
  #hasNewSizes = false;
  #isScheduled = false;
  /** The data of the rows that have been reported to fail, by their context. */
  readonly #failures = new WeakMap<object, unknown>();

  constructor(props: ViewProps<Render>) {
    this.#firstProperties = props.properties;
    this.own = new SectionBinder(ownProps(props), props.properties, 0);
    this.markup = describeView(props.properties);
  }

  /** Call in the first render of a `Section`. `key` must be the same if that is rendered twice. */
  createSection(props: SectionInputs<Render>, key: unknown): SectionBinder<Render> {
    if (!this.#servedOrder.has(key)) this.#servedOrder.set(key, this.#servedOrder.size);
    // One that comes later has missed the server's HTML.
    const view = this.#view && !HAS_NO_LAYOUT ? {} : this.#firstProperties;
    const index = this.#servedOrder.get(key)!;
    if (this.#view) this.#servedOrder.clear();
    return new SectionBinder(props, view, index);
  }

  /** Call after each render of the view. */
  update(view: HTMLElement, props: ViewProps<Render>): void {
    const { properties, handlers, item } = props;
    const isFirst = !this.#view;
    this.#view = view;
    this.#hasRows = !!item && !properties.cell;
    this.#hasNewSizes = this.own.update(ownProps(props)) || this.#hasNewSizes;
    this.#feedFlags = Object.fromEntries(
      FEED_FLAGS.filter((name) => properties[name] !== undefined).map((name) => [
        name,
        properties[name],
      ]),
    );
    const cell = this.#hasRows ? { cell: this.own.rowCell } : {};
    // The cell first, or the items would be bound twice.
    this.#element.apply(view, { ...cell, ...properties, ...cell }, handlers);
    this.#refresh.update(view, props.onRefresh);
    if (isFirst) view.addEventListener('ss-update', () => this.#rerender());
    this.#commit();
    if (isFirst) void this.#dropUnclaimed([this.own, ...this.#sections]);
  }

  /** Call after each render of a `Section`. */
  updateSection(section: SectionBinder<Render>, props: SectionInputs<Render>): void {
    const isNew = !this.#sections.has(section);
    this.#sections.add(section);
    this.#hasNewSizes = section.update(props) || this.#hasNewSizes;
    if (!this.#view) return;
    if (HAS_NO_LAYOUT || !section.store.isEmpty) this.#commit();
    else this.#commitSoon();
    if (isNew) void this.#dropUnclaimed([section]);
  }

  /** A section that is only hidden, as by React's `Suspense`, still has its marker, and stays. */
  removeSection(section: SectionBinder<Render>): void {
    queueMicrotask(() => this.#view?.contains(section.marker!) || this.#sections.delete(section));
    this.#commitSoon();
  }

  /** Reports a row's error once, as a listener that sets state would make it fail again. */
  reportFailure(store: RowStore<Render>, row: Row<Render>, error: unknown): void {
    const failures = this.#failures;
    queueMicrotask(() => {
      // A framework may render a row once more, with new state, before it hears that the item has left.
      if (!this.#view || !store.isCurrent(row)) return;
      if (failures.has(row.context) && failures.get(row.context) === row.data) return;
      failures.set(row.context, row.data);
      engineOf(this.#view).report(error, 'cell');
    });
  }

  #due(next: Props, previous: Props): string[] {
    const changed = changedProperties(next, previous).filter((name) => {
      if (name === 'items') return !this.#hasRows || !areSameItems(next.items, previous.items);
      return name === 'viewModel' || !isSameValue(next[name], previous[name]);
    });
    if (changed.includes('items')) {
      // The last page of the old items may have turned `hasNext` off.
      const related = ['itemKey', ...FEED_FLAGS].filter((name) => next[name] !== undefined);
      const first = changed.includes('cell') && !previous.items ? ['cell'] : [];
      return [...new Set([...first, 'items', ...related, ...changed])];
    }
    // An inline function is new in every render, and a new key would bind the items afresh.
    return changed.filter(
      (name) => name !== 'itemKey' || !isSameValue(next[name], previous[name], true),
    );
  }

  #commitSoon(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      this.#commit('pass');
    });
  }

  /**
   * Rows get their new data and the app's new state together, within the framework's own update.
   * Any later, and a controlled field in one would lose its caret.
   */
  #commit(occasion: Occasion = 'update'): void {
    const hasSections = this.#sections.size > 0 || this.#bound.length > 0;
    if (!this.#view || !(this.#hasRows || hasSections || HAS_NO_LAYOUT)) return;
    const engine = engineOf(this.#view);
    try {
      if (hasSections) this.#bindSections(engine);
    } catch (error) {
      engine.report(error, 'model');
    }
    if (this.#hasNewSizes) engine.relayout();
    this.#hasNewSizes = false;
    engine.flush();
    this.#rerender();
    for (const { store } of [this.own, ...this.#sections]) store.publish(occasion);
  }

  #bindSections({ binding, newestModel }: ViewEngine): void {
    const binders = [...this.#sections]
      .filter(({ marker }) => this.#view!.contains(marker!))
      .sort((a, b) =>
        a.marker!.compareDocumentPosition(b.marker!) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
      );
    if (areSameItems(binders, this.#bound) && !binders.some(({ isStale }) => isStale)) return;
    const shown = newestModel.sections;
    const sections = binders.map((binder) => binder.build(shown.find((it) => binder.owns(it))));
    // Sections that came with the view's own pages stay for as long as the feed before them does.
    const last = feedSectionOf(sections);
    const end = last ? shown.findIndex((section) => listOf(section) === listOf(last)) : -1;
    const paged = end < 0 ? [] : shown.slice(end + 1).filter((it) => firstPart(it).page > 1);
    this.#bound = binders;
    binding.bindSections([...sections, ...paged]);
    // The last page of the old items may have turned these off.
    const isKept = (section: Section): boolean =>
      shown.some((it) => listOf(it) === listOf(section));
    if (last && !isKept(last)) Object.assign(this.#view!, this.#feedFlags);
    if (!this.#watchesOrder) this.#watchOrder();
  }

  /** A framework can move a section without rendering it again. */
  #watchOrder(): void {
    const isMarker = (node: Node): boolean => isElement(node) && node.hasAttribute(SECTION_MARK);
    const watcher = new MutationObserver((records) => {
      if (records.some(({ addedNodes }) => [...addedNodes].some(isMarker))) this.#commit('pass');
    });
    watcher.observe(this.#view!, { childList: true });
    this.#watchesOrder = true;
  }

  /** A hidden view keeps its old rows, which the app's new state may know nothing of. */
  #rerender(): void {
    const { shownModel, newestModel } = engineOf(this.#view!);
    if (shownModel.sections !== newestModel.sections) return;
    for (const section of [this.own, ...this.#sections]) section.rerender();
  }

  async #dropUnclaimed(sections: SectionBinder<Render>[]): Promise<void> {
    // A test that never attaches its view has only these rows to look at.
    if (!sections.some(({ served }) => served) || (HAS_NO_LAYOUT && !this.#view!.isConnected)) {
      return;
    }
    const engine = engineOf(this.#view!);
    await engine.whenSettled();
    await engine.peer<HandoverController>('handover')?.finished;
    for (const { store } of sections) store.dropUnclaimed();
  }
}

/** `events` may spell the names of handlers as a framework does. */
export function toViewProps<Render>(
  { itemSize, onRefresh, ...props }: Props,
  item: Render | undefined,
  events: Record<string, string> = VIEW_EVENTS,
): ViewProps<Render> {
  return {
    ...sortProps(VIEW_TAG, events, props),
    item,
    itemSize: itemSize as ItemSize | undefined,
    onRefresh,
  };
}

export const VIEW_TAG = 'ss-collection-view';

function ownProps<Render>({
  properties,
  item,
  itemSize,
}: ViewProps<Render>): SectionInputs<Render> {
  const { items, itemKey, cell } = properties as SectionInputs<Render>;
  return { items: item ? items : undefined, itemKey, cell, item, itemSize };
}
