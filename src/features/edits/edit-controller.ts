import { Controller } from '../../core/controller.js';
import { sectionIndex } from '../../model/refs.js';
import type { CellInfo, ItemRef, SectionInput, SectionRef } from '../../model/types.js';
import type { ViewModel } from '../../model/view-model.js';
import type { EditApi } from './api.js';
import * as items from './item-edits.js';
import * as sections from './section-edits.js';

/** Applies the pure edits of a model to a view. */
export class EditController extends Controller implements EditApi {
  readonly phase = 'data';

  appendItem(info: CellInfo, section?: SectionRef): void {
    this.#edit(items.appendItems, [info], section);
  }

  appendItems(infos: readonly CellInfo[], section?: SectionRef): void {
    this.#edit(items.appendItems, infos, section);
  }

  insertItem(info: CellInfo, at: ItemRef): void {
    this.#edit(items.insertItems, [info], at);
  }

  insertItems(infos: readonly CellInfo[], at: ItemRef): void {
    this.#edit(items.insertItems, infos, at);
  }

  updateItem(info: CellInfo, at: ItemRef): void {
    this.#edit(items.updateItem, info, at);
  }

  moveItem(from: ItemRef, to: ItemRef): void {
    this.#edit(items.moveItem, from, to);
  }

  deleteItem(at: ItemRef): void {
    this.#edit(items.deleteItems, [at]);
  }

  deleteItems(ats: readonly ItemRef[]): void {
    this.#edit(items.deleteItems, ats);
  }

  deleteAllItems(section: SectionRef): void {
    this.#edit(items.deleteAllItems, section);
  }

  appendSection(section: SectionInput): void {
    this.appendSections([section]);
  }

  appendSections(added: readonly SectionInput[]): void {
    this.#edit((model) => sections.insertSections(model, added, model.sections.length));
  }

  insertSection(section: SectionInput, index: number): void {
    this.#edit(sections.insertSections, [section], index);
  }

  replaceSection(replacement: SectionInput, section: SectionRef): void {
    this.#edit(sections.replaceSection, replacement, section);
  }

  moveSection(from: SectionRef, to: SectionRef): void {
    this.#edit(sections.moveSection, from, to);
  }

  deleteSection(section: SectionRef): void {
    this.#edit(sections.deleteSection, section);
  }

  toggleSection(section: SectionRef, collapsed?: boolean): void {
    this.#edit(sections.toggleSection, section, collapsed);
  }

  reconfigureHeader(data: unknown, section: SectionRef): void {
    this.#reconfigure('header', data, section);
  }

  reconfigureFooter(data: unknown, section: SectionRef): void {
    this.#reconfigure('footer', data, section);
  }

  #reconfigure(kind: 'header' | 'footer', data: unknown, section: SectionRef): void {
    this.#edit(sections.setSupplement, kind, data, section);
    const index = sectionIndex(this.collection.model, section);
    this.collection.reconfigure((cell) => cell.kind === kind && cell.indexPath.section === index);
  }

  #edit<Args extends unknown[]>(
    change: (model: ViewModel, ...args: Args) => ViewModel,
    ...args: Args
  ): void {
    this.collection.binding.edit(change(this.collection.model, ...args));
  }
}
