import type { Attributes } from '../../core/access/owned-attributes.js';
import { Controller } from '../../core/controller.js';
import type { Collection, Roles } from '../../core/feature.js';
import type { LiveCell, LiveSection } from '../../viewport/types.js';
import type { Forest } from './forest.js';
import { outlineOf } from './outline.js';
import type { TreeNode } from './tree.js';

const TREE: Roles = { section: 'tree', cell: 'treeitem' };
const DEPTH = '--ss-depth';

export function selectionModeOf(host: Collection['host'], { outerBox }: LiveSection): string {
  return outerBox.options.selection ?? host.selection;
}

/** Tells each cell, its styles and assistive technology where its node is in the tree. */
export class NodeController extends Controller {
  /** Before the selection, which would make the section a listbox. */
  readonly phase = 'position';
  /** The live cells whose nodes are loading, or have failed to. */
  readonly waiting = new Set<LiveCell>();
  readonly #forest: Forest;
  /** By element, so that one that is reused at the same depth needs no new style. */
  readonly #nodes = new WeakMap<Element, TreeNode>();

  constructor(collection: Collection, forest: Forest) {
    super(collection);
    this.#forest = forest;
  }

  nodeOf({ element }: LiveCell): TreeNode | undefined {
    return this.#nodes.get(element);
  }

  cellPlaced(cell: LiveCell): void {
    if (cell.kind !== 'cell') return;
    const { element, item } = cell;
    const { section } = cell.section.outerBox;
    const old = this.#nodes.get(element);
    const node = this.#forest.treeOf(section)?.nodeAt(item, outlineOf(section)!.list);
    if (!node && !old) return;
    const { depth, expanded, status = 'loaded' } = node ?? {};
    cell.extendContext({ depth, expanded }, depth !== old?.depth || expanded !== old?.expanded);
    if (depth !== old?.depth) element.style.setProperty(DEPTH, node ? String(depth) : '');
    if (node) this.#nodes.set(element, node);
    else this.#nodes.delete(element);
    if (status === 'loaded') this.waiting.delete(cell);
    else this.waiting.add(cell);
  }

  cellReleased(cell: LiveCell): void {
    this.waiting.delete(cell);
  }

  rolesFor({ outerBox }: LiveSection): Roles | undefined {
    return outlineOf(outerBox.section) && TREE;
  }

  describeSection(section: LiveSection, attributes: Attributes): void {
    if (attributes.role !== TREE.section) return;
    if (!attributes['aria-labelledby']) attributes['aria-label'] ||= this.host.labels.items;
    attributes['aria-multiselectable'] =
      selectionModeOf(this.host, section) === 'multiple' && 'true';
    attributes['aria-orientation'] = section.viewport.port.axis.horizontal && 'horizontal';
  }

  describeCell(cell: LiveCell, role: string, attributes: Attributes): void {
    const node = this.nodeOf(cell);
    if (!node) return;
    if (role === TREE.cell) {
      attributes['aria-level'] = node.depth + 1;
      attributes['aria-posinset'] = node.position + 1;
      attributes['aria-setsize'] = node.siblings;
    }
    if (node.expanded !== undefined) attributes['aria-expanded'] = String(node.expanded);
    if (node.status === 'loading') attributes['aria-busy'] = 'true';
    if (node.status === 'failed') attributes['aria-description'] = failureText(this.host);
  }
}

export function failureText({ labels }: Collection['host']): string {
  return `${labels.childrenError} ${labels.childrenRetryHint}`;
}
