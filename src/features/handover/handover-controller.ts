import { NEVER_CONTENT } from '../../cells/cell-contract.js';
import { Controller } from '../../core/controller.js';
import type { Collection } from '../../core/feature.js';
import { ItemHandle } from '../../model/item-handle.js';
import type { IndexPath } from '../../model/types.js';
import { placeGoal } from '../../viewport/goals.js';
import type { Goal } from '../../viewport/move.js';
import type { Viewport } from '../../viewport/types.js';
import type { PagingController } from '../paging/index.js';
import { readServedView, type Place, type ServedView } from './served-view.js';

/** Takes over from the markup that a server sent, with the scroll and the focus that the reader gave it. */
export class HandoverController extends Controller {
  readonly phase = 'state';
  /** Resolves once the view has every served row that it wants. */
  finished: Promise<void> = Promise.resolve();
  #served: ServedView | undefined;
  /** The places of the rails that have not been on screen yet. */
  #railPlaces: (Place | undefined)[] = [];
  readonly #ownMinHeight: string;

  constructor(collection: Collection) {
    super(collection);
    const { host } = this;
    const authored = [...host.children].filter(
      (child) => !child.matches(`template, ${NEVER_CONTENT}`),
    );
    this.#served = readServedView(host, authored);
    this.#ownMinHeight = host.style.minHeight;
    // A view that is empty for a moment would make its page shorter, and so scroll it.
    host.style.minHeight = this.#served.height;
  }

  willRender(): void {
    const served = this.#served;
    if (!served || !this.collection.dom.root.isConnected) return;
    this.#served = undefined;
    this.finished = this.#takeOver(served);
  }

  viewportWillPlan(rail: Viewport): void {
    const section = rail.owner?.box.index ?? -1;
    const place = this.#railPlaces[section];
    if (!place) return;
    this.#railPlaces[section] = undefined;
    this.#return(rail, place, { section: 0, item: place.path.item });
  }

  async #takeOver({ down, across, focus, bottom }: ServedView): Promise<void> {
    const { collection, host } = this;
    const { root, port, settings } = collection;
    if (focus && this.#holds(focus.path)) await this.#refocus(focus);
    const isWanted = (place: Place | undefined): place is Place =>
      !!place && (!place.isAtStart || !!focus) && this.#holds(place.path);
    const place = settings.axis.horizontal ? across[0] : down;
    this.#railPlaces = across.map((each) => (isWanted(each) ? each : undefined));
    if (isWanted(place)) this.#return(root, place, place.path);
    // The pass that is starting is not to be waited for until it has been asked for.
    await Promise.resolve();
    collection.invalidate();
    await collection.whenSettled();
    host.style.minHeight = this.#ownMinHeight;
    if (!host.getAttribute('style')) host.removeAttribute('style');
    if (bottom > 0) return;
    // The reader is below the view, which has just grown to hold all its items.
    port.outer?.scrollBy({
      top: host.getBoundingClientRect().bottom - bottom,
      behavior: 'instant',
    });
  }

  /** The focused row may be far from the screen by now, and gets a cell only if the view goes there. */
  async #refocus({ element, path }: NonNullable<ServedView['focus']>): Promise<void> {
    const { collection } = this;
    const handle = new ItemHandle(collection.newestModel.sections, path);
    await collection.scrollTo(handle, { align: 'nearest' });
    const cell = collection.cells.find(
      ({ sectionIndex, item }) => sectionIndex === path.section && Math.max(item, -1) === path.item,
    );
    collection.keepAlive(cell);
    element.focus({ preventScroll: true });
  }

  #return(viewport: Viewport, { edge, page }: Place, path: IndexPath): void {
    if (this.collection.peer<PagingController>('paging')?.divert(viewport, page, 'start', false)) {
      return;
    }
    const sections = viewport.owner
      ? viewport.layout.sections
      : this.collection.newestModel.sections;
    const handle = new ItemHandle(sections, path);
    let goal: Goal | undefined;
    // Only in a plan is it known what scrolls the view.
    void viewport.moveTo(
      () => (goal ??= placeGoal(viewport.layout, handle, edge - startOf(viewport)))(),
      false,
    );
  }

  #holds({ section, item }: IndexPath): boolean {
    return item < (this.collection.newestModel.sections[section]?.count ?? -1);
  }
}

/** Where a viewport's visible range starts in the window, counted as a `Place` counts. */
function startOf({ port }: Viewport): number {
  const { top, left, right } = port.dom.content.getBoundingClientRect();
  return (port.axis.horizontal ? (port.rtl ? -right : left) : top) + port.read();
}
