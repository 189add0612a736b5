import { Controller } from '../../core/controller.js';
import { elementsOf } from '../../core/event-origin.js';
import type { Collection } from '../../core/feature.js';
import { keyPressOf, type Arrow, type KeyPress } from '../../core/keys.js';
import { bandOf } from '../../layout/collection-layout.js';
import { RAIL } from '../../layout/types.js';
import { countBefore, pathAt, stepFrom } from '../../model/flat-index.js';
import { detailAt, ItemHandle } from '../../model/item-handle.js';
import { isPending } from '../../model/pending.js';
import { listOf } from '../../model/section.js';
import type { IndexPath } from '../../model/types.js';
import { itemGoal } from '../../viewport/goals.js';
import type { LiveCell, Viewport } from '../../viewport/types.js';
import { neighbourAcross, neighbourAlong } from './geometry.js';
import { placeInGrid, roleOf } from './grid-rows.js';
import type { SelectionController } from './selection-controller.js';
import { TypeAhead } from './type-ahead.js';

/** Each step lays a line out, so a longer run of disabled items is passed in reading order. */
const MOST_STEPS_IN_COLUMN = 100;

/** Moves the focus by what is on screen or is typed, and selects with Enter and Space. */
export class KeyboardController extends Controller {
  readonly phase = 'state';
  readonly #selection: SelectionController;
  readonly #typeAhead = new TypeAhead();
  /** Where the focus was across the axis, so that it comes out of a wide item where it went in. */
  #column = NaN;

  constructor(collection: Collection, selection: SelectionController) {
    super(collection);
    this.#selection = selection;
  }

  handleInput(event: Event): void {
    // Another feature has used the key, or the pointer is choosing.
    if (event.defaultPrevented || event.type === 'pointerdown') this.#typeAhead.endWord();
    const press = keyPressOf(this.collection, event);
    if (press && this.#handle(press)) event.preventDefault();
  }

  /** Returns whether the key was used. */
  #handle({ event, viewport, item, arrow }: KeyPress): boolean {
    const { key } = event;
    const hasCommand = event.ctrlKey || event.metaKey;

    if (this.host.itemText && this.#typeAhead.take(event)) {
      const match = this.#findTyped(item);
      if (match) this.#goTo(match, item, false);
      return true;
    }
    if (key === 'Enter' || key === ' ') {
      return item?.element === elementsOf(event)[0] && this.#choose(item, event);
    }
    if (key.toLowerCase() === 'a' && hasCommand) return this.#selection.selectEvery(true);
    if (key === 'Home' || key === 'End') {
      const inRow = item && !hasCommand ? endOfRow(item, key === 'End') : undefined;
      if (inRow) {
        this.#goTo(this.#enabledFrom(inRow, key === 'End' ? -1 : 1) ?? inRow, item, event.shiftKey);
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
    const target = this.#enabledNeighbour(item, arrow);
    if (target) this.#goTo(target, item, event.shiftKey);
    // At an edge, the key is left to scroll on to a footer or to the page.
    return !!target;
  }

  #choose(cell: LiveCell, { key, shiftKey, repeat }: KeyboardEvent): boolean {
    const selects = this.#selection.modeOf(cell) !== 'none';
    const activates = key === 'Enter' && !repeat;
    if (key === ' ' && !selects) return false;
    // A cell that is a link or a button clicks itself, and one click activates only where none selects.
    if (cell.element.matches(key === ' ' ? 'button' : 'a[href], button')) {
      if (activates && selects) this.#selection.activate(cell.detail);
      return false;
    }
    this.#selection.choose(cell, shiftKey ? 'range' : key === ' ' ? 'toggle' : 'add', activates);
    return true;
  }

  #findTyped(from: LiveCell | undefined): IndexPath | undefined {
    const { sections } = this.collection.shownModel;
    const itemText = this.host.itemText as (data: unknown) => string | undefined;
    let hasFailed = false;
    const textAt = ({ section, item }: IndexPath): string => {
      const data = listOf(sections[section]).dataAt(item);
      try {
        return isPending(data) ? '' : String(itemText(data) ?? '');
      } catch (error) {
        if (!hasFailed) this.collection.report(error, 'selection');
        hasFailed = true;
        return '';
      }
    };
    const focused = from && { section: from.sectionIndex, item: from.item };
    return this.#typeAhead.find(sections, focused, textAt, (path) => !this.#isDisabled(path));
  }

  #isDisabled(path: IndexPath): boolean {
    return this.#selection.disables(detailAt(this.collection.shownModel.sections, path));
  }

  /** The first item that is not disabled, from this one on in reading order, or against it. */
  #enabledFrom(from: IndexPath | undefined, direction: number): IndexPath | undefined {
    let path = from;
    while (path && this.#isDisabled(path)) {
      path = stepFrom(this.collection.shownModel.sections, path, direction);
    }
    return path;
  }

  #enabledNeighbour(cell: LiveCell, arrow: Arrow): IndexPath | undefined {
    const { layout } = this.collection.root;
    const { direction, isPage } = arrow;
    let path = this.#neighbour(cell, arrow);
    if (!path || !this.#isDisabled(path)) return path;
    const nearest = path;
    // Down a grid, the way past a disabled item is on in its column.
    for (let steps = 0; steps < MOST_STEPS_IN_COLUMN && this.#column >= 0; steps++) {
      if (!path || !this.#isDisabled(path) || bandOf(layout.box(path.section))) break;
      const frame = layout.frameOf(path.section, path.item);
      const next = neighbourAlong(layout, path.section, frame, this.#column, direction);
      path = this.#enter(next, this.#column, direction);
    }
    path = this.#enabledFrom(path, direction);
    const leavesRail =
      cell.section.viewport.owner &&
      nearest.section === cell.sectionIndex &&
      path?.section !== nearest.section;
    if (leavesRail) return undefined;
    return path ?? (isPage ? this.#enabledFrom(nearest, -direction) : undefined);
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
    const end = path && { section: viewport.owner?.box.index ?? path.section, item: path.item };
    const target = this.#enabledFrom(end, toEnd ? -1 : 1);
    if (!target) return false;
    this.#goTo(target, from, event.shiftKey, (cell) => {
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
    });
    return true;
  }

  #goTo(
    path: IndexPath,
    from: LiveCell | undefined,
    extendsRange: boolean,
    then?: (cell: LiveCell) => void,
  ): void {
    const selection = this.#selection;
    const handle = new ItemHandle(this.collection.shownModel.sections, path);
    const selects = extendsRange && selection.scopes.modeOf(path.section) === 'multiple';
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
      (cell) =>
        cell.sectionIndex === section &&
        cell.kind === 'cell' &&
        !this.#selection.disables(cell.detail),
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
