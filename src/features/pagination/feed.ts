import type { Collection } from '../../core/feature.js';
import { isRail } from '../../layout/types.js';
import { isObject } from '../../model/errors.js';
import { relabelPages } from '../../model/page-order.js';
import { editSection, feedSectionOf, listOf, stateOf, type Section } from '../../model/section.js';
import { editModel, itemCount, type ViewModel } from '../../model/view-model.js';
import type { Page } from './api.js';
import { PageBook, type Ask, type Side } from './page-book.js';
import { prepend, shrink } from './page-edits.js';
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
    const section = this.#model.sections[this.start] as Section | undefined;
    const bound = this.#boundPage(section) ?? this.#model.page + 1;
    return Math.min(bound, ...this.book.own.keys());
  }

  get pageCount(): number {
    return (
      this.book.own.size +
      Number(this.#boundPage(this.#model.sections[this.start]) !== undefined || this.#endsWithBound)
    );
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
    const known = sections.find((section) => stateOf(section).origin === this.#itemsOrigin);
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
    const isOpening = side === 'opening' || this.isStale;
    const hasItems = isObject(answer) && !('build' in answer);
    const target =
      side === 'previous' ? this.#model.sections[this.start] : this.targetIn(this.#model);
    const addition = readPage(this.#collection, answer, ask, target);
    const isAlone = isOpening || !this.pageCount;
    const { page } = ask;
    const sides: Side[] = isAlone ? ['next', 'previous'] : [side];
    const more = Object.fromEntries(
      sides.map((it) => [it, this.#hasMoreAfter(it, side, ask, answer, addition)]),
    );

    const start = this.start;
    const before = isOpening ? this.withoutOwnPages() : this.#model;
    const open = before.sections.findIndex(
      (it) => hasItems && stateOf(it).origin === (target && stateOf(target).origin),
    );
    const base = isOpening ? withoutItemsOf(before, addition, open, page) : before;
    let merged =
      side === 'previous' && !isAlone
        ? prepend(this.#withBoundOnFirstPage(base), addition, page, start, !more.previous)
        : append(base, addition, { page, hasNext: more.next }, open < 0 ? undefined : open);
    const touched = merged.sections.filter(
      (it) => !base.sections.includes(it) && stateOf(it).parts.some((part) => part.page === page),
    );
    if (ask.lead) {
      merged = editModel(
        merged,
        merged.sections.map((it) => (it === touched[0] ? editSection(it, { lead: ask.lead }) : it)),
      );
    }

    if (isOpening) this.#open(page);
    const origins = touched.map((section) => stateOf(section).origin);
    const old = new Set(base.sections.map((section) => stateOf(section).origin));
    for (const origin of origins) if (!old.has(origin)) this.#madeByPages.add(origin);
    if (hasItems) this.#itemsOrigin = origins[0];
    this.book.add(
      { ...ask, next: answer.next, previous: answer.previous, sections: origins },
      sides,
    );
    this.wasEndedByAnswer ||= more.next === false;
    this.hasPrevious = more.previous ?? this.hasPrevious;
    return merged;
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
        isIn: (it) => origins.includes(stateOf(it).origin),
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
      return isGone
        ? []
        : isAtStart
          ? editSection(rest, { lead: lead + section.count - rest.count })
          : rest;
    });
  }
}

/** Empties the sections that a page is about to add to. */
function withoutItemsOf(
  model: ViewModel,
  addition: ViewModel,
  open: number,
  page: number,
): ViewModel {
  const ids = new Set(addition.sections.map(({ id }) => id));
  const last = open < 0 ? model.sections.length - 1 : open;
  const sections = model.sections.map((section, index) =>
    ids.has(section.id) && (section.id !== undefined || index === last)
      ? shrink(section, () => false, page)
      : section,
  );
  return editModel(model, sections);
}
