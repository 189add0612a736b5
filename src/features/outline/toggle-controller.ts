import { Controller } from '../../core/controller.js';
import type { Collection, ModelChange } from '../../core/feature.js';
import { optional } from '../../model/checks.js';
import { message, show } from '../../model/errors.js';
import { ItemHandle } from '../../model/item-handle.js';
import { sameId } from '../../model/sequences.js';
import type { IndexPath, ItemDetail } from '../../model/types.js';
import type { ViewModel } from '../../model/view-model.js';
import { hasFocusWithin } from '../../viewport/dom.js';
import type { LiveCell } from '../../viewport/types.js';
import type { ReorderDetail } from '../reorder/index.js';
import type { OutlineApi, ToggleDetail } from './api.js';
import type { Forest } from './forest.js';
import type { PlaceKeeper } from './place-keeper.js';
import { endOf, parentOf } from './rows.js';
import type { Tree } from './tree.js';

/** Opens and closes nodes. Its paths are in the newest model. */
export class ToggleController extends Controller implements OutlineApi {
  readonly phase = 'data';
  readonly #forest: Forest;
  readonly #place: PlaceKeeper;

  constructor(collection: Collection, forest: Forest, place: PlaceKeeper) {
    super(collection);
    this.#forest = forest;
    this.#place = place;
  }

  hostConnected(): void {
    this.#forest.follow();
    const refuse = (event: CustomEvent<ReorderDetail>): void => {
      const { items, to } = event.detail;
      const paths = [to, ...items.map(({ indexPath }) => indexPath)];
      const isOwn = event.composedPath()[0] === this.host;
      if (isOwn && paths.some(({ section }) => this.#forest.trees[section])) event.preventDefault();
    };
    this.listeners.on(this.host, 'ss-will-reorder', refuse, { capture: true, passive: false });
  }

  modelChanged(change: ModelChange, previous: ViewModel): void {
    this.#forest.follow(change === 'edit' ? previous : undefined);
  }

  toggleItem(id: unknown, expanded?: boolean): void {
    const opens = optional(expanded, 'boolean', 'expanded');
    this.#forest.follow();
    const path = this.#find(id);
    if (path) return this.toggle(path, opens);
    const trees = this.#forest.trees.filter((tree) => !!tree);
    if (opens === undefined || !trees.length) {
      throw new RangeError(message(`no outline shows a node with the id ${show(id)}.`));
    }
    for (const tree of trees) tree.choose(id, opens);
  }

  toggle(path: IndexPath, wanted?: boolean): void {
    const tree = this.#forest.trees[path.section]!;
    const { expanded } = tree.nodeAt(path.item);
    const opens = wanted ?? !expanded;
    if (expanded === undefined || expanded === opens) return;
    if (!opens) this.#leaveChildren(tree, path);
    this.#keepPlace(path);
    const isToggled = tree.toggle(path.item, opens);
    this.#announce(isToggled ? [{ ...detailOf(tree, path), expanded: opens }] : []);
  }

  openSiblings(path: IndexPath): void {
    const { section, item } = path;
    const tree = this.#forest.trees[section]!;
    const details: ToggleDetail[] = [];
    this.#keepPlace(path);
    let index = parentOf(tree.list, item) + 1;
    for (let left = tree.nodeAt(item).siblings; left; left--) {
      const sibling = { section, item: index };
      const isOpened = !this.isDisabled(sibling) && tree.toggle(index, true);
      if (isOpened) details.push({ ...detailOf(tree, sibling), expanded: true });
      index = endOf(tree.list, index);
    }
    this.#announce(details);
  }

  retry({ section, item }: IndexPath): void {
    this.#forest.trees[section]?.retry(item);
    this.#forest.treeChanged();
  }

  isDisabled(path: IndexPath): boolean {
    try {
      return !!this.host.isDisabled?.(detailOf(this.#forest.trees[path.section]!, path));
    } catch {
      // The selection reports it.
      return false;
    }
  }

  focus(path: IndexPath): void {
    const handle = new ItemHandle(this.collection.newestModel.sections, path);
    void this.collection.scrollTo(handle, { align: 'nearest' });
    this.collection.focusItem(handle);
  }

  #announce(details: readonly ToggleDetail[]): void {
    this.#forest.treeChanged();
    for (const detail of details) this.collection.emit('ss-toggle', detail);
  }

  #find(id: unknown): IndexPath | undefined {
    const cells = this.collection.cells.filter(({ info }) => sameId(info.id, id));
    for (const [section, tree] of this.#forest.trees.entries()) {
      const near = cells.find((cell) => cell.sectionIndex === section && cell.item >= 0)?.item;
      const item = tree?.indexOf(id, near) ?? -1;
      if (item >= 0) return { section, item };
    }
    return undefined;
  }

  #cellOf({ section, item }: IndexPath): LiveCell | undefined {
    const id = this.#forest.trees[section]!.idAt(item);
    return this.collection.cells.find(
      (cell) =>
        cell.kind === 'cell' && sameId(cell.info.id, id) && cell.indexPath.section === section,
    );
  }

  #keepPlace(path: IndexPath): void {
    const cell = this.#cellOf(path);
    if (cell) this.#place.keep(cell);
  }

  /** Takes the reader, and the focus, from the rows that a close is about to remove to their node. */
  #leaveChildren(tree: Tree, path: IndexPath): void {
    const { collection } = this;
    const { pinned, cells, newestModel } = collection;
    const end = endOf(tree.list, path.item);
    const isInside = ({ indexPath: { section, item } }: LiveCell): boolean =>
      section === path.section && item > path.item && item < end;
    if (end === path.item + 1) return;
    const node = this.#cellOf(path);
    const hasFocus = pinned && hasFocusWithin(pinned.element) && isInside(pinned);
    if (hasFocus) this.focus(path);
    if (node?.isVisible) return;
    const visible = cells.filter((cell) => cell.kind === 'cell' && cell.isVisible);
    if (visible.length && (hasFocus ? visible.some(isInside) : visible.every(isInside))) {
      void collection.scrollTo(new ItemHandle(newestModel.sections, path), { align: 'start' });
    }
  }
}

function detailOf(tree: Tree, { section, item }: IndexPath): ItemDetail {
  const data = tree.list.dataAt(item);
  return { indexPath: { section, item }, id: tree.idAt(item), data };
}
