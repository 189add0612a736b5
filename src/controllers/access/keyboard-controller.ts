import { RAIL } from '../../layout/types.js';
import { countBefore, pathAt } from '../../model/flat-index.js';
import { ItemHandle } from '../../model/item-handle.js';
import type { IndexPath } from '../../model/types.js';
import { ACTIVE } from '../../viewport/dom.js';
import type { Engine } from '../../viewport/engine.js';
import { itemGoal } from '../../viewport/goals.js';
import { cellOfEvent, liveCellOf, type LiveCell } from '../../viewport/live-cell.js';
import type { Viewport } from '../../viewport/viewport.js';
import { Controller } from '../controller.js';
import { elementsOf, isEditable, viewportOfEvent } from '../event-origin.js';
import type { Pager } from '../paging/pager.js';
import type { Pagers } from '../paging/pagers.js';
import type { ScrollController } from '../scroll-controller.js';
import type { FocusController } from './focus-controller.js';
import { neighbourAcross, neighbourAlong } from './geometry.js';
import type { SelectionController, SelectionMode } from './selection-controller.js';

/** Widgets that use the arrow keys themselves. */
const KEY_WIDGETS =
  '[role=slider], [role=spinbutton], [role=radio], [role=tab], [role=combobox], [role=textbox], [role^=menu]';

interface Arrow {
  isHorizontal: boolean;
  direction: 1 | -1;
  isPage: boolean;
}

interface Collaborators {
  scroll: ScrollController;
  focus: FocusController;
  selection: SelectionController;
  pagers: Pagers;
}

/** Moves the focus by what is on screen, and selects with Enter and Space. */
export class KeyboardController extends Controller<{ selection: SelectionMode }> {
  readonly #with: Collaborators;

  constructor(engine: Engine, collaborators: Collaborators) {
    super(engine);
    this.#with = collaborators;
  }

  hostConnected(): void {
    const onKey = (event: KeyboardEvent): void => {
      if (!event.defaultPrevented && !event.altKey && this.#handle(event)) event.preventDefault();
    };
    // On the host, so that a listener in a cell or around it in the light DOM comes first.
    this.listeners.on(this.host, 'keydown', onKey, ACTIVE);
  }

  /** Returns whether the key was used. */
  #handle(event: KeyboardEvent): boolean {
    const { engine } = this;
    const { selection, pagers } = this.#with;
    const [origin] = elementsOf(event);
    const viewport = viewportOfEvent(engine, event);
    const isPlain = liveCellOf(origin) ?? origin.matches('a, button, .scroller');
    if (!viewport || !isPlain || isEditable(origin) || origin.matches(KEY_WIDGETS)) return false;
    engine.flush();
    const cell = cellOfEvent(engine, event);
    const item = cell?.kind === 'cell' && !cell.isReleased ? cell : undefined;
    const { key } = event;
    const hasCommand = event.ctrlKey || event.metaKey;

    if (key === 'Enter' || key === ' ') {
      return item?.element === origin && this.#choose(item, event);
    }
    if (key.toLowerCase() === 'a' && hasCommand && this.host.selection === 'multiple') {
      selection.selectAll(true);
      return true;
    }
    const pager = pagers.of(viewport);
    const arrow = arrowOf(key, engine.port.rtl);
    const isEnd = key === 'Home' || key === 'End';
    const isAlong = isEnd ? !hasCommand : arrow?.isHorizontal === viewport.port.axis.horizontal;
    if (pager?.isCarousel && (isAlong || (arrow?.isPage && !viewport.owner))) {
      return this.#turn(pager, arrow?.direction, key === 'End', !!item);
    }
    if (isEnd) {
      return this.#goToEnd(hasCommand ? engine.root : viewport, key === 'End', item, event);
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
    this.#with.selection.choose(cell, shiftKey ? 'range' : key === ' ' ? 'toggle' : 'add');
    return true;
  }

  #turn(pager: Pager, direction: 1 | -1 | undefined, toEnd: boolean, movesFocus: boolean): boolean {
    if (!pager.count) return false;
    void (direction
      ? pager.step(direction, true)
      : pager.moveToIndex(toEnd ? pager.count - 1 : 0, true));
    if (movesFocus) {
      this.#with.focus.focusItem(new ItemHandle(this.engine.newestModel.sections, pager.path!));
    }
    return true;
  }

  #goToEnd(
    viewport: Viewport,
    toEnd: boolean,
    from: LiveCell | undefined,
    event: KeyboardEvent,
  ): boolean {
    const { root } = this.engine;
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
    const { scroll, focus, selection } = this.#with;
    const handle = new ItemHandle(this.engine.shownModel.sections, path);
    const selects = event.shiftKey && this.host.selection === 'multiple';
    if (selects && from) selection.startRangeAt(from);
    else if (!selects) selection.forgetRangeStart();
    void scroll.scrollTo(handle, { align: 'nearest' });
    focus.focusItem(handle, (cell) => {
      if (selects) selection.choose(cell, 'range');
      then?.(cell);
    });
  }

  #neighbour(cell: LiveCell, { isHorizontal, direction, isPage }: Arrow): IndexPath | undefined {
    const { root } = this.engine;
    const { viewport, box } = cell.section;
    const { layout, owner } = viewport;
    const section = cell.sectionIndex;
    const frame = layout.frameOf(box.index, cell.item);
    const middle = frame.cross + frame.crossSize / 2;
    const skip = isPage
      ? Math.max(0, root.port.size - root.layout.box(section).stickySize - frame.size)
      : 0;
    const isAlong = isPage ? !owner : isHorizontal === viewport.port.axis.horizontal;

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
    const { engine } = this;
    const { section } = path;
    const band = new ItemHandle(engine.shownModel.sections, { section, item: 0 });
    void engine.root.moveTo(itemGoal(engine.root, band, 'nearest'), false);
    engine.flush();
    const cost = ({ frame, section: { viewport } }: LiveCell): number =>
      Math.abs(frame.start + frame.size / 2 - viewport.offset - x) * 1e4 + direction * frame.cross;
    const cells = engine.cells.filter(
      (cell) => cell.sectionIndex === section && cell.kind === 'cell',
    );
    return { section, item: cells.sort((a, b) => cost(a) - cost(b))[0]?.item ?? 0 };
  }
}

function arrowOf(key: string, rtl: boolean): Arrow | undefined {
  const [, kind, way] = /^(Arrow|Page)(Up|Down|Left|Right)$/.exec(key) ?? [];
  if (!kind) return undefined;
  const isForward = way === 'Down' || way === (rtl ? 'Left' : 'Right');
  return {
    isHorizontal: way === 'Left' || way === 'Right',
    direction: isForward ? 1 : -1,
    isPage: kind === 'Page',
  };
}
