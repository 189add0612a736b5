import type { Collection } from '../../core/feature.js';
import type { IndexPath } from '../../model/types.js';
import type { LiveCell } from '../../viewport/types.js';
import type { SelectionController } from '../selection/index.js';
import type { Announcer } from './feedback/announcer.js';
import type { Indicator } from './feedback/indicator.js';
import { Marks, type InputKind } from './feedback/marks.js';
import { draggable } from './hooks.js';
import { TrackedItems, type TrackedItem } from './model/tracked-items.js';

/** What the parts of one view's reordering share. */
export interface Context {
  readonly view: Collection['host'];
  readonly collection: Collection;
  readonly indicator: Indicator;
  readonly announcer: Announcer;
  /** The gesture that is under way. There is one at a time. */
  gesture: Gesture | undefined;
  /** Keeps a dropped cell where its preview was, until the update has seen it there. */
  dropHold?: Animation;
}

export interface Gesture {
  /** A pass has ended: the model or the scroll position may have changed. */
  update(): void;
  cancel(): void;
}

/** The items that the user has picked up. They stay in the model, marked, until they are dropped. */
export class Drag {
  readonly items: TrackedItems;
  readonly isAuthored: boolean;
  readonly #collection: Collection;
  readonly #marks: Marks;
  #lead: TrackedItem;

  /** Takes a cell's item, with the rest of the selection if it is selected. */
  static pickUp(context: Context, cell: LiveCell, input: InputKind): Drag | undefined {
    const { view, collection } = context;
    const { sections } = view.viewModel;
    // While the screen is behind the model, a place on it says nothing about the model.
    if (cell.isReleased || sections !== collection.shownModel.sections) return undefined;
    const isSelected = collection.peer<SelectionController>('selection')?.isSelected(cell);
    // A selected item whose page was dropped has no place to be moved from.
    const wanted = isSelected
      ? view.selectedItems.filter(({ indexPath }) => indexPath.item >= 0)
      : [cell.detail];
    const paths = draggable(collection, wanted).map(({ indexPath }) => indexPath);
    const items = new TrackedItems(sections, paths);
    const lead = items.at(pathOf(cell));
    return lead && new Drag(collection, items, lead, cell.pooled.isAuthored, input);
  }

  private constructor(
    collection: Collection,
    items: TrackedItems,
    lead: TrackedItem,
    isAuthored: boolean,
    input: InputKind,
  ) {
    this.#collection = collection;
    this.items = items;
    this.#lead = lead;
    this.isAuthored = isAuthored;
    this.#marks = new Marks(input);
  }

  /** The item that was taken hold of, or the first if that one was deleted. */
  get lead(): TrackedItem {
    if (this.items.at(this.#lead) !== this.#lead) this.#lead = this.items.all[0];
    return this.#lead;
  }

  get leadCell(): LiveCell | undefined {
    const { lead } = this;
    return this.#collection.cells.find((cell) => this.items.at(pathOf(cell)) === lead);
  }

  /** Catches up with the screen. Returns whether any item is left. */
  update(): boolean {
    const { shownModel, cells, isShown } = this.#collection;
    this.items.follow(shownModel.sections);
    this.#marks.set(cells.filter((cell) => this.items.at(pathOf(cell))));
    return isShown && this.items.all.length > 0;
  }

  end(): void {
    this.#marks.set([]);
  }
}

/** In the model on screen. */
function pathOf({ sectionIndex, item }: LiveCell): IndexPath {
  return { section: sectionIndex, item };
}
