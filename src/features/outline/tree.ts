import { checkLimit } from '../../model/checks.js';
import { ItemList } from '../../model/item-list.js';
import { itemsOnPage } from '../../model/page-order.js';
import { sameId } from '../../model/sequences.js';
import { ChildSource, type LoadStatus } from './child-source.js';
import { cycleError, flatten, type Opener } from './flatten.js';
import { Outline } from './outline.js';
import { ancestorsOf, createBranch, endOf, rowAt, showsChildren } from './rows.js';

/** By id, whether each node that has been toggled is open. It wins over `expanded`. */
export type Choices = Map<unknown, boolean>;

export interface TreeNode {
  readonly depth: number;
  /** Its index among its siblings, and how many they are. */
  readonly position: number;
  readonly siblings: number;
  /** Undefined for a leaf. */
  readonly expanded: boolean | undefined;
  /** Undefined while it is closed. */
  readonly status: LoadStatus | undefined;
}

export interface TreeDelegate {
  /** A load has ended. */
  treeChanged(): void;
  reportSoon(error: unknown, phase: 'model' | 'load'): void;
}

/** One outline in one view: what is open in it, and the rows that follow from that. */
export class Tree implements Opener {
  outline: Outline;
  readonly sectionId: string | undefined;
  readonly choices: Choices;
  readonly #delegate: TreeDelegate;
  readonly #children: ChildSource;
  /** Nodes chosen to be open that may not be showing. While there are none, new rows need no search. */
  #hidden = new Set<unknown>();
  /** Open nodes with no rows under them. Any other is seen to be open by its rows. */
  readonly #bare = new Set<unknown>();
  /** Where the search for the node of an answer starts. Answers tend to come in order. */
  #lastIndex = 0;

  constructor(
    outline: Outline,
    sectionId: string | undefined,
    choices: Choices,
    delegate: TreeDelegate,
  ) {
    this.outline = outline;
    this.sectionId = sectionId;
    this.choices = choices;
    this.#delegate = delegate;
    this.#children = new ChildSource(outline.recipe, {
      loaded: (id) => this.#settle(id),
      failed: (id, error) => {
        if (this.#settle(id)) delegate.reportSoon(error, 'load');
        else this.#children.forget(id);
      },
      report: (error) => this.refused(error),
    });
    this.bind(outline);
  }

  get list(): ItemList {
    return this.outline.list;
  }

  get opensAny(): boolean {
    return this.#hidden.size > 0 || !!this.outline.recipe.startsOpen;
  }

  /** Takes new data, and opens in it what was open before. */
  bind(outline: Outline): void {
    const { recipe } = outline;
    this.outline = outline;
    this.#children.bind(outline);
    this.#bare.clear();
    this.#hidden = new Set([...this.choices].filter(([, isOpen]) => isOpen).map(([id]) => id));
    const isAsChosen = !this.#hidden.size && !(this.choices.size && recipe.startsOpen);
    if (outline.isAsBuilt && isAsChosen) return;
    this.#setList(flatten(createBranch(recipe, recipe.roots), this, 1));
  }

  /** Rows must be on the page of their section, to come and go with it. */
  moveToPage(page: number): void {
    const { list } = this;
    if (list.length && list.pageAt(0) !== page) this.#setList(itemsOnPage(list, page));
  }

  stop(): void {
    this.#children.stop();
  }

  /** `list` may be an earlier one of this tree's, that is still on screen. */
  nodeAt(index: number, list = this.list): TreeNode {
    const row = rowAt(list, index);
    const { branch, position } = row;
    const data = branch.data[position];
    const id = branch.recipe.idOf(data);
    const isOpen = showsChildren(list, index, row) || this.#bare.has(id);
    return {
      depth: branch.depth,
      position,
      siblings: branch.data.length,
      expanded: isOpen || (this.#children.canOpen(data, id) ? false : undefined),
      status: isOpen ? this.#children.statusOf(id) : undefined,
    };
  }

  idAt(index: number): unknown {
    return this.outline.recipe.idOf(this.list.dataAt(index));
  }

  /** The row of a node, or -1. The search starts at `near`. */
  indexOf(id: unknown, near = 0): number {
    const { length } = this.list;
    for (let step = 0; step < length; step++) {
      const index = (near + step) % length;
      if (sameId(this.idAt(index), id)) return index;
    }
    return -1;
  }

  /** Returns whether that changed the node. */
  toggle(index: number, opens: boolean): boolean {
    const { expanded } = this.nodeAt(index);
    if (expanded === undefined || expanded === opens) return false;
    const id = this.idAt(index);
    if (!opens) this.#replaceChildren(index, []);
    else if (!this.#open(index)) return false;
    this.choices.set(id, opens);
    this.#hidden.delete(id);
    if (!opens) this.#bare.delete(id);
    return true;
  }

  /** For a node that is not showing. */
  choose(id: unknown, opens: boolean): void {
    this.choices.set(id, opens);
    if (opens) this.#hidden.add(id);
    else this.#hidden.delete(id);
  }

  retry(index: number): void {
    const hasFailed = index < this.list.length && this.nodeAt(index).status === 'failed';
    if (hasFailed) this.#open(index);
  }

  childrenIfOpen(data: unknown, id: unknown): unknown[] | undefined {
    let isOpen: unknown = this.choices.get(id);
    try {
      isOpen ??= this.outline.recipe.startsOpen?.(data, id);
    } catch (error) {
      this.refused(error);
    }
    if (isOpen) this.#hidden.delete(id);
    else if (this.#bare.size) this.#bare.delete(id);
    return isOpen ? this.#read(data, id) : undefined;
  }

  refused(error: unknown): void {
    this.#delegate.reportSoon(error, 'model');
  }

  #read(data: unknown, id: unknown): unknown[] | undefined {
    const nodes = this.#children.read(data, id);
    if (nodes?.length === 0) this.#bare.add(id);
    else this.#bare.delete(id);
    return nodes;
  }

  #open(index: number): boolean {
    const id = this.idAt(index);
    if (ancestorsOf(rowAt(this.list, index).branch).has(id)) {
      this.refused(cycleError(id));
      return false;
    }
    if (this.#children.statusOf(id) === 'failed') this.#children.forget(id);
    this.#lastIndex = index;
    return this.#showChildren(index);
  }

  /** Returns false if the node has turned out to be a leaf, or to have too many children. */
  #showChildren(index: number): boolean {
    const nodes = this.#read(this.list.dataAt(index), this.idAt(index));
    try {
      checkLimit(this.list.length + (nodes?.length ?? 0));
    } catch (error) {
      this.refused(error);
      return false;
    }
    this.#replaceChildren(index, nodes ?? []);
    return !!nodes;
  }

  #replaceChildren(index: number, nodes: unknown[]): void {
    const { list, recipe } = this.outline;
    const { branch } = rowAt(list, index);
    const hide = (id: unknown): void => void (this.choices.get(id) && this.#hidden.add(id));
    const end = endOf(list, index, (inner) => inner.above !== branch && hide(inner.parentId));
    if (end > index + 1) this.#bare.forEach(hide);
    else if (!nodes.length) return;
    const rows = nodes.length
      ? flatten(createBranch(recipe, nodes, branch, this.idAt(index)), this, list.pageAt(index))
      : ItemList.empty;
    // Not `replace`, which for as many rows as before would pass for an edit of their data alone.
    this.#setList(
      list
        .slice(0, index + 1)
        .concat(rows)
        .concat(list.slice(end)),
    );
  }

  /** Shows what came of a load. Returns whether its node is showing and open. */
  #settle(id: unknown): boolean {
    const index = this.indexOf(id, this.#lastIndex);
    if (index < 0) return false;
    const isOpen = this.#bare.has(id) || showsChildren(this.list, index);
    if (isOpen && this.#children.statusOf(id) === 'loaded') this.#showChildren(index);
    this.#lastIndex = index;
    this.#delegate.treeChanged();
    return isOpen;
  }

  #setList(list: ItemList): void {
    this.outline = new Outline(this.outline.recipe, list);
  }
}
