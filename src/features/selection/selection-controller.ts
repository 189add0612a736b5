import { Controller } from '../../core/controller.js';
import type { ModelChange } from '../../core/feature.js';
import { warn } from '../../model/errors.js';
import { detailAt, ItemHandle } from '../../model/item-handle.js';
import { isPending } from '../../model/pending.js';
import { pathOf } from '../../model/refs.js';
import type { IndexPath, ItemDetail, ItemRef } from '../../model/types.js';
import type { ViewModel } from '../../model/view-model.js';
import type { LiveCell } from '../../viewport/types.js';
import type { SelectionMode } from './api.js';
import { DisabledController } from './disabled-controller.js';
import { Scopes } from './scopes.js';
import { Selection } from './selection.js';

/** `only` replaces the selection, and `range` replaces it with all from the last item chosen. */
export type Gesture = 'only' | 'add' | 'toggle' | 'range' | 'add-range';

/** A click that clears a million items would hang the page with an event for each. */
const MOST_DESELECT_EVENTS = 1000;

/** Holds the selection, and keeps cells and listeners in step with it. */
export class SelectionController extends Controller {
  readonly phase = 'state';
  readonly disabled = new DisabledController(this.collection);
  readonly scopes = new Scopes(this.collection, this.disabled);
  readonly #selection = new Selection();
  /** The cells that the view has marked as selected. On any other, that attribute is its own. */
  readonly #marked = new WeakSet<Element>();
  #rangeStart: ItemHandle | undefined;
  #hasLostItems = false;
  #parkedMode: SelectionMode = 'none';
  /** What the modes of the sections came from when the selection was last held to them. */
  #conformedTo: unknown[] = [];

  get selectedItems(): ItemDetail[] {
    return detailsOf(this.#current);
  }

  /** The selection in the newest model. */
  get #current(): Selection {
    if (this.#selection.follow(this.collection.newestModel.sections)) this.#hasLostItems = true;
    return this.#selection;
  }

  /** For an element that embeds the view and moves the selection itself. Its edits fire no event. */
  get current(): Selection {
    return this.#current;
  }

  /** The selected items in order, made as they are read. */
  get paths(): Iterable<IndexPath> {
    return this.#current.paths();
  }

  isSelected(cell: LiveCell): boolean {
    return (
      this.modeOf(cell) !== 'none' && cell.kind === 'cell' && this.#current.has(cell.indexPath)
    );
  }

  modeOf(cell: LiveCell): SelectionMode {
    return this.scopes.modeOnScreen(cell.section);
  }

  disables(item: ItemDetail): boolean {
    return this.disabled.includes(item);
  }

  /** Gives the items that are selected now. They are listed on demand, as there may be a million. */
  itemsOnDemand(selection = this.#current): () => ItemDetail[] {
    const snapshot = selection.snapshot();
    let items: ItemDetail[] | undefined;
    return () => (items ??= detailsOf(snapshot));
  }

  activate(item: ItemDetail): void {
    if (!isPending(item.id) && !this.disables(item)) this.collection.emit('ss-activate', item);
  }

  selectItem(at: ItemRef): void {
    this.#set(pathOf(this.collection.model, at), true);
  }

  deselectItem(at: ItemRef): void {
    this.#set(pathOf(this.collection.model, at), false);
  }

  #set(path: IndexPath, isSelected: boolean): void {
    const { sections } = this.#current;
    const mode = this.scopes.modeOf(path.section);
    if (isSelected) {
      if (mode === 'none') return warnOfMode('selectItem', '"single" or "multiple"');
      if (this.disables(detailAt(sections, path))) return;
      this.#rangeStart = new ItemHandle(sections, path);
    }
    this.#change((selection) => {
      if (isSelected && mode === 'single') this.scopes.clearAround(selection, path.section);
      selection.fill(path.section, path.item, path.item + 1, isSelected);
    });
  }

  selectAll(): void {
    if (!this.selectEvery(false)) warnOfMode('selectAll', '"multiple"');
  }

  /** Returns whether that is allowed anywhere. */
  selectEvery(isByUser: boolean): boolean {
    const { sections } = this.#current;
    const open = [...sections.keys()].filter((index) => this.scopes.modeOf(index) === 'multiple');
    this.#change((selection) => {
      for (const section of open) {
        this.scopes.selectIn(selection, section, 0, sections[section].count);
      }
    }, isByUser);
    return open.length > 0 || this.host.selection === 'multiple';
  }

  clearSelection(): void {
    this.#change((selection) => selection.clear());
  }

  /** Acts on a tap, a click or a key on a cell. */
  choose(cell: LiveCell, wanted: Gesture, activates = false): void {
    const { detail } = cell;
    const path = detail.indexPath;
    const { sections } = this.#current;
    // A listener for the press may have deleted the item.
    if (!sections[path.section] || !Object.is(detailAt(sections, path).id, detail.id)) return;
    if (isPending(detail.id) || this.disables(detail)) return;
    this.#select(cell, detail, wanted);
    if (activates) this.activate(detail);
  }

  #select(cell: LiveCell, detail: ItemDetail, wanted: Gesture): void {
    const { scopes } = this;
    const { sections } = this.#current;
    const path = detail.indexPath;
    const mode = scopes.modeOf(path.section);
    const gesture = mode === 'multiple' || wanted === 'toggle' ? wanted : 'only';
    const deselects = gesture === 'toggle' && this.isSelected(cell);
    if (cell.call(deselects ? 'shouldDeselect' : 'shouldSelect') === false) return;
    const isRange = gesture === 'range' || gesture === 'add-range';
    const last = isRange && this.#rangeStart?.find(sections);
    const start =
      last && scopes.scopeOf(last.section) === scopes.scopeOf(path.section) ? last : path;
    if (start === path) this.#rangeStart = new ItemHandle(sections, path);

    const wasSelected = this.isSelected(cell);
    if (mode === 'none' || (wasSelected && !deselects)) cell.call('didSelect');
    this.#change(
      (selection) => {
        if (mode === 'none') return;
        if (mode === 'single' || gesture === 'only' || gesture === 'range') {
          this.scopes.clearAround(selection, path.section);
        }
        if (deselects) selection.fill(path.section, path.item, path.item + 1, false);
        else scopes.selectBetween(selection, start, path);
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
    this.#conform();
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
    if (this.modeOf(cell) === 'none') return this.cellReleased(cell);
    this.#mark(cell, this.isSelected(cell));
  }

  cellReleased({ element }: LiveCell): void {
    if (this.#marked.delete(element)) element.removeAttribute('selected');
  }

  passEnded(): void {
    const selection = this.#current;
    const { env } = this.collection.root.layout;
    if (this.#conformedTo[0] !== selection.sections || this.#conformedTo[1] !== env) {
      this.#conformedTo = [selection.sections, env];
      this.#conform();
    }
    if (this.#hasLostItems) this.#announce(this.#current);
  }

  #mark({ element }: LiveCell, isSelected: boolean): void {
    if (element.toggleAttribute('selected', isSelected)) this.#marked.add(element);
  }

  /** Takes out what the modes do not allow, now that a mode has changed or an item has moved. */
  #conform(): void {
    const surplus = this.scopes.surplusIn(this.#current);
    const losesParked = this.#selection.parked.size > 0 && this.#parkedMode !== this.host.selection;
    this.#parkedMode = this.host.selection;
    if (!surplus.size && !losesParked) return;
    this.#change((selection) => {
      if (losesParked && this.host.selection !== 'multiple') selection.parked = new Map();
      for (const [section, kept] of surplus) {
        selection.clearSection(section);
        if (kept >= 0) selection.fill(section, kept, kept + 1, true);
      }
    });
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
        if (this.modeOf(cell) === 'single') return this.#restore(before);
        selection.fill(path.section, path.item, path.item + 1, !isSelected);
      }
    }
    const after = selection.snapshot();
    for (const [cell, path] of cells) {
      if (after.has(path) === before.has(path)) continue;
      this.#mark(cell, after.has(path));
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
    const items = this.itemsOnDemand(selection);
    this.#hasLostItems = false;
    this.collection.refreshCells();
    this.collection.emit('ss-selection-change', {
      get items(): ItemDetail[] {
        return items();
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

function warnOfMode(method: string, modes: string): void {
  warn(`${method} does nothing unless selection is ${modes}.`);
}
