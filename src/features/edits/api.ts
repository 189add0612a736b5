import type { CellInfo, ItemRef, SectionInput, SectionRef } from '../../model/types.js';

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
  /** Gives a section's header new data. */
  reconfigureHeader(data: unknown, section: SectionRef): void;
  /** Gives a section's footer new data. */
  reconfigureFooter(data: unknown, section: SectionRef): void;
}

declare module '../../core/api.js' {
  interface CollectionController extends EditApi {}
}
