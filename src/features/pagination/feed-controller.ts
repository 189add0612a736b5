import { Controller } from '../../core/controller.js';
import type { Collection, ModelChange, Relation } from '../../core/feature.js';
import { pathAt } from '../../model/flat-index.js';
import { itemsOnPage } from '../../model/page-order.js';
import { editSection, firstPart, listOf, stateOf, type Section } from '../../model/section.js';
import { sameId } from '../../model/sequences.js';
import { withPaging, type ViewModel } from '../../model/view-model.js';
import type { Viewport, Wishes } from '../../viewport/types.js';
import type { PagingController } from '../paging/index.js';
import type { Page } from './api.js';
import type { Feed } from './feed.js';
import { continuesFeed, editsFeed } from './guess.js';
import { edgeOfPages } from './page-edits.js';

/** Decides what new data means for a feed: that it goes on, or that it starts again. */
export class FeedController extends Controller {
  readonly phase = 'loading';
  key: unknown;
  /** Called before a feed starts again. */
  onRestart: (() => void) | undefined;
  /** What the app binds now may be a new first page, whatever the key says. */
  isRefreshing = false;
  readonly #feed: Feed;
  /** The last id of what the app bound, to tell whether it has taken the view's pages over since. */
  #lastBoundId: unknown;
  /** A framework sets the key and the items in either order. */
  #wasJustBound = false;
  #hadPrevious = false;
  #wasRefreshed = false;

  constructor(collection: Collection, feed: Feed) {
    super(collection);
    this.#feed = feed;
    this.#noteBound(collection.newestModel);
    this.#wasJustBound = !collection.host.hasUpdated;
  }

  /** `hasRequests` tells whether anything has been asked for under the old key. */
  setKey(key: unknown, hasRequests: boolean): void {
    const previous = this.key;
    this.key = key ?? undefined;
    const isFirst = previous === undefined && !hasRequests && !this.#feed.book.own.size;
    if (!isFirst && textOf(previous) !== textOf(this.key)) this.#restart();
  }

  /** Puts a first page in place of all the others. A bad one changes nothing. */
  restartWith(answer: Page): void {
    const feed = this.#feed;
    const page = { hasPrevious: feed.wantedPrevious, ...answer };
    const model = feed.merge('opening', { page: 1, event: 'next' }, page);
    feed.wasEndedByAnswer = !model.hasNext;
    this.onRestart?.();
    this.collection.setModel(model, 'page');
  }

  relateItems(model: ViewModel, previous: ViewModel): Relation {
    const feed = this.#feed;
    const [section, old] = [feed.targetIn(model), feed.targetIn(previous)];
    if (section && old && listOf(section) === listOf(old) && model.sections.length > 1) {
      return { page: previous.page, isEdit: true };
    }
    const isAsBound = sameId(lastIdOf(section), this.#lastBoundId);
    this.#noteBound(model);
    if (this.isRefreshing && !feed.isStale && !continuesFeed(model, previous)) {
      this.#wasRefreshed = true;
      return { isEdit: false };
    }
    if (this.key === undefined) {
      // An edit lets a request run on, or a list that changes often would never get its next page.
      const isEdit = previous.hasNext && editsFeed(model, previous);
      const goesOn = continuesFeed(model, previous);
      if (isEdit) feed.handOver();
      return { page: goesOn ? previous.page : undefined, isEdit };
    }
    if (feed.isStale || (!old?.count && previous.page === 0)) {
      if (feed.isStale) this.#goToStart();
      feed.isStale = false;
      return { page: section?.count ? 1 : 0, isEdit: true };
    }
    if (isAsBound && section && old && feed.book.own.size) {
      return {
        page: previous.page,
        isEdit: true,
        sections: this.#withOwnPages(model, section, previous, old),
      };
    }
    feed.handOver();
    return { page: previous.page, isEdit: true };
  }

  modelChanged(change: ModelChange, previous: ViewModel): void {
    this.#hadPrevious ||= this.#feed.hasPrevious;
    if (change !== 'replace') return;
    const model = this.collection.newestModel;
    this.#noteBound(model);
    if (continuesFeed(model, previous) && model.page === previous.page) this.#feed.handOver();
    else this.#feed.forget();
  }

  /** An earlier page must not push the items down, even at the very start. */
  viewportWillPlan(viewport: Viewport, wishes: Wishes): void {
    if (!viewport.owner && this.#hadPrevious) wishes.anchorsAtStart = true;
  }

  passEnded(): void {
    // The old pages had come to their end, and the app has said nothing of the new ones.
    if (this.#wasRefreshed && this.#feed.wasEndedByAnswer) this.host.hasNext = true;
    this.#wasRefreshed = false;
    this.#wasJustBound = false;
    this.#hadPrevious = this.#feed.hasPrevious;
  }

  #noteBound(model: ViewModel): void {
    this.#lastBoundId = lastIdOf(this.#feed.targetIn(model));
    this.#wasJustBound = true;
  }

  /** The app binds only its own part, which must not take the place of the pages around it. */
  #withOwnPages(model: ViewModel, section: Section, previous: ViewModel, old: Section): Section[] {
    const { own } = this.#feed.book;
    const isBound = (page: number): boolean => !own.has(page);
    const [from, to] = [false, true].map((isLast) => edgeOfPages(old, isBound, isLast));
    const list =
      from < 0
        ? listOf(old)
        : listOf(old).replace(from, to + 1, itemsOnPage(listOf(section), listOf(old).pageAt(from)));
    const { header, footer, layout } = firstPart(section);
    const [first, ...rest] = stateOf(old).parts;
    const merged = editSection(old, {
      list,
      parts: [{ ...first, header, footer, layout }, ...rest],
    });
    const [all, replaced] =
      model.sections.length > 1 ? [model.sections, section] : [previous.sections, old];
    return all.map((it) => (it === replaced ? merged : it));
  }

  #restart(): void {
    const feed = this.#feed;
    this.onRestart?.();
    const model = feed.withoutOwnPages();
    const hasItems = !!feed.targetIn(model)?.count;
    const hasNext = model.hasNext || feed.wasEndedByAnswer;
    feed.hasPrevious = feed.wantedPrevious;
    feed.wasEndedByAnswer = false;
    feed.forget();
    feed.isStale = hasItems && !this.#wasJustBound;
    const page = hasItems && this.#wasJustBound ? listOf(feed.targetIn(model)!).pageAt(0) : 0;
    this.collection.setModel(withPaging(model, { page, hasNext }), 'restart');
    this.#goToStart();
  }

  #goToStart(): void {
    const { root, newestModel } = this.collection;
    const first = pathAt(newestModel.sections, 0);
    if (
      first &&
      this.collection.peer<PagingController>('paging')?.divert(root, first, 'start', false)
    ) {
      return;
    }
    const { stickToEnd } = this.host as { stickToEnd?: boolean };
    void root.moveTo(
      () => (stickToEnd ? root.map.max : Math.min(root.map.min, root.offset)),
      false,
    );
  }
}

function lastIdOf(section: Section | undefined): unknown {
  return section && listOf(section).idAt(section.count - 1);
}

function textOf(key: unknown): string | undefined {
  return typeof key === 'string' ? key : JSON.stringify(key);
}
