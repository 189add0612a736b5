// Reads a view as styles.css laid it out, before its script arrived.
import { FLOW_MARK, SECTION_MARK } from '../../cells/cell-contract.js';
import { EMPTY } from '../../layout/types.js';
import type { IndexPath } from '../../model/types.js';
import { hasFocusWithin } from '../../viewport/dom.js';

/** styles.css goes on applying while the view has this. */
const WAITING = 'data-ss-waiting';

/** Where the reader had scrolled one scrolling area. */
export interface Place {
  readonly path: IndexPath;
  /** Where that item's leading edge was in the window. */
  readonly edge: number;
  /** The item to rest on, if the area turns out to rest only on pages. */
  readonly page: IndexPath;
  readonly isAtStart: boolean;
}

export interface ServedView {
  readonly height: string;
  readonly bottom: number;
  /** Undefined if all of its items were above the window. */
  readonly down: Place | undefined;
  /** By section. */
  readonly across: (Place | undefined)[];
  readonly focus: { element: HTMLElement; path: IndexPath } | undefined;
}

interface Row {
  readonly element: Element;
  readonly path: IndexPath;
}

export function isLaidOutByStyles(host: HTMLElement): boolean {
  return whileWaiting(host, () => !!getComputedStyle(host).getPropertyValue('--_ss-served'));
}

export function readServedView(host: HTMLElement, authored: readonly Element[]): ServedView {
  const sections = [...host.querySelectorAll(`:scope > [${SECTION_MARK}]`)];
  const flows = sections.map((section) => section.querySelector(`:scope > [${FLOW_MARK}]`));
  const rows = (flows.length ? flows.map((flow) => [...(flow?.children ?? [])]) : [authored]).map(
    (elements, section) => elements.map((element, item) => ({ element, path: { section, item } })),
  );
  const supplements = sections.flatMap((element, section) => ({
    element,
    path: { section, item: -1 },
  }));
  return whileWaiting(host, () => ({
    height: getComputedStyle(host).height,
    bottom: host.getBoundingClientRect().bottom,
    down: placeDown(flows.find((flow) => flow?.scrollTop) ?? host, rows.flat()),
    across: rows.map((inSection, index) => placeAcross(flows[index] ?? host, inSection)),
    focus: focusIn([...rows.flat(), ...supplements]),
  }));
}

/** The element is defined by now, and to read a size without its old styles would lose its scroll. */
function whileWaiting<T>(host: HTMLElement, read: () => T): T {
  host.setAttribute(WAITING, '');
  try {
    return read();
  } finally {
    host.removeAttribute(WAITING);
  }
}

function placeDown(scroller: Element, rows: Row[]): Place | undefined {
  const { top, bottom } = scroller.getBoundingClientRect();
  const start = scroller.scrollTop ? top : Math.max(top, 0);
  const place = placeIn(rows, [start, bottom], (box) => [box.top, box.bottom]);
  return place && { ...place, isAtStart: !scroller.scrollTop && place.path === rows[0].path };
}

function placeAcross(scroller: Element, rows: Row[]): Place | undefined {
  const spanOf = ({ left, right }: DOMRect): [number, number] =>
    getComputedStyle(scroller).direction === 'rtl' ? [-right, -left] : [left, right];
  const place = placeIn(rows, spanOf(scroller.getBoundingClientRect()), spanOf);
  return place && { ...place, isAtStart: !scroller.scrollLeft };
}

function placeIn(
  rows: Row[],
  [start, end]: [number, number],
  spanOf: (box: DOMRect) => [number, number],
): Omit<Place, 'isAtStart'> | undefined {
  const spans = rows.map(({ element }) => spanOf(element.getBoundingClientRect()));
  const first = spans.findIndex(([, to]) => to > start + EMPTY);
  if (first < 0) return undefined;
  const isCentred = getComputedStyle(rows[first].element).scrollSnapAlign === 'center';
  const misses = spans.map(([from, to]) =>
    Math.abs(isCentred ? from + to - start - end : from - start),
  );
  const nearest = misses.indexOf(misses.reduce((a, b) => Math.min(a, b)));
  return { path: rows[first].path, edge: spans[first][0], page: rows[nearest].path };
}

function focusIn(rows: Row[]): ServedView['focus'] {
  const row = rows.find(({ element }) => hasFocusWithin(element));
  if (!row) return undefined;
  let element = (row.element.getRootNode() as Document).activeElement!;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return { element: element as HTMLElement, path: row.path };
}
