import type { Collection } from '../../core/feature.js';
import { isRail } from '../../layout/types.js';
import { relabelPages } from '../../model/page-order.js';
import { editSection, feedSectionOf, listOf, stateOf, type Section } from '../../model/section.js';
import { editModel, itemCount, type ViewModel } from '../../model/view-model.js';
import type { Page } from './api.js';
import { PageBook, type Ask, type Side } from './page-book.js';
import { prepend, shrink, withoutItemsOf } from './page-edits.js';
import { append } from './pages.js';
import { hasNeighbour, readPage } from './read-page.js';

/** A request that replaces the feed's pages with one, somewhere else in it. */
export interface Opening extends Ask {
  /** How many items of its section come before the page. */
  readonly lead?: number;
}

/** The pages in a view's model: those that the view loaded, and the one that the app bound. */
export class Feed {
  hasPrevious = false;
  /** What the app last said, which holds again for a new query. */
  wantedPrevious = false;
  /** The bound items answer an old query, and stay only until the new one has a page. */
  isStale = false;
  book = new PageBook();
  /** The first page of what the app has bound, where its items do not tell. */
  countedFirst: number | undefined;
  /** An answer, and not the app, has said that there is no next page. */
  wasEndedByAnswer = false;
  readonly #collection: Collection;
  readonly #madeByPages = new WeakSet<object>();
  #hasLostBound = false;
  /** The origin of the section that plain items went to. */
  #itemsOrigin: object | undefined;

  constructor(collection: Collection) {
    this.#collection = collection;
  }

  get #model(): ViewModel {
    return this.#collection.newestModel;
  }

  /** The index of the section that earlier pages go before. Rails above a feed are no part of it. */
  get start(): number {
    const { sections } = this.#model;
    const own =
      this.#hasLostBound || this.#itemsOrigin ? sections.findIndex((it) => this.#hasOwn(it)) : -1;
    const first = own >= 0 ? own : sections.findIndex((it) => it.count && !isRail(it.layout ?? {}));
    return first >= 0 ? first : Math.max(0, sections.length - 1);
  }

  get firstPage(): number {
    const bound = this.#boundPage(this.#earliest) ?? this.#model.page + 1;
    return Math.min(bound, ...this.book.own.keys());
  }

  get pageCount(): number {
    return (
      this.book.own.size +
      Number(this.#boundPage(this.#earliest) !== undefined || this.#endsWithBound)
    );
  }

  /** The section that the first page starts in. A later page's group may have sorted before it. */
  get #earliest(): Section | undefined {
    const { sections } = this.#model;
    const first = sections[this.start] as Section | undefined;
    const grouping = first && stateOf(first).group?.grouping;
    if (!grouping) return first;
    return sections
      .filter((it) => it.count && stateOf(it).group?.grouping === grouping)
      .reduce((best, it) => (listOf(it).pageAt(0) < listOf(best).pageAt(0) ? it : best), first);
  }

  get #endsWithBound(): boolean {
    return (
      !this.#hasLostBound && !this.book.own.has(this.#model.page) && itemCount(this.#model) > 0
    );
  }

  hasMore(side: Side): boolean {
    return side === 'next' ? this.#model.hasNext : this.hasPrevious;
  }

  /** The section that plain items go on in. */
  targetIn({ sections }: ViewModel): Section | undefined {
    const known = sections.find((section) => originOf(section) === this.#itemsOrigin);
    return known ?? feedSectionOf(sections) ?? sections.at(-1);
  }

  /** The app has bound all that there is, and the view no longer knows its pages apart. */
  handOver(): void {
    if (this.book.own.size) this.countedFirst = this.firstPage;
    this.book.own.clear();
    this.#hasLostBound = false;
  }

  forget(): void {
    this.book = new PageBook();
    this.countedFirst = this.#itemsOrigin = undefined;
    this.isStale = this.#hasLostBound = false;
  }

  /** The model with none of the view's own pages. */
  withoutOwnPages(): ViewModel {
    const { own } = this.book;
    const sections = this.#shrink(
      this.#model.sections,
      (it) => this.#hasOwn(it),
      (page) => !own.has(page),
      1,
    );
    return editModel(
      this.#model,
      sections.map((it) => (stateOf(it).lead ? editSection(it, { lead: 0 }) : it)),
      {},
      [],
    );
  }

  /** Adds an answer on one side, or for an opening in place of all the feed's items. */
  merge(side: Side | 'opening', ask: Opening, answer: Page): ViewModel {
    const { page, lead } = ask;
    const { start } = this;
    const isOpening = side === 'opening' || this.isStale;
    const target = side === 'previous' ? this.#model.sections[start] : this.targetIn(this.#model);
    const addition = readPage(this.#collection, answer, ask, target);
    const itemsOrigin = 'build' in answer ? undefined : target && originOf(target);
    const isAlone = isOpening || !this.pageCount || (!this.book.own.size && !target?.count);
    const edges: Side[] = isAlone ? ['next', 'previous'] : [side];
    const [hasNext, hasPrevious] = (['next', 'previous'] as const).map((edge) =>
      edges.includes(edge) ? this.#hasMoreAfter(edge, side, ask, answer, addition) : undefined,
    );

    const before = isOpening ? this.withoutOwnPages() : this.#model;
    const open = before.sections.findIndex((section) => originOf(section) === itemsOrigin);
    const base = isOpening ? withoutItemsOf(before, addition, open, page) : before;
    const merged =
      side === 'previous' && !isAlone
        ? prepend(this.#withBoundOnFirstPage(base), addition, page, start, !hasPrevious)
        : append(base, addition, { page, hasNext }, open < 0 ? undefined : open);
    const touched = merged.sections.filter(
      (it) => !base.sections.includes(it) && stateOf(it).parts.some((part) => part.page === page),
    );

    if (isOpening) this.#open(page);
    this.#noteSections(touched, base, !('build' in answer));
    this.book.add(
      { ...ask, next: answer.next, previous: answer.previous, sections: touched.map(originOf) },
      edges,
    );
    this.wasEndedByAnswer ||= hasNext === false;
    this.hasPrevious = hasPrevious ?? this.hasPrevious;
    const withLead = (it: Section): Section => (it === touched[0] ? editSection(it, { lead }) : it);
    return lead ? editModel(merged, merged.sections.map(withLead)) : merged;
  }

  /** Which pages' items go with the outermost page of a side, and from which sections. */
  outermost(side: Side): {
    page: number;
    isIn: (section: Section) => boolean;
    has: (page: number) => boolean;
  } {
    const { own } = this.book;
    const { sections } = this.#model;
    const page = side === 'next' ? this.#model.page : this.firstPage;
    const origins = own.get(page)?.sections;
    if (origins) {
      return {
        page,
        isIn: (it) => origins.includes(originOf(it)),
        has: (other) => other === page,
      };
    }
    // What the app bound above the feed, such as a banner, might not come back with the page.
    const from = sections.findIndex((section) => this.#hasOwn(section));
    return { page, isIn: (it) => sections.indexOf(it) >= from, has: (other) => !own.has(other) };
  }

  /** The model without the outermost page of a side. */
  drop(side: Side, isHeard: boolean): ViewModel {
    const model = this.#model;
    const { page, isIn, has } = this.outermost(side);
    const isBound = !this.book.own.has(page);
    this.#hasLostBound ||= isBound;
    this.book.drop(side, page, this.hasMore(side), isHeard);
    const pages = [...this.book.own.keys()];
    // What the app bound may be several pages.
    const last = side === 'previous' ? model.page : isBound ? Math.max(...pages) : page - 1;
    const sections = this.#shrink(
      model.sections,
      isIn,
      (other) => !has(other),
      last,
      side === 'previous',
    );
    this.hasPrevious ||= side === 'previous';
    return editModel(
      model,
      sections,
      { page: last, hasNext: model.hasNext || side === 'next' },
      pages,
    );
  }

  #noteSections(touched: Section[], before: ViewModel, tookItems: boolean): void {
    const old = new Set(before.sections.map(originOf));
    for (const origin of touched.map(originOf)) if (!old.has(origin)) this.#madeByPages.add(origin);
    if (tookItems) this.#itemsOrigin = touched[0] && originOf(touched[0]);
  }

  #hasOwn(section: Section): boolean {
    const { origin } = stateOf(section);
    return [...this.book.own.values()].some(({ sections }) => sections.includes(origin));
  }

  /** The number of the bound page, if that is where a section starts. */
  #boundPage(section: Section | undefined): number | undefined {
    if (this.#hasLostBound || !section?.count) return undefined;
    const page = listOf(section).pageAt(0);
    return this.book.own.has(page) && this.#hasOwn(section)
      ? undefined
      : (this.countedFirst ?? page);
  }

  /** Bound items say that they are page 1, whichever they are, and that number may be the next to come. */
  #withBoundOnFirstPage(model: ViewModel): ViewModel {
    const { countedFirst: first, book } = this;
    if (first === undefined) return model;
    const relabel = (page: number): number => (book.own.has(page) ? page : first);
    return editModel(
      model,
      model.sections.map((it) => editSection(it, { list: relabelPages(listOf(it), relabel) })),
    );
  }

  #open(page: number): void {
    this.forget();
    this.#hasLostBound = true;
    if (page > 1) this.book.beyond.previous = { page: 1, hasMore: false };
  }

  #hasMoreAfter(
    edge: Side,
    side: Side | 'opening',
    ask: Ask,
    answer: Page,
    addition: ViewModel,
  ): boolean | undefined {
    const beyond = this.book.beyond[edge];
    const said = hasNeighbour(answer, edge);
    if (edge === 'next' && ask.event === 'next') return said;
    if (edge === ask.event && said !== undefined) return said;
    if (side === 'opening') return edge === 'next' ? (said ?? true) : ask.page > 1 || said;
    if (side !== edge) return said;
    if (beyond && this.book.wasDropped(edge, ask.page)) {
      return ask.page !== beyond.page || beyond.hasMore;
    }
    return ask.page > 0 ? ask.page > 1 : itemCount(addition) > 0;
  }

  #shrink(
    sections: readonly Section[],
    isIn: (section: Section) => boolean,
    keep: (page: number) => boolean,
    pageIfNone: number,
    isAtStart = false,
  ): Section[] {
    return sections.flatMap((section) => {
      if (!isIn(section)) return section;
      const { origin, lead = 0, parts } = stateOf(section);
      const rest = shrink(section, keep, pageIfNone);
      const isGone =
        !rest.count && this.#madeByPages.has(origin) && !parts.some(({ page }) => keep(page));
      if (isGone) return [];
      return isAtStart ? editSection(rest, { lead: lead + section.count - rest.count }) : rest;
    });
  }
}

function originOf(section: Section): object {
  return stateOf(section).origin;
}
