import { css } from '@lit/reactive-element/css-tag.js';
import type { Frame } from '../layout/types.js';
import { create, setAttribute } from '../viewport/dom.js';
import { Placement } from '../viewport/placement.js';
import type { LiveCell, LiveSection } from '../viewport/types.js';
import { Controller } from './controller.js';

/** Draws lines between items, in boxes of its own: a cell's border and `::after` are its author's. */
export class SeparatorController extends Controller {
  readonly phase = 'state';
  readonly #placements = new WeakMap<Element, Placement>();
  /** The cells of each section that lines were last drawn for. A plan makes a new array. */
  readonly #drawn = new WeakMap<LiveSection, readonly LiveCell[]>();

  cellReleased({ pooled }: LiveCell): void {
    pooled.separator?.remove();
  }

  passEnded(): void {
    for (const section of this.collection.sections) {
      if (section.box.options.separators) {
        if (this.#drawn.get(section) !== section.ordered) this.#draw(section);
        this.#drawn.set(section, section.ordered);
      } else if (this.#drawn.delete(section)) {
        for (const cell of section.ordered) this.cellReleased(cell);
      }
    }
  }

  #draw({ ordered, box, dom, viewport }: LiveSection): void {
    const { lineSpacing = 0, itemSpacing = 0 } = box.options;
    const cells = ordered.filter(({ kind }) => kind === 'cell');
    const frames = cells.map(({ frame }) => frame);
    const hasLast = frames.at(-1)?.item === box.items.length - 1 && !viewport.layout.circle;
    cells.forEach(({ frame, pooled }, index) => {
      const line = box.lines ? lineAround(frames, index) : [frame];
      const end = Math.max(...line.map(({ start, size }) => start + size));
      const isFollowed = !hasLast || frames.some((other) => isAfter(other, frame, !!box.lines));
      const isBeside = line.at(-1) !== frame;
      const element = (pooled.separator ??= this.#create());
      setAttribute(
        element,
        'class',
        `rule${isFollowed ? ' after' : ''}${isBeside ? ' beside' : ''}${line.length > 1 ? '' : ' alone'}`,
      );
      const [before, after] = [
        line[0] === frame ? 0 : itemSpacing / 2,
        isBeside ? itemSpacing / 2 : 0,
      ];
      const above = isBeside && frame.item >= line.length ? lineSpacing / 2 : 0;
      this.#placements
        .get(element)!
        .place(
          viewport.port,
          frame.start - above - dom.origin,
          frame.cross - before,
          above + end - frame.start + (isFollowed ? lineSpacing / 2 : 0),
          before + frame.crossSize + after,
        );
      if (element.parentNode !== dom.element) dom.items.after(element);
    });
  }

  #create(): HTMLElement {
    const element = create('div', { 'aria-hidden': 'true' });
    this.#placements.set(element, new Placement(element));
    return element;
  }
}

function lineAround(frames: readonly Frame[], index: number): Frame[] {
  let [from, to] = [index, index + 1];
  while (frames[from - 1]?.start === frames[index].start) from--;
  while (frames[to]?.start === frames[index].start) to++;
  return frames.slice(from, to);
}

/** Where there are no lines, as in masonry, only what lies straight ahead counts. */
function isAfter(other: Frame, frame: Frame, hasLines: boolean): boolean {
  const isAhead =
    other.cross < frame.cross + frame.crossSize && other.cross + other.crossSize > frame.cross;
  return other.start > frame.start && (hasLines || isAhead);
}

export const separatorStyles = css`
  .rule {
    --_line: 1px solid var(--ss-separator-color, rgb(128 128 128 / 0.3));
    position: absolute;
    display: flex;
    box-sizing: border-box;
    pointer-events: none;
  }
  .rule::after {
    content: '';
    flex: 1;
  }
  .horizontal .rule {
    writing-mode: vertical-lr;
  }
  .rtl.horizontal .rule {
    writing-mode: vertical-rl;
    direction: ltr;
  }
  .rule.alone::after {
    margin-inline-start: var(--ss-separator-inset, 0);
  }
  .rule.after::after {
    border-block-end: var(--_line);
  }
  .rule.beside::after {
    border-inline-end: var(--_line);
  }
`;
