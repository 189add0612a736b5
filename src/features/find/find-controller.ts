import { isTag, isText } from '../../cells/nodes.js';
import { Controller } from '../../core/controller.js';
import { embedderOf } from '../../core/embedder.js';
import type { ModelChange } from '../../core/feature.js';
import { clamp } from '../../layout/math.js';
import { warn } from '../../model/errors.js';
import { countBefore, flatIndexOf } from '../../model/flat-index.js';
import { ItemHandle } from '../../model/item-handle.js';
import { isPending } from '../../model/pending.js';
import { listOf, type Section } from '../../model/section.js';
import type { IndexPath } from '../../model/types.js';
import { windowOf } from '../../viewport/dom.js';
import { runWhenIdle } from './idle.js';
import { TextIndex } from './text-index.js';

/** The window of a list that is past the limit moves in steps of this share of it. */
const WINDOW_STEPS = 4;

/** Lets the browser's own find, and a link to some text, reach the items that have no cell. */
export class FindController extends Controller {
  readonly phase = 'late';
  readonly #index = new TextIndex();
  #stop: (() => void) | undefined;
  #isStale = true;
  #isRevealing = false;
  /** The browser looks for a link's text for only a moment, and the reader may step on at once. */
  #isUrgent = !!windowOf(this.host)
    .performance.getEntriesByType?.('navigation')[0]
    ?.name.includes(':~:');
  #textOf: unknown;
  #hasWarned = false;
  #hasFailed = false;

  hostConnected(): void {
    for (const part of this.#index.parts) {
      this.listeners.on(part, 'beforematch', ({ target }) => void this.#reveal(target as Element));
    }
    this.#isStale = true;
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#stop?.();
  }

  optionsChanged(): void {
    if (this.host.itemText !== this.#textOf) this.#index.forget(() => true);
    this.#textOf = this.host.itemText;
    this.#isStale = true;
  }

  modelChanged(change: ModelChange): void {
    // The same data may have changed inside.
    if (change === 'reload' || change === 'touch' || embedderOf(this.host)) {
      this.#index.forget(() => true);
    }
    this.#isStale = true;
  }

  cellPlaced(): void {
    this.#isStale = true;
  }

  cellReleased(): void {
    this.#isStale = true;
  }

  passEnded(): void {
    const { collection, host } = this;
    if (!this.#isStale || this.#isRevealing) return;
    const isScrolling = collection.viewports.some(({ activity }) => activity.isUserActive);
    if (isScrolling) return this.#stop?.();
    this.#isStale = false;
    const embedder = embedderOf(host);
    const textOf =
      (host.itemText as ((data: unknown) => unknown) | undefined) ??
      (embedder && ((data: unknown) => embedder.textOf(data)));
    const view = windowOf(host);
    if (!textOf || !collection.isShown || !('onbeforematch' in view.HTMLElement.prototype)) {
      this.#stop?.();
      return this.#index.clear();
    }
    const [before, after] = this.#index.parts;
    if (!before.parentNode) collection.dom.scroller.before(before);
    if (!after.parentNode) collection.dom.scroller.after(after);
    this.#stop?.();
    this.#stop = runWhenIdle(
      view,
      this.#update((data) => this.#guarded(textOf, data)),
      this.#isUrgent,
    );
  }

  *#update(textOf: (data: unknown) => string): Generator<void> {
    const { cells, shownModel } = this.collection;
    const { sections } = shownModel;
    const items = cells.filter(({ kind, isPlaceholder }) => kind === 'cell' && !isPlaceholder);
    const live = new Map<number, Set<number>>();
    for (const { sectionIndex, item } of items) {
      live.set(sectionIndex, (live.get(sectionIndex) ?? new Set<number>()).add(item));
    }
    const first = items.find(({ isVisible }) => isVisible) ?? items[0];
    const [from, to] = this.#windowAround(
      first ? flatIndexOf(sections, { section: first.sectionIndex, item: first.item }) : 0,
      countBefore(sections),
    );
    yield* this.#index.update({ sections, from, to, live, textOf });
    this.#isUrgent = false;
  }

  #windowAround(reader: number, count: number): [number, number] {
    const limit = this.host.findLimit;
    if (count <= limit) return [0, count];
    if (!this.#hasWarned) {
      warn(
        `the browser's find reaches only the ${limit} items around the reader, of ${count}. Raise find-limit for more.`,
      );
    }
    this.#hasWarned = true;
    const step = Math.max(1, Math.floor(limit / WINDOW_STEPS));
    const from = clamp(Math.round((reader - limit / 2) / step) * step, 0, count - limit);
    return [from, from + limit];
  }

  #guarded(textOf: (data: unknown) => unknown, data: unknown): string {
    try {
      return isPending(data) ? '' : String((textOf(data) as string | undefined) ?? '');
    } catch (error) {
      if (!this.#hasFailed) this.collection.report(error, 'cell');
      this.#hasFailed = true;
      return '';
    }
  }

  async #reveal(entry: Element): Promise<void> {
    const { collection, host } = this;
    const found = this.#index.itemOf(entry);
    const { sections } = collection.shownModel;
    if (!found) return;
    // If the entry went before the browser had finished with it, that would search on at once.
    this.#isRevealing = true;
    this.#stop?.();
    const path = findAgain(sections, found.path, found.data);
    const handle = path && new ItemHandle(sections, path);
    if (handle) await collection.scrollTo(handle, { align: 'center' });
    const view = windowOf(host);
    for (let frame = 0; frame < 3; frame++) {
      await new Promise((resolve) => view.requestAnimationFrame(resolve));
    }
    const cell = collection.cells.find(
      ({ kind, info, sectionIndex }) =>
        kind === 'cell' && sectionIndex === handle?.last.section && info.id === handle.id,
    );
    if (cell) selectTextOf(cell.element);
    this.#index.forget((block) => block === entry.parentNode);
    this.#isRevealing = false;
    this.#isStale = this.#isUrgent = true;
    collection.invalidate();
  }
}

/** The index may be an update behind. */
function findAgain(
  sections: readonly Section[],
  path: IndexPath,
  data: unknown,
): IndexPath | undefined {
  const list = sections[path.section] && listOf(sections[path.section]);
  if (list?.dataAt(path.item) === data) return path;
  for (const [section, content] of sections.entries()) {
    for (let item = 0; item < content.count; item++) {
      if (listOf(content).dataAt(item) === data) return { section, item };
    }
  }
  return path.item < list?.length ? path : undefined;
}

/** This marks the row that was found, and a browser's find goes on from the selection, in either direction. */
function selectTextOf(cell: Element): void {
  const textsIn = (node: Node): Text[] => {
    if (isText(node)) return node.data.trim() ? [node] : [];
    if (isTag(node, 'style')) return [];
    return [...((node as Element).shadowRoot?.childNodes ?? []), ...node.childNodes].flatMap(
      textsIn,
    );
  };
  const texts = textsIn(cell);
  const last = texts.filter((text) => text.getRootNode() === texts[0].getRootNode()).at(-1);
  if (last) cell.ownerDocument.getSelection()?.setBaseAndExtent(texts[0], 0, last, last.length);
}
