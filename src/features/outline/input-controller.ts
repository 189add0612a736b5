import { Controller } from '../../core/controller.js';
import { elementsOf, itemOfEvent } from '../../core/event-origin.js';
import type { Collection } from '../../core/feature.js';
import { keyPressOf, type KeyPress } from '../../core/keys.js';
import type { ActionDetail, IndexPath } from '../../model/types.js';
import type { LiveCell } from '../../viewport/types.js';
import type { Forest } from './forest.js';
import { selectionModeOf } from './node-controller.js';
import { endOf, parentOf } from './rows.js';
import type { ToggleController } from './toggle-controller.js';
import type { Tree } from './tree.js';

/** The keys of the tree pattern that a list lacks, and the clicks that toggle. */
export class InputController extends Controller {
  /** Before the selection, which takes the keys that are left. */
  readonly phase = 'position';
  readonly #forest: Forest;
  readonly #toggles: ToggleController;

  constructor(collection: Collection, forest: Forest, toggles: ToggleController) {
    super(collection);
    this.#forest = forest;
    this.#toggles = toggles;
  }

  hostConnected(): void {
    this.listeners.on(this.host, 'ss-action', (event) => this.#onAction(event));
  }

  handleInput(event: Event): void {
    if (event.type === 'click' && !event.defaultPrevented) {
      const cell = itemOfEvent(this.collection, event);
      if (cell) this.#activate(cell);
    }
    const press = keyPressOf(this.collection, event);
    if (press && this.#handle(press)) event.preventDefault();
  }

  #onAction(event: CustomEvent<ActionDetail>): void {
    const { action, indexPath, id, kind } = event.detail;
    if (action !== 'toggle' || kind !== 'cell' || event.composedPath()[0] !== this.host) return;
    if (this.#treeWith(indexPath, id)) this.#toggles.toggle(indexPath);
  }

  /** Where nothing can be selected, a row has no other use for a click or for Enter. */
  #activate(cell: LiveCell): void {
    const { indexPath, id } = cell.detail;
    if (selectionModeOf(this.host, cell.section) !== 'none') return;
    if (this.#treeWith(indexPath, id)) this.#toggles.toggle(indexPath);
  }

  /** Undefined for a disabled node, and for one that an earlier listener has taken away. */
  #treeWith(path: IndexPath, id: unknown): Tree | undefined {
    const tree = this.#forest.trees[path.section];
    const isThere = tree && path.item < tree.list.length && Object.is(tree.idAt(path.item), id);
    return isThere && !this.#toggles.isDisabled(path) ? tree : undefined;
  }

  /** Returns whether the key was used up. */
  #handle({ event, item: cell, arrow, viewport }: KeyPress): boolean {
    if (!cell || event.ctrlKey || event.metaKey) return false;
    const path = cell.indexPath;
    const tree = this.#treeWith(path, cell.info.id);
    if (!tree) return false;
    const { expanded, status } = tree.nodeAt(path.item);
    const isAcross = !arrow?.isPage && arrow?.isHorizontal === !viewport.port.axis.horizontal;
    const isInward = isAcross && arrow.direction > 0;
    const isEnter = event.key === 'Enter' && elementsOf(event)[0] === cell.element;

    if (status === 'failed' && (isEnter || isInward)) this.#toggles.retry(path);
    else if (event.key === '*') this.#toggles.openSiblings(path);
    else if (isInward && expanded) this.#focusFirstChild(tree, path);
    else if (isInward || (isAcross && expanded)) this.#toggles.toggle(path, isInward);
    else if (isAcross) this.#focusParent(tree, path);
    else {
      // A cell that is a link or a button clicks itself.
      if (isEnter && !event.repeat && !cell.element.matches('a[href], button')) {
        this.#activate(cell);
      }
      return false;
    }
    return true;
  }

  #focusFirstChild({ list }: Tree, { section, item: node }: IndexPath): void {
    const end = endOf(list, node);
    let item = node + 1;
    while (item < end && this.#toggles.isDisabled({ section, item })) item++;
    if (item < end) this.#toggles.focus({ section, item });
  }

  #focusParent({ list }: Tree, { section, item: node }: IndexPath): void {
    let item = parentOf(list, node);
    while (item >= 0 && this.#toggles.isDisabled({ section, item })) item = parentOf(list, item);
    if (item >= 0) this.#toggles.focus({ section, item });
  }
}
