import { HAS_NO_LAYOUT } from '../../cells/no-layout.js';
import { setEmbedder } from '../../core/embedder.js';
import type { PagedSource } from '../../features/range/paged-source.js';
import type { SectionLayout, SSCollectionView } from '../../index.js';
import { clamp } from '../../layout/math.js';
import { isShallowEqual } from '../../model/sequences.js';
import { create, setAttribute, windowOf } from '../../viewport/dom.js';
import type { Arrangement } from '../order/arranger.js';
import { Sheet, sheets, type SheetDelegate, type SheetOptions } from './sheet.js';
import type { TableCell } from './table-cell.js';
import { HEADER_ROW, ROW_TAG, TableRow } from './table-row.js';

/** Shows rows in an inner collection view, and keeps their columns in step with it. */
export class Grid {
  readonly view: SSCollectionView = create('ss-collection-view', {
    role: 'none',
    exportparts: 'viewport',
  });
  /** Scrolls sideways. `view.viewport` is the page instead, when the table has no height. */
  readonly scroller = this.view.collectionRoot.querySelector<HTMLElement>('[part~=viewport]')!;
  readonly sheet: Sheet;
  /** Of a source, only a sample. */
  rows: readonly unknown[] = [];
  rowCount = 0;
  /** Before any search, so that typing does not move the columns. */
  #allRows: readonly unknown[] = [];
  #hasNewStyles = true;
  #hasNewContent = true;
  #needsFit = true;
  #offset = 0;
  #headerShift = 0;
  #observer: ResizeObserver | undefined;

  constructor(report: SheetDelegate['report']) {
    const { view, scroller } = this;
    this.sheet = new Sheet({ report, cellTypeDefined: () => this.#redraw() });
    sheets.set(view, this.sheet);
    setEmbedder(view, {
      textOf: (row) => this.sheet.fields.map((field) => field.quietTextIn(row)).join(' '),
      setPrinting: (isPrinting) =>
        (view.getRootNode() as ShadowRoot).host.toggleAttribute('data-ss-printing', isPrinting),
    });
    scroller.addEventListener('scroll', () => this.#followScroll(), { passive: true });
    view.addEventListener('ss-update', () => this.#refreshRows());
    view.addEventListener('ss-scroll', () => this.#holdHeader());
    this.#relayout();
  }

  /** The rows that show an item, with the header. */
  get #liveRows(): TableRow[] {
    const isLive = (child: Element): child is TableRow =>
      child instanceof TableRow && !child.context!.signal.aborted;
    return [...this.view.children].filter(isLive);
  }

  get header(): TableRow | undefined {
    return this.view.querySelector<TableRow>(':scope > .header:not([hidden])') ?? undefined;
  }

  connect(): void {
    if (HAS_NO_LAYOUT) return;
    const { metrics } = this.sheet;
    const restyle = (): void => {
      if (this.#hasNewStyles || !metrics.isStale) return;
      this.#hasNewStyles = true;
      this.#relayout();
    };
    // In the next frame, as a change of size in this one would be a "ResizeObserver loop".
    const view = windowOf(this.view);
    this.#observer = new view.ResizeObserver(() => view.requestAnimationFrame(restyle));
    this.#observer.observe(metrics.element);
    // The browser has reset the scroll position of what was off the page.
    if (!this.#offset) return;
    this.scroller.scrollLeft = metrics.rtl ? -this.#offset : this.#offset;
    this.#followScroll();
  }

  disconnect(): void {
    this.#observer?.disconnect();
  }

  setOptions(options: SheetOptions): void {
    if (isShallowEqual(options, this.sheet.options)) return;
    const { configureCell, wraps } = options;
    const isSameShape = isShallowEqual({ ...this.sheet.options, configureCell }, options);
    this.sheet.options = options;
    this.view.classList.toggle('wraps', wraps);
    this.view.style.setProperty('--_lines', String(options.maxLines ?? 'none'));
    if (isSameShape) return this.#redraw();
    this.sheet.version++;
    this.#relayout();
  }

  show(
    rows: readonly unknown[],
    arrangement: Arrangement,
    key: (row: unknown) => unknown,
    source?: PagedSource,
  ): void {
    const { sheet, scroller } = this;
    const { fields, sort } = arrangement;
    if (fields !== sheet.fields) sheet.layout.forgetContent();
    if (fields !== sheet.fields || !isShallowEqual(sort, sheet.sort)) sheet.version++;
    const hasNewCells = fields !== sheet.fields || arrangement.rows !== this.#allRows;
    if (hasNewCells && !sheet.layout.isSettled) this.#hasNewContent = true;
    // The old columns may not exist any more, and the new ones have no widths yet.
    if (fields !== sheet.fields) this.#needsFit = true;
    this.rows = rows;
    this.#allRows = arrangement.rows;
    sheet.fields = fields;
    sheet.sort = sort;
    setAttribute(scroller, 'role', fields.length > 0 && 'grid');
    this.setRowCount((source ?? rows).length);
    setAttribute(scroller, 'aria-colcount', fields.length > 0 && fields.length);
    this.view.buildViewModel((b) => {
      if (!fields.length) return;
      b.section('rows', () => {
        b.header('header', ROW_TAG);
        if (source) b.range(source, ROW_TAG, { key, placeholder: ROW_TAG });
        else b.cells(rows, ROW_TAG, { key });
      });
    });
  }

  /** The cells that a column has now, below its header. */
  cellsIn(column: number): TableCell[] {
    const rows = this.#liveRows.filter(({ index }) => index !== HEADER_ROW);
    return rows.flatMap((row) => row.cellIn(column) ?? []);
  }

  /** Gives the columns their widths at once, after the user has changed one. */
  refit(): void {
    this.#fitColumns(this.sheet.layout.viewWidth);
    this.#refreshRows();
    // The view measures wrapped rows again in this frame, and not in the next.
    if (this.sheet.options.wraps) this.#relayout();
  }

  setRowCount(count: number, isKnown = true): void {
    const isGrid = this.sheet.fields.length > 0;
    this.rowCount = count;
    setAttribute(this.scroller, 'aria-rowcount', isGrid && (isKnown ? count + 1 : -1));
  }

  scrollToTop(): void {
    if (this.sheet.layout.viewWidth) this.view.scrollState = { version: 1 };
  }

  scrollToColumn(column: number): void {
    const { layout, metrics } = this.sheet;
    const offset = layout.offsetShowing(column, Math.abs(this.scroller.scrollLeft));
    this.scroller.scrollLeft = metrics.rtl ? -offset : offset;
    this.#followScroll();
  }

  #followScroll(): void {
    const offset = Math.abs(this.scroller.scrollLeft);
    const step = offset - this.#offset;
    if (!step) return;
    this.#offset = offset;
    this.view.classList.toggle('scrolled', offset > 0);
    if (this.sheet.layout.scrollTo(offset, step)) this.#refreshRows();
  }

  #redraw(): void {
    this.sheet.version++;
    this.#refreshRows();
  }

  #refreshRows(): void {
    if (this.#needsFit) return;
    for (const row of this.#liveRows) row.refresh();
    this.#holdHeader();
  }

  #relayout(): void {
    this.#needsFit = true;
    this.view.layout = (_section, _index, { width }) => this.#layOut(width);
  }

  /** The view asks for this when it has a size, and before it makes rows: the time to fit columns. */
  #layOut(width: number): SectionLayout {
    const { layout, metrics, options } = this.sheet;
    const isTurned = metrics.rtl !== (getComputedStyle(this.view).direction === 'rtl');
    this.#hasNewStyles ||= isTurned;
    if (this.#hasNewStyles || this.#hasNewContent || this.#needsFit || width !== layout.viewWidth) {
      this.#fitColumns(width);
    }
    const size = options.wraps ? 'estimatedSize' : 'itemHeight';
    return { stickyHeader: true, [size]: metrics.rowHeight };
  }

  #fitColumns(width: number): void {
    const { sheet, view } = this;
    const { layout, metrics, fields, options } = sheet;
    const before = layout.holdsNumbers.join();
    if (this.#hasNewStyles) {
      metrics.read();
      layout.forgetContent();
    }
    if (this.#hasNewStyles || this.#hasNewContent) layout.measure(fields, this.#allRows, metrics);
    layout.viewWidth = width;
    const hasMoved = layout.fit(fields, options.maxColumnWidth, options.frozenColumns);
    layout.scrollTo(this.#offset);
    view.style.setProperty('--_width', `${layout.extent}px`);
    view.classList.toggle('wide', layout.extent > width + 0.5);
    view.classList.toggle('rtl', metrics.rtl);
    if (hasMoved || this.#hasNewStyles || before !== layout.holdsNumbers.join()) sheet.version++;
    this.#hasNewStyles = this.#hasNewContent = this.#needsFit = false;
    // Not at once, as the view is still finding out which rows stay.
    queueMicrotask(() => this.#refreshRows());
  }

  /** A header sticks only to the nearest thing that scrolls, which in a wide table is not the page. */
  #holdHeader(): void {
    const { view, scroller } = this;
    const { viewport } = view;
    const isLoose = viewport !== scroller && view.classList.contains('wide');
    const header = (isLoose || this.#headerShift) && this.header;
    if (!header) return;
    // An animated update takes the header for a row that moved, and would falsify its box.
    for (const animation of header.getAnimations()) {
      if (animation.constructor === Animation) animation.finish();
    }
    const isPage = viewport === viewport.ownerDocument.scrollingElement;
    const edge = isPage ? 0 : viewport.getBoundingClientRect().top + viewport.clientTop;
    const wanted = edge + (parseFloat(getComputedStyle(viewport).scrollPaddingTop) || 0);
    const { top, bottom } = scroller.getBoundingClientRect();
    const box = header.getBoundingClientRect();
    const shift = this.#headerShift + clamp(wanted, top, bottom - box.height) - box.top;
    this.#headerShift = isLoose ? shift : 0;
    header.style.transform = isLoose ? `translateY(${shift}px)` : '';
  }
}
