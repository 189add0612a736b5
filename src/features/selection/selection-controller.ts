import { Controller } from '../../core/controller.js';
import type { ModelChange } from '../../core/feature.js';
import { warn } from '../../model/errors.js';
import { shownCount } from '../../model/flat-index.js';
import { detailAt, ItemHandle } from '../../model/item-handle.js';
import { isPending } from '../../model/pending.js';
import { pathOf } from '../../model/refs.js';
import type { IndexPath, ItemDetail, ItemRef } from '../../model/types.js';
import type { ViewModel } from '../../model/view-model.js';
import type { LiveCell } from '../../viewport/types.js';
import type { SelectionMode } from './api.js';
import { Selection } from './selection.js';

/** `only` replaces the selection, and `range` replaces it with all from the last item chosen. */
export type Gesture = 'only' | 'add' | 'toggle' | 'range' | 'add-range';

/** A click that clears a million items would hang the page with an event for each. */
const MOST_DESELECT_EVENTS = 1000;

/** Holds the selection, and keeps cells and listeners in step with it. */
export class SelectionController extends Controller {
  readonly phase = 'state';
  readonly #selection = new Selection();
  #rangeStart: ItemHandle | undefined;
  #hasLostItems = false;
  #mode: SelectionMode = 'none';

  get selectedItems(): ItemDetail[] {
    return detailsOf(this.#current);
  }

  /** The selection in the newest model. */
  get #current(): Selection {
    if (this.#selection.follow(this.collection.newestModel.sections)) this.#hasLostItems = true;
    return this.#selection;
  }

  /** The selected items in order, made as they are read. */
  get paths(): Iterable<IndexPath> {
    return this.#current.paths();
  }

  isSelected(cell: LiveCell): boolean {
    return this.#mode !== 'none' && cell.kind === 'cell' && this.#current.has(cell.indexPath);
  }

  selectItem(at: ItemRef): void {
    this.#set(pathOf(this.collection.model, at), true);
  }

  deselectItem(at: ItemRef): void {
    this.#set(pathOf(this.collection.model, at), false);
  }

  #set(path: IndexPath, isSelected: boolean): void {
    if (
      isSelected &&
      !this.#allows('selectItem', this.host.selection !== 'none', '"single" or "multiple"')
    ) {
      return;
    }
    if (isSelected) this.#rangeStart = new ItemHandle(this.#current.sections, path);
    this.#change((selection) => {
      if (isSelected && this.host.selection === 'single') selection.clear();
      selection.fill(path.section, path.item, path.item + 1, isSelected);
    });
  }

  selectAll(): void {
    this.selectEvery(false);
  }

  selectEvery(isByUser: boolean): void {
    if (!this.#allows('selectAll', this.host.selection === 'multiple', '"multiple"')) return;
    this.#change((selection) => {
      selection.sections.forEach(({ count }, section) => selection.fill(section, 0, count, true));
    }, isByUser);
  }

  clearSelection(): void {
    this.#change((selection) => selection.clear());
  }

  /** Acts on a tap, a click or a key on a cell. */
  choose(cell: LiveCell, wanted: Gesture): void {
    const { selection: mode } = this.host;
    const { detail } = cell;
    const path = detail.indexPath;
    const { sections } = this.#current;
    // A listener for the press may have deleted the item.
    if (!sections[path.section] || !Object.is(detailAt(sections, path).id, detail.id)) return;
    if (isPending(detail.id)) return;
    const gesture = mode === 'multiple' || wanted === 'toggle' ? wanted : 'only';
    const deselects = gesture === 'toggle' && this.isSelected(cell);
    if (cell.call(deselects ? 'shouldDeselect' : 'shouldSelect') === false) return;
    const isRange = gesture === 'range' || gesture === 'add-range';
    const start = (isRange && this.#rangeStart?.find(sections)) || path;
    if (start === path) this.#rangeStart = new ItemHandle(sections, path);

    const wasSelected = this.isSelected(cell);
    if (mode === 'none' || (wasSelected && !deselects)) cell.call('didSelect');
    this.#change(
      (selection) => {
        if (mode === 'none') return;
        if (mode === 'single' || gesture === 'only' || gesture === 'range') selection.clear();
        fillBetween(selection, start, path, !deselects);
      },
      true,
      deselects ? undefined : detail,
    );
  }

  /** Makes a cell the start of the next range, unless there is one. */
  startRangeAt(cell: LiveCell): void {
    const { sections } = this.#current;
    if (!this.#rangeStart?.find(sections)) {
      this.#rangeStart = new ItemHandle(sections, cell.indexPath);
    }
  }

  forgetRangeStart(): void {
    this.#rangeStart = undefined;
  }

  optionsChanged(): void {
    const { selection } = this.host;
    if (selection === this.#mode) return;
    const [first] = selection === 'single' ? this.#current.paths() : [];
    if (selection !== 'multiple') {
      this.#change((current) => {
        current.clear();
        if (first) current.fill(first.section, first.item, first.item + 1, true);
      });
    }
    this.#mode = selection;
    this.collection.refreshCells();
  }

  modelChanged(change: ModelChange, previous: ViewModel): void {
    const selection = this.#selection;
    if (change === 'drop') {
      this.#hasLostItems = selection.follow(previous.sections) || this.#hasLostItems;
      selection.follow(this.collection.newestModel.sections, true);
    } else if (change === 'page' && selection.parked.size) {
      this.#current.unpark();
    } else if ((change === 'replace' || change === 'restart') && selection.parked.size) {
      selection.parked = new Map();
      this.#hasLostItems = true;
    }
  }

  cellPlaced(cell: LiveCell): void {
    if (this.#mode !== 'none') cell.element.toggleAttribute('selected', this.isSelected(cell));
  }

  cellReleased({ element }: LiveCell): void {
    if (this.#mode !== 'none') element.removeAttribute('selected');
  }

  passEnded(): void {
    const selection = this.#current;
    if (this.#hasLostItems) this.#announce(selection);
  }

  #allows(method: string, isAllowed: boolean, modes: string): boolean {
    if (!isAllowed) warn(`${method} does nothing unless selection is ${modes}.`);
    return isAllowed;
  }

  /** Only the user's changes can be refused by cells, and only they fire `ss-select` and `ss-deselect`. */
  #change(edit: (selection: Selection) => void, isByUser = false, chosen?: ItemDetail): void {
    const { collection } = this;
    const selection = this.#current;
    const before = selection.snapshot();
    const cells = collection.cells
      .filter((cell) => cell.kind === 'cell')
      .map((cell) => [cell, cell.indexPath] as const);
    edit(selection);
    for (const [cell, path] of cells) {
      const isSelected = selection.has(path);
      if (isSelected === before.has(path)) continue;
      const isAsked = isByUser && cell.info.id !== chosen?.id;
      if (isAsked && cell.call(isSelected ? 'shouldSelect' : 'shouldDeselect') === false) {
        // A single selection that will not let go keeps the new item out too.
        if (this.host.selection === 'single') return this.#restore(before);
        selection.fill(path.section, path.item, path.item + 1, !isSelected);
      }
    }
    const after = selection.snapshot();
    for (const [cell, path] of cells) {
      if (after.has(path) === before.has(path)) continue;
      cell.element.toggleAttribute('selected', after.has(path));
      cell.call(after.has(path) ? 'didSelect' : 'didDeselect');
    }
    let deselected = 0;
    for (const path of before.paths(after)) {
      if (++deselected > MOST_DESELECT_EVENTS || !isByUser) break;
      collection.emit('ss-deselect', detailAt(before.sections, path));
    }
    for (const detail of after.parked.size ? [] : parkedDetailsOf(before)) {
      if (++deselected <= MOST_DESELECT_EVENTS && isByUser) collection.emit('ss-deselect', detail);
    }
    if (chosen) collection.emit('ss-select', chosen);
    if (deselected || !after.paths(before).next().done) this.#announce(after);
  }

  #restore(before: Selection): void {
    this.#selection.clear();
    this.#selection.parked = before.parked;
    for (const { section, item } of before.paths()) {
      this.#selection.fill(section, item, item + 1, true);
    }
  }

  #announce(selection: Selection): void {
    const snapshot = selection.snapshot();
    let items: ItemDetail[] | undefined;
    this.#hasLostItems = false;
    this.collection.refreshCells();
    this.collection.emit('ss-selection-change', {
      // Made on demand, as it may hold a million.
      get items(): ItemDetail[] {
        return (items ??= detailsOf(snapshot));
      },
    });
  }
}

function detailsOf(selection: Selection): ItemDetail[] {
  const held = Array.from(selection.paths(), (path) => detailAt(selection.sections, path));
  return selection.parked.size ? [...parkedDetailsOf(selection), ...held] : held;
}

function parkedDetailsOf({ parked }: Selection): ItemDetail[] {
  return Array.from(parked, ([id, data]) => ({ indexPath: { section: -1, item: -1 }, id, data }));
}

function fillBetween(selection: Selection, a: IndexPath, b: IndexPath, isSelected: boolean): void {
  const [first, last] = (a.section - b.section || a.item - b.item) < 0 ? [a, b] : [b, a];
  for (let section = first.section; section <= last.section; section++) {
    const end = section === last.section ? last.item + 1 : shownCount(selection.sections[section]);
    selection.fill(section, section === first.section ? first.item : 0, end, isSelected);
  }
}
