import type { CellClass, CellContext } from '../../index.js';
import { isPending } from '../../model/pending.js';
import { create, setAttribute } from '../../viewport/dom.js';
import type { Field } from '../fields.js';
import type { Truncation } from '../types.js';
import { CustomContent } from './custom-content.js';
import type { Sheet } from './sheet.js';
import { cutLine, hasRightToLeft } from './truncation.js';

/** `configureCell` may make text wider than it was measured, so what nearly fills a cell is split too. */
const SURELY_FITS = 0.8;

export const RESIZE_HINT_ID = 'resize-hint';
const RESIZE_KEYS = 'Alt+ArrowLeft Alt+ArrowRight Alt+Enter';

const cellsByElement = new WeakMap<EventTarget, TableCell>();

export function tableCellOf(element: EventTarget): TableCell | undefined {
  return cellsByElement.get(element);
}

/** One recycled cell of a row or of the header. */
export class TableCell {
  readonly element = document.createElement('div');
  column = -1;
  /** The whole text, however much of it is in sight. */
  text = '';
  readonly #sheet: Sheet;
  readonly #isHeader: boolean;
  readonly #textNode = document.createTextNode('');
  #content: Node | undefined;
  /** Around text that is shrunk or clamped. The cell's own lengths are in its em, and must not shrink. */
  #textBox: HTMLElement | undefined;
  #handle: HTMLElement | undefined;
  #custom: Map<CellClass, CustomContent> | undefined;
  #value: unknown;
  #context: CellContext | undefined;
  #version = -1;
  #gap = 0;
  #hasOwnDirection = false;
  #hasLabel = false;
  /** `configureCell` has had the element, and may have left anything on it. */
  #isTouched = false;
  #mayHoldMore = false;

  constructor(sheet: Sheet, isHeader: boolean) {
    this.#sheet = sheet;
    this.#isHeader = isHeader;
    this.element.tabIndex = -1;
    cellsByElement.set(this.element, this);
  }

  /** `gap` is the width of the columns before this one that have no cell. */
  show(column: number, gap: number, row: unknown, context: CellContext, isNewRow: boolean): void {
    const sheet = this.#sheet;
    const field = sheet.fields[column];
    const isNewColumn = column !== this.column || this.#version !== sheet.version;
    this.column = column;
    this.#version = sheet.version;
    let value: unknown;
    try {
      value = this.#isHeader ? field.column.title : isPending(row) ? row : field.read(row);
    } catch (error) {
      sheet.reportCell(error);
    }
    if (isNewRow || isNewColumn || !Object.is(value, this.#value)) {
      this.#value = value;
      if (isNewColumn || this.#isTouched) this.#dress(field);
      try {
        this.#fill(field, value, row, context);
      } catch (error) {
        this.#showText('');
        sheet.reportCell(error);
      }
    }
    if (gap === this.#gap) return;
    this.#gap = gap;
    this.element.style[sheet.metrics.rtl ? 'marginRight' : 'marginLeft'] = `${gap}px`;
  }

  release(): void {
    this.column = -1;
    this.#releaseCustom();
  }

  /** Whether some of the text is out of sight. It reads the layout. */
  get isCut(): boolean {
    const content = this.#content;
    const box = this.#textBox;
    if (!this.text || !content) return false;
    if (this.#sheet.options.wraps && !this.#isHeader) {
      return content === box && box.scrollHeight > box.clientHeight + 1;
    }
    const head = this.element.querySelector('.cut');
    const range = new Range();
    range.selectNodeContents(head ?? content);
    const { metrics } = this.#sheet;
    const padding = this.#isHeader ? metrics.headerPadding : metrics.padding;
    const room = (head ?? this.element).getBoundingClientRect().width - (head ? 0 : padding);
    return range.getBoundingClientRect().width > room;
  }

  /** Gives the element all that depends on its column, and nothing else. */
  #dress({ column }: Field): void {
    const { element, column: index } = this;
    const { layout, sort } = this.#sheet;
    if (this.#isTouched) {
      for (const name of element.getAttributeNames()) {
        if (name !== 'tabindex') element.removeAttribute(name);
      }
      this.#isTouched = this.#hasOwnDirection = this.#hasLabel = false;
    }
    const direction = sort?.column === index && sort.direction;
    const isFrozen = index < layout.frozenCount;
    const states = `${direction ? ' sorted' : ''}${isFrozen ? ' frozen' : ''}`;
    const align = column.align ?? (layout.holdsNumbers[index] && !column.cell ? 'end' : 'start');
    const edge = index === layout.frozenCount - 1 ? ' edge' : '';
    const isCustom = this.#sheet.isCustom(index);
    const kind = this.#isHeader ? 'cell title' : isCustom ? 'cell custom' : 'cell';
    setAttribute(element, 'class', `${kind} ${align}${states}${edge}`);
    setAttribute(element, 'part', (this.#isHeader ? 'header-cell' : 'cell') + states);
    setAttribute(element, 'role', this.#isHeader ? 'columnheader' : 'gridcell');
    setAttribute(element, 'aria-colindex', index + 1);
    if (this.#isHeader) setAttribute(element, 'aria-sort', direction && `${direction}ending`);
    element.style.cssText = '';
    this.#gap = 0;
    this.#place();
  }

  #place(): void {
    const { element, column } = this;
    const { layout, metrics } = this.#sheet;
    element.style.width = `${layout.widths[column]}px`;
    if (column >= layout.frozenCount) return;
    // Physical sides, since a logical one would follow the direction of the cell's own text.
    element.style[metrics.rtl ? 'right' : 'left'] = `${layout.starts[column]}px`;
  }

  #fill(field: Field, value: unknown, row: unknown, context: CellContext): void {
    if (this.#isHeader) return this.#showTitle(value as string);
    if (isPending(row)) return this.#showPlaceholder(context);
    this.#context = context;
    const sheet = this.#sheet;
    const { column } = field;
    const { configureCell } = sheet.options;
    const info = { row, column, sorted: sheet.sort?.column === this.column };
    const type = column.cell ? sheet.tags.resolve(column.cell) : sheet.inlineCellOf(this.column);
    if (type) {
      const custom =
        (this.#custom ??= new Map<CellClass, CustomContent>()).get(type) ??
        new CustomContent(type, !column.cell);
      this.#custom.set(type, custom);
      if (this.#content !== custom.element) this.#releaseCustom();
      custom.show(value, info, context, sheet.reportCell);
      this.#setText('', false);
      this.#setContent(custom.element);
    } else {
      this.#releaseCustom();
      this.#showText(field.textOf(value, row), column.truncate ?? sheet.options.truncate);
    }
    if (!configureCell) return;
    this.#isTouched = true;
    const { element } = this;
    const parts = element.getAttribute('part')!;
    const classes = element.className;
    const { width } = element.style;
    try {
      configureCell(element, value, info);
    } catch (error) {
      sheet.reportCell(error);
    }
    // The callback may assign to these, and must not take away what holds the cell in its place.
    if (element.getAttribute('part') !== parts) element.part.add(...parts.split(' '));
    if (element.className !== classes) element.classList.add(...classes.split(' '));
    if (element.style.width !== width) this.#place();
    this.#mayHoldMore = true;
  }

  #showTitle(title: string): void {
    const { element } = this;
    const { resizable } = this.#sheet.options;
    this.#setText(title, false);
    this.#setContent(this.#plainText(title));
    setAttribute(element, 'aria-keyshortcuts', resizable && RESIZE_KEYS);
    setAttribute(element, 'aria-describedby', resizable && RESIZE_HINT_ID);
    if (!resizable) return this.#handle?.remove();
    // Hidden, or it would be part of the column's name, which is read out with every cell.
    const attributes = { class: 'handle', part: 'resize-handle', 'aria-hidden': 'true' };
    this.#handle ??= create('div', attributes);
    if (this.#handle.parentNode !== element) element.append(this.#handle);
  }

  #showPlaceholder(context: CellContext): void {
    this.#releaseCustom();
    // Another row will come in this one's place, and must not get what the user did to its elements.
    if (context === this.#context) this.#custom = undefined;
    this.#showText('');
  }

  #showText(text: string, truncate: Truncation = 'tail'): void {
    const { metrics, layout, options } = this.#sheet;
    const room = layout.widths[this.column] - metrics.padding;
    const size = options.shrinks ? metrics.sizeToFit(text, room) : undefined;
    const widthOf = (part: string): number => metrics.widthOf(part, size);
    const isCut = truncate !== 'tail' && !options.wraps && widthOf(text) > room * SURELY_FITS;
    this.#setText(text, isCut);
    if (isCut) {
      const line = cutLine(text, truncate, room, widthOf);
      if (size) line.style.fontSize = `${size}px`;
      this.#setContent(line);
    } else if (size || (options.wraps && options.maxLines)) {
      this.#setContent(this.#boxedText(text, size));
    } else {
      this.#setContent(this.#plainText(text));
    }
  }

  #plainText(text: string): Text {
    if (this.#textNode.data !== text) this.#textNode.data = text;
    return this.#textNode;
  }

  /** Text in smaller type, or else clamped to the most lines. */
  #boxedText(text: string, size: number | undefined): HTMLElement {
    // `configureCell` may have changed the last one.
    if (this.#mayHoldMore) this.#textBox = undefined;
    const box = (this.#textBox ??= document.createElement('span'));
    const node = this.#plainText(text);
    setAttribute(box, 'class', size ? 'shrunk' : 'clamped');
    box.style.fontSize = size ? `${size}px` : '';
    if (node.parentNode !== box) box.append(node);
    return box;
  }

  /** Text in two halves would be read out as two words, so it needs a label. */
  #setText(text: string, needsLabel: boolean): void {
    const { element } = this;
    const needsDirection = !!text && (this.#sheet.metrics.rtl || hasRightToLeft(text));
    if (needsDirection !== this.#hasOwnDirection) {
      setAttribute(element, 'dir', needsDirection && 'auto');
    }
    if (needsLabel || this.#hasLabel) setAttribute(element, 'aria-label', needsLabel && text);
    this.text = text;
    this.#hasOwnDirection = needsDirection;
    this.#hasLabel = needsLabel;
  }

  #setContent(content: Node): void {
    const { element } = this;
    const isIntact =
      !this.#mayHoldMore || (element.firstChild === content && element.lastChild === content);
    if (content !== this.#content || !isIntact) element.replaceChildren(content);
    this.#content = content;
    this.#mayHoldMore = false;
  }

  #releaseCustom(): void {
    if (this.#custom) for (const custom of this.#custom.values()) custom.release();
  }
}
