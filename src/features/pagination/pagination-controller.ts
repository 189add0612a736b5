import { Controller } from '../../core/controller.js';
import type { Collection, ModelChange } from '../../core/feature.js';
import { message } from '../../model/errors.js';
import { sameId } from '../../model/sequences.js';
import { itemCount, withPaging, type ViewModel } from '../../model/view-model.js';
import type { Page } from './api.js';
import { gapTo, gapToOutermost } from './distances.js';
import type { Feed, Opening } from './feed.js';
import { continuesFeed, edgeIdOf, isLonger, sideOfSortedPage } from './guess.js';
import type { Ask, Side } from './page-book.js';
import { PendingRows } from './pending-rows.js';
import { Requester, type Fallback } from './requester.js';

const SIDES = ['next', 'previous'] as const;
const OTHER = { next: 'previous', previous: 'next' } as const;

/** Something else that loads for the view, and shares its status and `retry`. */
export interface Loader {
  readonly isLoading: boolean;
  readonly hasFailed: boolean;
  retry(): void;
}

/** Asks for a page when an end is near, and drops the farthest when there are too many. */
export class PaginationController extends Controller {
  readonly phase = 'loading';
  readonly sides: Record<Side, Requester>;
  fallback: Fallback | undefined;
  loader: Loader | undefined;
  readonly #feed: Feed;
  readonly #heard = new Set<string>();
  readonly #pendingRows = new PendingRows(this.collection);
  #opening: { ask: Opening; onFailure?: () => void } | undefined;
  /** How many items the last next page brought. */
  #added = 0;
  #countBefore = 0;

  constructor(collection: Collection, feed: Feed) {
    super(collection);
    this.#feed = feed;
    this.sides = { next: this.#requesterFor('next'), previous: this.#requesterFor('previous') };
  }

  get isOpening(): boolean {
    return !!this.#opening;
  }

  isHeard(side: Side): boolean {
    return this.#heard.has(`ss-${side}-request`);
  }

  reset(): void {
    this.#opening = undefined;
    this.#added = this.#countBefore = 0;
    for (const side of SIDES) this.sides[side].reset();
  }

  /** Asks for a page anywhere in the feed, which takes the place of all the others. */
  open(ask: Opening, onFailure?: () => void): void {
    this.reset();
    this.#opening = { ask, onFailure };
    this.collection.invalidate();
  }

  retry(): void {
    const due = SIDES.filter(
      (side) => this.sides[side].hasStopped || this.sides[side].isUnanswered,
    );
    for (const side of due) {
      this.sides[side].reset();
      if (this.#feed.hasMore(side) && !this.#opening) this.#start(side);
    }
    this.loader?.retry();
    this.collection.invalidate();
  }

  /** A request made before anyone listened would never end, so it is made again. */
  listenerAdded(type: string): void {
    const side = SIDES.find((it) => type === `ss-${it}-request`);
    if (side && !this.isHeard(side) && this.sides[side].isUnanswered) this.sides[side].abort();
    if (side) this.#heard.add(type);
  }

  modelChanged(change: ModelChange, previous: ViewModel): void {
    if (change !== 'replace' && change !== 'edit' && change !== 'page') return;
    const isSameFeed = change !== 'replace' || continuesFeed(this.collection.newestModel, previous);
    if (!isSameFeed) {
      this.#opening = undefined;
      this.#countBefore = 0;
    }
    for (const side of SIDES) {
      const hasGrown = this.#hasGrown(side, previous);
      this.sides[side].follow({ change, isSameFeed, hasGrown, isExact: this.#isExact(side) });
    }
  }

  override hostDisconnected(): void {
    this.#pendingRows.stop();
  }

  passEnded(): void {
    const { collection, sides } = this;
    if (!this.host.isConnected) return SIDES.forEach((side) => sides[side].abort());
    if (this.#opening) {
      return sides.next.isLoading ? undefined : sides.next.start(this.#opening.ask);
    }
    if (this.#isLaidOut() && (this.#dropFarthest() || this.#reopenAtStart())) return;
    // Tab could never leave a feed that grew as it went.
    if (collection.isTabbing) return;
    for (const side of SIDES) {
      const isFree = !sides[side].isLoading && !sides[side].hasStopped;
      if (isFree && this.#feed.hasMore(side) && this.#isNear(side)) this.#start(side);
    }
  }

  #start(side: Side): void {
    const { newestModel } = this.collection;
    const page = side === 'next' ? newestModel.page + 1 : this.#feed.firstPage - 1;
    if (side === 'next') this.#countBefore = itemCount(newestModel);
    this.#added = 0;
    this.sides[side].start(this.#feed.book.ask(side, page, this.isHeard(side) || !!this.fallback));
  }

  #isLaidOut(): boolean {
    const { isShown, shownModel, newestModel, cells } = this.collection;
    return (
      isShown && newestModel === shownModel && cells.every((cell) => cell.type ?? !cell.info.cell)
    );
  }

  #isNear(side: Side): boolean {
    const { collection, host } = this;
    const { root, port, newestModel: model } = collection;
    const isEmpty = !itemCount(model) || this.#feed.isStale;
    // An empty feed starts with one page, and that is worth having ready even for a hidden view.
    if (isEmpty && side === 'previous' && model.hasNext) return false;
    if (this.#feed.isStale || (isEmpty && !collection.isShown)) return true;
    if (!this.#isLaidOut() || (side === 'previous' && root.offset <= -port.size)) return false;
    const gap = gapTo(collection, this.#feed, side);
    const isNear = gap <= host.nextRequestDistance * port.size + 1 && this.#hasRoomFor(side, gap);
    if (side === 'previous') return isNear;
    if (!isNear) this.#pendingRows.stop();
    return (
      isNear && !this.#pendingRows.arePending(this.#added || itemCount(model) - this.#countBefore)
    );
  }

  /** At the limit, a page is wanted only if it is nearer than the one that it would push out. */
  #hasRoomFor(side: Side, gap: number): boolean {
    const { maxPages = Infinity, overscan } = this.host;
    if (this.#feed.pageCount < maxPages || gap <= overscan || !this.#canReturn(OTHER[side])) {
      return true;
    }
    return gap < gapToOutermost(this.collection, this.#feed, OTHER[side]);
  }

  /** A page that the app bound can come back only as a next page. */
  #canReturn(side: Side): boolean {
    return (
      this.isHeard('next') ||
      !!this.fallback ||
      (side === 'previous' && this.#feed.book.own.has(this.#feed.firstPage))
    );
  }

  #dropFarthest(): boolean {
    const { collection, host } = this;
    const feed = this.#feed;
    if (!host.maxPages || feed.pageCount <= host.maxPages) return false;
    const [next, previous] = SIDES.map((side) =>
      this.#canReturn(side) ? gapToOutermost(collection, feed, side) : -Infinity,
    );
    if (Math.max(next, previous) <= host.overscan) return false;
    const side = next > previous ? 'next' : 'previous';
    this.sides[side].reset();
    collection.setModel(feed.drop(side, this.isHeard(side) || !!this.fallback), 'drop');
    return true;
  }

  /** A reader who is back above the feed wants its first page, and none of those on the way. */
  #reopenAtStart(): boolean {
    const feed = this.#feed;
    const { page, hasMore } = feed.book.beyond.previous ?? {};
    const isFar = page === 1 && !hasMore && feed.hasPrevious && feed.firstPage > 2;
    if (!isFar || !feed.start || this.sides.next.hasFailed) return false;
    if (gapTo(this.collection, feed, 'previous') > -this.collection.port.size / 4) return false;
    this.open({ page: 1, event: 'next' });
    return true;
  }

  #isExact(side: Side): boolean {
    const isTwoSided =
      side === 'previous' || this.#feed.hasPrevious || this.sides.previous.isLoading;
    return isTwoSided || this.host.feedKey !== undefined;
  }

  #hasGrown(side: Side, before: ViewModel): boolean {
    const model = this.collection.newestModel;
    if (!this.#isExact(side)) return isLonger(model, before);
    const sorted = sideOfSortedPage(model, before);
    if (sorted) return sorted === side;
    const id = edgeIdOf(model.sections, side);
    const hasMoreSections =
      side === 'next' &&
      model.sections.length > before.sections.length &&
      model.page !== before.page;
    return hasMoreSections || (id !== undefined && !sameId(id, edgeIdOf(before.sections, side)));
  }

  #merge(side: Side, ask: Ask, answer: Page): void {
    const { collection } = this;
    const feed = this.#feed;
    const isOpening = ask === this.#opening?.ask;
    const count = itemCount(collection.newestModel);
    const hadPrevious = feed.hasPrevious;
    if (isOpening && this.#opening!.onFailure && 'items' in answer && !answer.items?.length) {
      throw new Error(message('the page of the stored place is empty.'));
    }
    const model = feed.merge(isOpening ? 'opening' : side, ask, answer);
    // A cursor that nobody can follow would leave a spinner for good.
    feed.hasPrevious &&= hadPrevious || isOpening || this.isHeard('previous') || !!this.fallback;
    if (isOpening) this.#opening = undefined;
    if (side === 'next') this.#added = Math.max(0, itemCount(model) - count);
    collection.setModel(model, 'page');
  }

  /** An app that answers by appending or by binding a longer list does not say which page it is on. */
  #count(side: Side, { page }: Ask, before: ViewModel): void {
    const model = this.collection.newestModel;
    this.#opening = undefined;
    if (side === 'previous') this.#feed.countedFirst = page;
    else if (model.page === before.page) {
      this.collection.setModel(withPaging(model, { page }), 'note');
    }
  }

  #requesterFor(side: Side): Requester {
    return new Requester(this.collection, side, {
      fallback: () => this.fallback,
      hasMore: () => this.#feed.hasMore(side) || (side === 'next' && this.isOpening),
      hasGrownSince: (before) => this.#hasGrown(side, before),
      merge: (ask, answer) => this.#merge(side, ask, answer),
      count: (ask, before) => this.#count(side, ask, before),
      handleFailure: () => {
        const onFailure = this.#opening?.onFailure;
        this.#opening = undefined;
        onFailure?.();
        return !!onFailure;
      },
    });
  }
}
