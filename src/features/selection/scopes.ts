import type { Collection } from '../../core/feature.js';
import { shownCount } from '../../model/flat-index.js';
import { detailAt } from '../../model/item-handle.js';
import type { IndexPath } from '../../model/types.js';
import type { LiveSection } from '../../viewport/types.js';
import type { SelectionMode } from './api.js';
import type { DisabledController } from './disabled-controller.js';
import type { Selection } from './selection.js';

/** The sections whose items compete for a selection: one with a mode of its own, or all the rest. */
export class Scopes {
  readonly #collection: Collection;
  readonly #disabled: DisabledController;

  constructor(collection: Collection, disabled: DisabledController) {
    this.#collection = collection;
    this.#disabled = disabled;
  }

  /** For a section of the newest model. */
  modeOf(section: number): SelectionMode {
    return this.#ownModeOf(section) ?? this.#collection.host.selection;
  }

  modeOnScreen({ outerBox }: LiveSection): SelectionMode {
    return outerBox.options.selection ?? this.#collection.host.selection;
  }

  /** The same number for sections that share a selection. */
  scopeOf(section: number): number {
    return this.#ownModeOf(section) ? section : -1;
  }

  /** Deselects all that competes with the items of a section. */
  clearAround(selection: Selection, section: number): void {
    const scope = this.scopeOf(section);
    for (const other of selection.touchedSections) {
      if (this.scopeOf(other) === scope) selection.clearSection(other);
    }
    // The items of dropped pages have no section. A feed is shared, or else it is the last.
    if (scope < 0 || scope === selection.sections.length - 1) selection.parked = new Map();
  }

  /** Both ends are included, and are in one scope. */
  selectBetween(selection: Selection, a: IndexPath, b: IndexPath): void {
    const [first, last] = (a.section - b.section || a.item - b.item) < 0 ? [a, b] : [b, a];
    const scope = this.scopeOf(a.section);
    for (let section = first.section; section <= last.section; section++) {
      if (this.scopeOf(section) !== scope) continue;
      const end =
        section === last.section ? last.item + 1 : shownCount(selection.sections[section]);
      this.selectIn(selection, section, section === first.section ? first.item : 0, end);
    }
  }

  /** Passes over disabled items. */
  selectIn(selection: Selection, section: number, start: number, end: number): void {
    let from = start;
    for (let item = start; item < end && this.#collection.host.isDisabled; item++) {
      if (!this.#disabled.includes(detailAt(selection.sections, { section, item }))) continue;
      selection.fill(section, from, item, true);
      from = item + 1;
    }
    selection.fill(section, from, end, true);
  }

  /** The sections that have more selected than their modes allow, each with the item that stays, or -1. */
  surplusIn(selection: Selection): Map<number, number> {
    const surplus = new Map<number, number>();
    const taken = new Set<number>();
    for (const section of selection.touchedSections) {
      const [mode, scope] = [this.modeOf(section), this.scopeOf(section)];
      const first = mode === 'multiple' ? -1 : selection.firstIn(section);
      if (first < 0) continue;
      if (mode === 'none' || taken.has(scope)) surplus.set(section, -1);
      else if (selection.countsMoreThanOne(section)) surplus.set(section, first);
      taken.add(scope);
    }
    return surplus;
  }

  #ownModeOf(index: number): SelectionMode | undefined {
    const { newestModel, settings, root } = this.#collection;
    // A view that was never shown has no environment yet.
    const size = root.layout.env?.viewport ?? { width: 0, height: 0 };
    return settings.optionsFor(newestModel.sections[index], index, size).selection;
  }
}
