import { HAS_NO_LAYOUT } from '../../cells/no-layout.js';
import { warn } from '../../model/errors.js';
import { flatIndexOf, pathAt } from '../../model/flat-index.js';
import { isShallowEqual } from '../../model/sequences.js';
import { ACTIVE } from '../../viewport/dom.js';
import type { LiveCell } from '../../viewport/types.js';
import { Controller } from '../controller.js';
import type { Internals } from '../internals.js';
import { shadowRootsIn, textOfCell, type Point } from './cell-text.js';

/** Each has to be rendered before the copy can end. */
const MOST_COPIED_ROWS = 10_000;

interface End extends Point {
  readonly cell: LiveCell;
}

/** Keeps the cells at both ends of selected text, and copies it with the rows between them. */
export class SelectedTextController extends Controller<Internals> {
  readonly phase = 'late';

  hostConnected(): void {
    const { ownerDocument } = this.host;
    this.listeners.on(ownerDocument, 'selectionchange', () => this.#follow());
    this.listeners.on(ownerDocument, 'copy', (event) => this.#copy(event), ACTIVE);
  }

  /** The element may show another item next. */
  cellReleased(cell: LiveCell): void {
    if (!this.collection.held.includes(cell)) return;
    this.collection.held = [];
    this.host.ownerDocument.getSelection()?.removeAllRanges();
  }

  /**
   * Some engines highlight by the order of the DOM, which recycling leaves to chance. Firefox drops
   * a selection that is dragged against that order, so one selected cell is reason enough to sort.
   */
  passEnded(): void {
    const { held, cells, pool } = this.collection;
    if (!held.length) return;
    const [first, last = first] = held.map(({ element }) => element);
    const ends =
      first.compareDocumentPosition(last) & Node.DOCUMENT_POSITION_PRECEDING ? this.#ends() : [];
    const selection = this.host.ownerDocument.getSelection()!;
    const { anchorNode } = selection;
    const isBackward = !!anchorNode && last.contains(anchorNode);
    pool.sort(
      cells.map(({ element }) => element),
      [first, last],
    );
    const [anchor, focus] = isBackward ? ends.reverse() : ends;
    if (focus) selection.setBaseAndExtent(anchor.node, anchor.offset, focus.node, focus.offset);
  }

  #follow(): void {
    const { collection } = this;
    const held = [...new Set(this.#ends().map(({ cell }) => cell))];
    if (isShallowEqual(held, collection.held)) return;
    collection.held = held;
    collection.invalidate();
  }

  /** Those ends of the selected text that are in this view's cells, in reading order. */
  #ends(): End[] {
    const { host, collection } = this;
    const selection = host.ownerDocument.getSelection();
    if (HAS_NO_LAYOUT || !selection?.rangeCount || isCaret(selection)) return [];
    const { cells } = collection;
    const points = pointsOf(selection, [
      ...rootsAbove(host),
      ...cells.flatMap(({ element }) => shadowRootsIn(element)),
    ]);
    return points
      .flatMap((point) => {
        const cell = this.#cellAt(point);
        return cell ? { ...point, cell } : [];
      })
      .sort((a, b) => cells.indexOf(a.cell) - cells.indexOf(b.cell));
  }

  #cellAt({ node }: Point): LiveCell | undefined {
    let inner: Node | null = node;
    while (inner && inner.parentNode !== this.host) {
      inner = inner.parentNode ?? (inner as ShadowRoot).host;
    }
    const cell = inner ? this.collection.cellOf(inner) : undefined;
    return cell?.screen === this.collection ? cell : undefined;
  }

  #copy(event: ClipboardEvent): void {
    const { collection } = this;
    const [from, to] = event.defaultPrevented ? [] : this.#ends();
    if (!to || from.cell === to.cell) return;
    const { sections } = collection.shownModel;
    const [first, last] = [from, to].map(({ cell }) => ({
      section: cell.sectionIndex,
      item: cell.kind === 'footer' ? sections[cell.sectionIndex].count : Math.max(0, cell.item),
    }));
    const limit = flatIndexOf(sections, first) + MOST_COPIED_ROWS - 1;
    const isCut = flatIndexOf(sections, last) > limit;
    if (isCut) warn(`only the first ${MOST_COPIED_ROWS} of the selected rows are copied.`);
    const end = isCut ? pathAt(sections, limit)! : last;
    const write = (): void => {
      const { cells } = collection;
      const rows = cells.slice(cells.indexOf(from.cell), cells.indexOf(to.cell) + 1);
      const lines = rows
        .filter(
          (cell) =>
            !cell.isPlaceholder && (cell.sectionIndex - end.section || cell.item - end.item) <= 0,
        )
        .map((cell) =>
          textOfCell(
            cell.element,
            cell === from.cell ? from : undefined,
            cell === to.cell ? to : undefined,
          ),
        );
      event.clipboardData?.setData('text/plain', lines.join('\n'));
    };
    event.preventDefault();
    collection.include([first, end]);
    write();
    // After a real key press the clipboard stays open through the microtasks, in which other cells render.
    void collection.whenSettled().then(() => {
      if (event.eventPhase !== Event.NONE) write();
      collection.include(undefined);
    });
  }
}

/** Firefox calls a selection from one shadow root to another a caret too. */
function isCaret(selection: Selection): boolean {
  return selection.type !== 'Range' && (selection.getComposedRanges?.()[0]?.collapsed ?? true);
}

function pointsOf(selection: Selection, shadowRoots: ShadowRoot[]): Point[] {
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  const [range] = selection.getComposedRanges?.({ shadowRoots }) ?? [];
  // Ends in different shadow roots can be read only as a composed range.
  if (range && !range.collapsed) {
    return [
      { node: range.startContainer, offset: range.startOffset },
      { node: range.endContainer, offset: range.endOffset },
    ];
  }
  if (selection.type !== 'Range') return [];
  return [
    { node: anchorNode!, offset: anchorOffset },
    { node: focusNode!, offset: focusOffset },
  ];
}

function rootsAbove(node: Node): ShadowRoot[] {
  const root = node.getRootNode() as ShadowRoot;
  return root.host ? [root, ...rootsAbove(root.host)] : [];
}
