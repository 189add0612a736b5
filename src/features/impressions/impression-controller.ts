import { HAS_NO_LAYOUT } from '../../cells/no-layout.js';
import { Controller } from '../../core/controller.js';
import type { ModelChange } from '../../core/feature.js';
import { isPending } from '../../model/pending.js';
import { listOf } from '../../model/section.js';
import { itemCount, type ViewModel } from '../../model/view-model.js';
import { windowOf } from '../../viewport/dom.js';
import type { LiveCell } from '../../viewport/types.js';

/** An observer may report a ratio just short of the threshold that it has crossed. */
const RATIO_NOISE = 0.001;

/** Tells, once for each item and feed, when enough of it was on the real screen for long enough. */
export class ImpressionController extends Controller {
  readonly phase = 'late';
  /** The ids that have been counted, by the id of their section, or else its index. */
  #seen = new Map<string | number, Set<unknown>>();
  readonly #watched = new Map<Element, LiveCell>();
  /** The watched cells that are on screen, and since when. */
  readonly #since = new Map<LiveCell, number>();
  #observer: IntersectionObserver | undefined;
  #ratio = NaN;
  #timer = 0;

  hostConnected(): void {
    // Time in a background tab does not count, and what came before it was not continuous.
    this.listeners.on(this.host.ownerDocument, 'visibilitychange', () => this.#restart());
    this.#restart();
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#stop();
  }

  optionsChanged(): void {
    if (this.host.impressionRatio !== this.#ratio) this.#restart();
    else this.#schedule();
  }

  modelChanged(change: ModelChange, previous: ViewModel): void {
    const { newestModel, cells } = this.collection;
    const isKeyed = (this.host as { feedKey?: unknown }).feedKey !== undefined;
    const survives = ({ kind, info }: LiveCell): boolean =>
      kind === 'cell' &&
      newestModel.sections.some((section) => listOf(section).indexOf(info.id) >= 0);
    const isNewFeed =
      change === 'restart' ||
      (change === 'replace' &&
        !isKeyed &&
        itemCount(previous) > 0 &&
        !cells.slice(0, 3).some(survives));
    if (!isNewFeed) return;
    this.#seen = new Map();
    this.#restart();
  }

  cellPlaced(cell: LiveCell): void {
    const { kind, element, info, isPlaceholder } = cell;
    if (
      kind !== 'cell' ||
      isPlaceholder ||
      isPending(info.id) ||
      this.#watched.get(element) === cell
    ) {
      return;
    }
    if (!this.#observer || this.#seenIn(cell).has(info.id)) return;
    this.#watched.set(element, cell);
    this.#observer.observe(element);
  }

  cellReleased(cell: LiveCell): void {
    if (this.#watched.get(cell.element) !== cell) return;
    this.#unwatch(cell);
    this.#schedule();
  }

  #seenIn({ section, sectionIndex }: LiveCell): Set<unknown> {
    const key = section.outerBox.section.id ?? sectionIndex;
    if (!this.#seen.has(key)) this.#seen.set(key, new Set());
    return this.#seen.get(key)!;
  }

  #unwatch(cell: LiveCell): void {
    this.#observer?.unobserve(cell.element);
    this.#watched.delete(cell.element);
    this.#since.delete(cell);
  }

  #stop(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    this.#watched.clear();
    this.#since.clear();
    this.#schedule();
  }

  #restart(): void {
    const { host } = this;
    this.#stop();
    this.#ratio = host.impressionRatio;
    if (host.ownerDocument.hidden || !host.isConnected || HAS_NO_LAYOUT) return;
    const options = { threshold: [0, this.#ratio] };
    this.#observer = new (windowOf(host).IntersectionObserver)(
      (entries) => this.#note(entries),
      options,
    );
    this.collection.refreshCells();
  }

  #note(entries: IntersectionObserverEntry[]): void {
    for (const { target, intersectionRatio, intersectionRect } of entries) {
      const cell = this.#watched.get(target);
      const isSeen =
        intersectionRect.width * intersectionRect.height > 0 &&
        intersectionRatio >= this.#ratio - RATIO_NOISE;
      if (!cell) continue;
      if (!isSeen) this.#since.delete(cell);
      else if (!this.#since.has(cell)) this.#since.set(cell, performance.now());
    }
    this.#schedule();
  }

  /** One timer, for the cell that is due first. */
  #schedule(): void {
    clearTimeout(this.#timer);
    const [first] = this.#since.values();
    if (first === undefined) return;
    this.#timer = setTimeout(
      () => this.#count(),
      first + this.host.impressionTime * 1000 - performance.now() + 1,
    );
  }

  #count(): void {
    const due = performance.now() - this.host.impressionTime * 1000;
    for (const [cell, since] of [...this.#since]) {
      if (since > due || !this.#since.has(cell)) continue;
      this.#unwatch(cell);
      const seen = this.#seenIn(cell);
      if (seen.has(cell.info.id)) continue;
      seen.add(cell.info.id);
      this.collection.emit('ss-impression', cell.detail, { bubbles: true, composed: true });
    }
    this.#schedule();
  }
}
