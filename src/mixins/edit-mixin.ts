import * as items from '../model/edits.js';
import * as sections from '../model/section-edits.js';
import type { CellInfo, ItemRef, SectionInput, SectionRef } from '../model/types.js';
import type { ViewModel } from '../model/view-model.js';
import { controllersOf, type Constructor, type ElementClass } from './core-mixin.js';

/** An edit that is out of range throws a `RangeError`, and changes nothing. */
export interface EditApi {
  /** Adds an item to the end of a section, by default the last. */
  appendItem(info: CellInfo, section?: SectionRef): void;
  /** Adds items to the end of a section, by default the last. */
  appendItems(infos: readonly CellInfo[], section?: SectionRef): void;
  /** Inserts an item, which then has the position `at`. */
  insertItem(info: CellInfo, at: ItemRef): void;
  /** Inserts items, the first of which then has the position `at`. */
  insertItems(infos: readonly CellInfo[], at: ItemRef): void;
  /** Replaces the item at a position. */
  updateItem(info: CellInfo, at: ItemRef): void;
  /** Moves an item, which then has the position `to`. */
  moveItem(from: ItemRef, to: ItemRef): void;
  /** Deletes the item at a position. */
  deleteItem(at: ItemRef): void;
  /** Deletes several items. All positions are those before the call. */
  deleteItems(ats: readonly ItemRef[]): void;
  /** Empties a section, and keeps its header and footer. */
  deleteAllItems(section: SectionRef): void;
  /** Adds a section at the end. */
  appendSection(section: SectionInput): void;
  /** Adds sections at the end. */
  appendSections(sections: readonly SectionInput[]): void;
  /** Inserts a section, which then has this index. */
  insertSection(section: SectionInput, index: number): void;
  /** Puts `replacement` in the place of a section. */
  replaceSection(replacement: SectionInput, section: SectionRef): void;
  /** Moves a section to the place of another. */
  moveSection(from: SectionRef, to: SectionRef): void;
  /** Deletes a section. */
  deleteSection(section: SectionRef): void;
  /** Collapses a section to its header, or expands it. */
  toggleSection(section: SectionRef, collapsed?: boolean): void;
}

/** Applies one of the model's pure edits to a view. */
export function edit<Args extends unknown[]>(
  host: object,
  change: (model: ViewModel, ...args: Args) => ViewModel,
  ...args: Args
): void {
  const { binding, diffing } = controllersOf(host);
  binding.edit(change(diffing.model, ...args));
}

export function EditMixin<T extends ElementClass>(Base: T): T & Constructor<EditApi> {
  return class Edits extends Base implements EditApi {
    appendItem(info: CellInfo, section?: SectionRef): void {
      edit(this, items.appendItems, [info], section);
    }

    appendItems(infos: readonly CellInfo[], section?: SectionRef): void {
      edit(this, items.appendItems, infos, section);
    }

    insertItem(info: CellInfo, at: ItemRef): void {
      edit(this, items.insertItems, [info], at);
    }

    insertItems(infos: readonly CellInfo[], at: ItemRef): void {
      edit(this, items.insertItems, infos, at);
    }

    updateItem(info: CellInfo, at: ItemRef): void {
      edit(this, items.updateItem, info, at);
    }

    moveItem(from: ItemRef, to: ItemRef): void {
      edit(this, items.moveItem, from, to);
    }

    deleteItem(at: ItemRef): void {
      edit(this, items.deleteItems, [at]);
    }

    deleteItems(ats: readonly ItemRef[]): void {
      edit(this, items.deleteItems, ats);
    }

    deleteAllItems(section: SectionRef): void {
      edit(this, items.deleteAllItems, section);
    }

    appendSection(section: SectionInput): void {
      this.appendSections([section]);
    }

    appendSections(added: readonly SectionInput[]): void {
      edit(this, (model) => sections.insertSections(model, added, model.sections.length));
    }

    insertSection(section: SectionInput, index: number): void {
      edit(this, sections.insertSections, [section], index);
    }

    replaceSection(replacement: SectionInput, section: SectionRef): void {
      edit(this, sections.replaceSection, replacement, section);
    }

    moveSection(from: SectionRef, to: SectionRef): void {
      edit(this, sections.moveSection, from, to);
    }

    deleteSection(section: SectionRef): void {
      edit(this, sections.deleteSection, section);
    }

    toggleSection(section: SectionRef, collapsed?: boolean): void {
      edit(this, sections.toggleSection, section, collapsed);
    }
  };
}
