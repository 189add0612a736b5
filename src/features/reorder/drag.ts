import type { Collection } from '../../core/feature.js';
import type { IndexPath } from '../../model/types.js';
import type { LiveCell } from '../../viewport/types.js';
import type { SelectionController } from '../selection/index.js';
import type { Announcer } from './feedback/announcer.js';
import type { Indicator } from './feedback/indicator.js';
import { draggable } from './hooks.js';
import { TrackedItems, type TrackedItem } from './model/tracked-items.js';

const MARKS = {
  // What stays behind is dimmed, and cannot be used until the drop.
  pointer: { dragging: 'pointer', 'aria-disabled': 'true' },
  keyboard: { dragging: 'keyboard' },
};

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
  readonly #input: keyof typeof MARKS;
  #lead: TrackedItem;
  /** The attributes that each dragged cell was given. */
  readonly #marks = new Map<Element, string[]>();

  /** Takes a cell's item, with the rest of the selection if it is selected. */
  static pickUp(context: Context, cell: LiveCell, input: keyof typeof MARKS): Drag | undefined {
    const { view, collection } = context;
    const { sections } = view.viewModel;
    // While the screen is behind the model, a place on it says nothing about the model.
    if (cell.isReleased || sections !== collection.shownModel.sections) return undefined;
    const isSelected = collection.peer<SelectionController>('selection')?.isSelected(cell);
    const wanted = isSelected ? view.selectedItems : [cell.detail];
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
    input: keyof typeof MARKS,
  ) {
    this.#collection = collection;
    this.items = items;
    this.#lead = lead;
    this.isAuthored = isAuthored;
    this.#input = input;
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
    const marked = cells.filter((cell) => this.items.at(pathOf(cell)));
    this.#mark(new Set(marked.map(({ element }) => element)));
    return isShown && this.items.all.length > 0;
  }

  end(): void {
    this.#mark(new Set());
  }

  #mark(elements: Set<Element>): void {
    for (const [element, names] of this.#marks) {
      if (elements.has(element)) continue;
      for (const name of names) element.removeAttribute(name);
      this.#marks.delete(element);
    }
    for (const element of elements) {
      if (this.#marks.has(element)) continue;
      const marks = Object.entries(MARKS[this.#input]).filter(
        ([name]) => !element.hasAttribute(name),
      );
      for (const [name, value] of marks) element.setAttribute(name, value);
      this.#marks.set(
        element,
        marks.map(([name]) => name),
      );
    }
  }
}

/** In the model on screen. */
function pathOf({ sectionIndex, item }: LiveCell): IndexPath {
  return { section: sectionIndex, item };
}
