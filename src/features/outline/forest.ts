import type { Collection } from '../../core/feature.js';
import { message, show } from '../../model/errors.js';
import { editSection, firstPart, listOf, type Section } from '../../model/section.js';
import { isShallowEqual } from '../../model/sequences.js';
import { editModel, type ViewModel } from '../../model/view-model.js';
import { Outline, outlineOf } from './outline.js';
import { rowAt, type Branch } from './rows.js';
import { Tree, type Choices, type TreeDelegate } from './tree.js';

/** The trees of one view. It keeps them and the view's newest model in step. */
export class Forest implements TreeDelegate {
  /** By section index in the newest model. */
  trees: readonly (Tree | undefined)[] = [];
  readonly #collection: Collection;
  /** For the sections of older models too, which may still be on screen. */
  readonly #treesByOutline = new WeakMap<Outline, Tree>();
  /** By section id, for outlines that are gone, as while a placeholder shows. */
  readonly #remembered = new Map<string | undefined, Choices>();
  #sections: readonly Section[] = [];
  #hasModelError = false;

  constructor(collection: Collection) {
    this.#collection = collection;
  }

  treeOf(section: Section): Tree | undefined {
    const outline = outlineOf(section);
    return outline && this.#treesByOutline.get(outline);
  }

  /** Takes in the newest model. If an edit made it, `beforeEdit` is the one to go back to. */
  follow(beforeEdit?: ViewModel): void {
    const { sections } = this.#collection.newestModel;
    if (sections === this.#sections) return;
    const edited = sections.find(hasForeignRows);
    if (edited) this.reportSoon(editError(edited), 'model');
    // All of it, or an item that was moved into or out of the outline would be lost or doubled.
    if (edited && beforeEdit?.sections === this.#sections) {
      return this.#collection.setModel(beforeEdit, 'note');
    }
    this.#matchTrees(sections);
    this.#publish('note');
  }

  treeChanged(): void {
    this.#publish('edit');
    // A node may have changed while its rows have not.
    this.#collection.refreshCells();
  }

  /** Later, as a listener could bind new data in the middle of a walk. */
  reportSoon(error: unknown, phase: 'model' | 'load'): void {
    // A callback that throws for one node is likely to for all.
    if (phase === 'model' && this.#hasModelError) return;
    this.#hasModelError ||= phase === 'model';
    queueMicrotask(() => {
      this.#hasModelError = false;
      this.#collection.report(error, phase);
    });
  }

  #matchTrees(sections: readonly Section[]): void {
    const free = new Set(this.trees.filter((tree) => !!tree));
    const claim = (tree: Tree | undefined): Tree | undefined =>
      tree && free.delete(tree) ? tree : undefined;
    const known = sections.map((section) => claim(this.treeOf(section)));
    this.trees = sections.map((section, index) => {
      const { id } = section;
      const outline = replacementIn(section) ?? outlineOf(section);
      if (!outline) return undefined;
      let tree = known[index] ?? claim([...free].find(({ sectionId }) => sectionId === id));
      if (!tree) {
        tree = new Tree(outline, id, this.#remembered.get(id) ?? (new Map() as Choices), this);
        this.#remembered.delete(id);
      } else if (tree.outline !== outline) tree.bind(outline);
      tree.moveToPage(firstPart(section).page);
      return tree;
    });
    for (const tree of free) {
      tree.stop();
      if (tree.choices.size) this.#remembered.set(tree.sectionId, tree.choices);
    }
  }

  #publish(change: 'edit' | 'note'): void {
    const model = this.#collection.newestModel;
    const sections = model.sections.map((section, index) => {
      const tree = this.trees[index];
      if (!tree) return section;
      const { outline, list } = tree;
      this.#treesByOutline.set(outline, tree);
      const isCurrent = outlineOf(section) === outline && listOf(section) === list;
      return isCurrent ? section : editSection(section, { list, keeper: outline });
    });
    const isSame = isShallowEqual(sections, model.sections);
    this.#sections = isSame ? model.sections : sections;
    if (!isSame) this.#collection.setModel(editModel(model, sections), change);
  }
}

function editError({ id }: Section): Error {
  const where = id === undefined ? 'an outline' : `the outline ${show(id)}`;
  const advice = 'Change its data, and build it again.';
  return new Error(message(`the rows of ${where} cannot be edited or extended. ${advice}`));
}

/** A page that is loaded again gives its section the rows of another outline, and not that one's keeper. */
function replacementIn(section: Section): Outline | undefined {
  const list = listOf(section);
  const outline = outlineOf(section);
  if (!outline || list === outline.list || !list.length) return undefined;
  const { recipe } = rowAt(list, 0).branch as Partial<Branch>;
  const isWhole = recipe === rowAt(list, list.length - 1).branch.recipe;
  return recipe && isWhole && recipe !== outline.recipe ? new Outline(recipe, list) : undefined;
}

function hasForeignRows(section: Section): boolean {
  const list = listOf(section);
  const own = outlineOf(section)?.list ?? list;
  if (own === list || replacementIn(section)) return false;
  return own.length !== list.length || own.commonPrefix(list) < list.length;
}
