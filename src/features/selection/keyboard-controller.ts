import { Controller } from '../../core/controller.js';
import { elementsOf } from '../../core/event-origin.js';
import type { Collection } from '../../core/feature.js';
import { keyPressOf, type Arrow, type KeyPress } from '../../core/keys.js';
import { RAIL } from '../../layout/types.js';
import { countBefore, pathAt } from '../../model/flat-index.js';
import { ItemHandle } from '../../model/item-handle.js';
import type { IndexPath } from '../../model/types.js';
import { itemGoal } from '../../viewport/goals.js';
import type { LiveCell, Viewport } from '../../viewport/types.js';
import { neighbourAcross, neighbourAlong } from './geometry.js';
import { placeInGrid, roleOf } from './grid-rows.js';
import type { SelectionController } from './selection-controller.js';

/** Moves the focus by what is on screen, and selects with Enter and Space. */
export class KeyboardController extends Controller {
  readonly phase = 'state';
  readonly #selection: SelectionController;
  /** Where the focus was across the axis, so that it comes out of a wide item where it went in. */
  #column = NaN;

  constructor(collection: Collection, selection: SelectionController) {
    super(collection);
    this.#selection = selection;
  }

  handleInput(event: Event): void {
    const press = keyPressOf(this.collection, event);
    if (press && this.#handle(press)) event.preventDefault();
  }

  /** Returns whether the key was used. */
  #handle({ event, viewport, item, arrow }: KeyPress): boolean {
    const { key } = event;
    const hasCommand = event.ctrlKey || event.metaKey;

    if (key === 'Enter' || key === ' ') {
      return item?.element === elementsOf(event)[0] && this.#choose(item, event);
    }
    if (key.toLowerCase() === 'a' && hasCommand && this.host.selection === 'multiple') {
      this.#selection.selectEvery(true);
      return true;
    }
    if (key === 'Home' || key === 'End') {
      const inRow = item && !hasCommand ? endOfRow(item, key === 'End') : undefined;
      if (inRow) {
        this.#goTo(inRow, item, event);
        return true;
      }
      return this.#goToEnd(
        hasCommand ? this.collection.root : viewport,
        key === 'End',
        item,
        event,
      );
    }
    if (!arrow || !item || event.metaKey) return false;
    const target = this.#neighbour(item, arrow);
    if (target) this.#goTo(target, item, event);
    // At an edge, the key is left to scroll on to a footer or to the page.
    return !!target;
  }

  #choose(cell: LiveCell, { key, shiftKey }: KeyboardEvent): boolean {
    if (key === ' ' && this.host.selection === 'none') return false;
    // A cell that is a link or a button clicks itself.
    if (cell.element.matches(key === ' ' ? 'button' : 'a[href], button')) return false;
    this.#selection.choose(cell, shiftKey ? 'range' : key === ' ' ? 'toggle' : 'add');
    return true;
  }

  #goToEnd(
    viewport: Viewport,
    toEnd: boolean,
    from: LiveCell | undefined,
    event: KeyboardEvent,
  ): boolean {
    const { root } = this.collection;
    const { sections } = viewport.layout;
    const path = pathAt(sections, toEnd ? countBefore(sections) - 1 : 0);
    if (!path) return false;
    this.#goTo(
      { section: viewport.owner?.box.index ?? path.section, item: path.item },
      from,
      event,
      (cell) => {
        // On to the very edge, if the item stays in sight: headers, footers and insets are there.
        const { start, size } = cell.frame;
        const toEdge = toEnd ? root.layout.extent + root.port.trailing - start : start + size;
        const isFree =
          viewport === root &&
          cell.section.viewport === root &&
          !root.port.outer &&
          !root.layout.env.paging;
        if (isFree && toEdge <= root.port.size) {
          void root.moveTo(() => (toEnd ? root.map.max : root.map.min), false);
        }
      },
    );
    return true;
  }

  #goTo(
    path: IndexPath,
    from: LiveCell | undefined,
    event: KeyboardEvent,
    then?: (cell: LiveCell) => void,
  ): void {
    const selection = this.#selection;
    const handle = new ItemHandle(this.collection.shownModel.sections, path);
    const selects = event.shiftKey && this.host.selection === 'multiple';
    if (selects && from) selection.startRangeAt(from);
    else if (!selects) selection.forgetRangeStart();
    void this.collection.scrollTo(handle, { align: 'nearest' });
    this.collection.focusItem(handle, (cell) => {
      if (selects) selection.choose(cell, 'range');
      then?.(cell);
    });
  }

  #neighbour(cell: LiveCell, { isHorizontal, direction, isPage }: Arrow): IndexPath | undefined {
    const { root } = this.collection;
    const { viewport, box } = cell.section;
    const { layout, owner } = viewport;
    const section = cell.sectionIndex;
    const frame = layout.frameOf(box.index, cell.item);
    const holdsColumn = this.#column > frame.cross && this.#column < frame.cross + frame.crossSize;
    const middle = holdsColumn ? this.#column : frame.cross + frame.crossSize / 2;
    const skip = isPage
      ? Math.max(0, root.port.size - root.layout.box(section).stickySize - frame.size)
      : 0;
    const isAlong = isPage ? !owner : isHorizontal === viewport.port.axis.horizontal;
    this.#column = isAlong && !owner ? middle : NaN;

    if (!owner) {
      if (!isAlong) return neighbourAcross(layout, { section, item: cell.item }, direction);
      return this.#enter(
        neighbourAlong(layout, section, frame, middle, direction, skip),
        middle,
        direction,
      );
    }
    if (isAlong) {
      const next = neighbourAlong(layout, 0, frame, middle, direction);
      return next && { section, item: next.item };
    }
    const item = cell.item + direction;
    const isInColumn =
      item >= 0 && item < box.items.length && layout.frameOf(0, item).start === frame.start;
    if (isInColumn && !isPage) return { section, item };
    const x = cell.frame.start + frame.size / 2 - viewport.offset;
    const band = root.layout.frameOf(section, RAIL);
    return this.#enter(
      neighbourAlong(root.layout, section, band, x, direction, skip),
      x,
      direction,
    );
  }

  /** For a rail, picks the item that it shows nearest to `x`, in the row that is met first. */
  #enter(path: IndexPath | undefined, x: number, direction: number): IndexPath | undefined {
    if (path?.item !== RAIL) return path;
    const { collection } = this;
    const { section } = path;
    const band = new ItemHandle(collection.shownModel.sections, { section, item: 0 });
    void collection.root.moveTo(itemGoal(collection.root, band, 'nearest'), false);
    collection.flush();
    const cost = ({ frame, section: { viewport } }: LiveCell): number =>
      Math.abs(frame.start + frame.size / 2 - viewport.offset - x) * 1e4 + direction * frame.cross;
    const cells = collection.cells.filter(
      (cell) => cell.sectionIndex === section && cell.kind === 'cell',
    );
    return { section, item: cells.sort((a, b) => cost(a) - cost(b))[0]?.item ?? 0 };
  }
}

/** In a grid, Home and End keep to the row. The pattern lets a narrow one go to its very ends. */
function endOfRow(cell: LiveCell, toEnd: boolean): IndexPath | undefined {
  const { section, sectionIndex } = cell;
  if (roleOf(section) !== 'grid' || section.viewport.port.axis.horizontal) return undefined;
  const [row] = placeInGrid(cell);
  const cells = section.ordered.filter(
    (other) => other.kind === 'cell' && placeInGrid(other)[0] === row,
  );
  if (Math.max(cells.length, section.box.lines?.perLine ?? 1) < 3) return undefined;
  return { section: sectionIndex, item: cells.at(toEnd ? -1 : 0)!.item };
}
