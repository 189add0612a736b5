import { FLOW_MARK } from '../../cells/cell-contract.js';
import { DEFAULT_INITIAL_COUNT, HAS_NO_LAYOUT } from '../../cells/no-layout.js';
import { buildWith } from '../../model/builder.js';
import { message, show } from '../../model/errors.js';
import { editSection, firstPart, listOf, stateOf, type Section } from '../../model/section.js';
import type {
  CellClass,
  CellContext,
  CellType,
  IndexPath,
  Key,
  SectionLayout,
} from '../../model/types.js';
import type { Props } from './element-binder.js';
import { RowStore } from './row-store.js';
import { areSameItems, following, isSameValue } from './same-value.js';
import { describeFlow, type Markup } from './served-markup.js';
import type { Style } from './served-sizes.js';
import { slotCell, type ItemSize } from './slot-cell.js';

/** The data of the cells of a header and a footer, whose content is all in how they render. */
const HEADER = Object.freeze({ kind: 'header' });
const FOOTER = Object.freeze({ kind: 'footer' });

export interface SectionInputs<Render> {
  readonly items?: readonly unknown[] | null | undefined;
  readonly itemSize?: ItemSize | undefined;
  readonly layout?: SectionLayout | undefined;
  readonly id?: string | undefined;
  readonly itemKey?: Key | undefined;
  /** Takes the place of `item`. */
  readonly cell?: CellType | undefined;
  readonly item?: Render | undefined;
  readonly header?: Render | undefined;
  readonly footer?: Render | undefined;
}

/** The elements that a framework writes in a section's marker. Each number is an index in `served`. */
export interface ServedSection {
  readonly header: number | undefined;
  readonly footer: number | undefined;
  readonly flow: Markup;
  readonly items: { readonly index: number; readonly style: Style }[];
}

/** The rows of one `Section`, or of a view that has `items`, and that section of the model. */
export class SectionBinder<Render> {
  readonly store = new RowStore<Render>();
  readonly rowCell: CellClass = slotCell(this.store, () => this.#props.item!);
  /** It never changes, as the view takes these elements for its own. */
  readonly served: ServedSection | undefined;
  /** The element that says where the section is among the others. */
  marker: HTMLElement | undefined;
  readonly #headerCell = slotCell(this.store, () => this.#props.header!);
  readonly #footerCell = slotCell(this.store, () => this.#props.footer!);
  #props: SectionInputs<Render>;
  #origin = {};
  #hasNewItems = true;
  #hasNewParts = true;

  /** `view` has the view's props, and `index` is the section's place in the first render. */
  constructor(props: SectionInputs<Render>, view: Props, index: number) {
    this.#props = props;
    this.served = this.#serve(view, index);
  }

  get isStale(): boolean {
    return this.#hasNewItems || this.#hasNewParts;
  }

  setMarker(marker: HTMLElement): void {
    if (marker === this.marker) return;
    this.marker = marker;
    const elements = [...marker.children].flatMap((child) =>
      child.hasAttribute(FLOW_MARK) ? [...child.children] : [child],
    ) as HTMLElement[];
    if (this.served) this.store.setServedElements(elements);
  }

  /** Returns whether a function that sizes depend on is new. */
  update(props: SectionInputs<Render>): boolean {
    const old = this.#props;
    this.#props = props;
    this.rowCell.size = props.itemSize;
    if (props.id !== old.id) this.#origin = {};
    this.#hasNewItems ||=
      !areSameItems(props.items, old.items) ||
      props.id !== old.id ||
      props.cell !== old.cell ||
      !isSameValue(props.itemKey, old.itemKey, true);
    this.#hasNewParts ||=
      !isSameValue(props.layout, old.layout, true) ||
      !props.header !== !old.header ||
      !props.footer !== !old.footer;
    return props.itemSize !== old.itemSize || !isSameValue(props.layout, old.layout);
  }

  rerender(): void {
    const { item, header, footer } = this.#props;
    this.store.rerender(
      ({ data, render }) => (data === HEADER ? header : data === FOOTER ? footer : item) ?? render,
    );
  }

  owns(section: Section): boolean {
    return stateOf(section).origin === this.#origin;
  }

  /** `shown` is the section that the view has now, with any pages and edits of its own. */
  build(shown: Section | undefined): Section {
    if (shown && !this.isStale) return shown;
    const keepsItems = shown && !this.#hasNewItems;
    const fresh = this.#buildWith(keepsItems ? [] : (this.#props.items ?? []));
    this.#hasNewItems = this.#hasNewParts = false;
    if (!keepsItems) {
      return editSection(fresh, { origin: this.#origin, collapsed: shown?.collapsed });
    }
    return editSection(shown, { parts: [firstPart(fresh), ...stateOf(shown).parts.slice(1)] });
  }

  #buildWith(items: readonly unknown[]): Section {
    const { id, cell, item, itemKey, header, footer } = this.#props;
    if (!cell && !item && items.length) {
      throw new TypeError(
        message(`the section ${show(id)} has items, but no row or cell to show them.`),
      );
    }
    const layout = following(() => this.#props.layout);
    return buildWith({}, (b) =>
      b.section(id, layout, () => {
        if (header) b.header<unknown, CellType>(HEADER, this.#headerCell);
        if (cell ?? item) b.cells<unknown, CellType>(items, cell ?? this.rowCell, { key: itemKey });
        if (footer) b.footer<unknown, CellType>(FOOTER, this.#footerCell);
      }),
    ).sections[0];
  }

  #serve(view: Props, section: number): ServedSection | undefined {
    const { item, header, footer, cell, items, itemSize } = this.#props;
    const count = Number(view.initialCount ?? (HAS_NO_LAYOUT ? DEFAULT_INITIAL_COUNT : 0));
    if (!(count >= 1)) return undefined;
    let served = 0;
    const serve = (data: unknown, id: unknown, item: number, render: Render): number => {
      this.store.serve(data, servedContext(id, { section, item }), render);
      return served++;
    };
    const list = listOf(this.#buildWith(item && !cell && items ? items.slice(0, count) : []));
    const { flow, styleOf } = describeFlow(view, this.#props.layout, section, list.length);
    return {
      header: header ? serve(HEADER, undefined, -1, header) : undefined,
      flow,
      items: Array.from({ length: list.length }, (_, index) => {
        const data = list.dataAt(index);
        return {
          index: serve(data, list.idAt(index), index, item!),
          style: styleOf(data, index, itemSize),
        };
      }),
      footer: footer ? serve(FOOTER, undefined, -1, footer) : undefined,
    };
  }
}

/** What a row has until the view gives it a cell. */
function servedContext(id: unknown, indexPath: IndexPath): CellContext {
  const { signal } = new AbortController();
  return { id, indexPath, variant: undefined, signal, send: () => undefined };
}
