import type { ItemList } from './item-list.js';
import { shareClass } from './shared-key.js';
import type { CellInfo, Key, SectionInput, SectionLayout } from './types.js';

/** What one page says about a section, other than its items. */
export interface Part extends Pick<SectionInput, 'header' | 'footer' | 'background' | 'layout'> {
  readonly page: number;
  /** The section's place among those of all pages: see `orderOf`. */
  readonly order: number;
}

/** A sorted `grouped`, shared by its sections and by those of the pages that continue it. */
export interface Grouping {
  /** `asc`, `desc` or `function`. Only groupings of one kind can be sorted together. */
  readonly kind: string;
  /** Tells several of one kind apart. */
  readonly by: Key;
  readonly compare: (a: unknown, b: unknown) => number;
}

export interface SectionState {
  readonly id?: string;
  readonly list: ItemList;
  /** Never empty. The last header, footer and layout win. */
  readonly parts: readonly Part[];
  readonly collapsed?: boolean;
  /** How many items of its feed come before the list. A grid leaves their columns free. */
  readonly lead?: number;
  /** Says what keeps the list up to date, to the feature that does. */
  readonly keeper?: object;
  readonly group?: { readonly key: unknown; readonly grouping: Grouping };
  /** Shared by a section and all its edited versions, which also share their id. */
  readonly origin: object;
}

export class Section {
  // Own and enumerable, so that spread, JSON and structuredClone see the plain shape.
  static readonly #itemsProperty: PropertyDescriptor = {
    enumerable: true,
    get(this: Section): readonly CellInfo[] {
      return (this.#items ??= Object.freeze(this.#state.list.toArray()));
    },
  };

  static {
    shareClass(this, 'Section');
  }

  readonly id: string | undefined;
  readonly count: number;
  /** Makes an object per item when first read. `count` does not. */
  declare readonly items: readonly CellInfo[];
  readonly header: CellInfo | undefined;
  readonly footer: CellInfo | undefined;
  /** There only if the section has one. */
  declare readonly background?: CellInfo;
  readonly layout: SectionLayout | undefined;
  readonly collapsed: boolean;
  readonly #state: SectionState;
  #items: readonly CellInfo[] | undefined;

  constructor(state: SectionState) {
    this.#state = state;
    this.id = state.id;
    this.count = state.list.length;
    this.collapsed = state.collapsed ?? false;
    for (const { header, footer, background, layout } of state.parts) {
      this.header = header ?? this.header;
      this.footer = footer ?? this.footer;
      if (background) this.background = background;
      this.layout = layout ?? this.layout;
    }
    Object.freeze(Object.defineProperty(this, 'items', Section.#itemsProperty));
  }

  /** @internal */
  get state(): SectionState {
    return this.#state;
  }
}

export function stateOf(section: Section): SectionState {
  return section.state;
}

export function listOf(section: Section): ItemList {
  return stateOf(section).list;
}

export function firstPart(section: Section): Part {
  return stateOf(section).parts[0];
}

export function editSection(section: Section, change: Partial<SectionState>): Section {
  return new Section({ ...stateOf(section), ...change });
}

/** One number that sorts by page, then by index within the page. */
export function orderOf(page: number, index: number): number {
  return page + index / 2 ** 24;
}

/** The section that plain items go on in: the last that has a cell for them. */
export function feedSectionOf(sections: readonly Section[]): Section | undefined {
  return sections.filter((section) => listOf(section).hasRecipe).at(-1);
}
