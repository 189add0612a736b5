import { checkLimit, checkPage, optional } from './checks.js';
import { sectionsOfPages } from './page-order.js';
import { stateOf, type Section } from './section.js';
import { shareClass } from './shared-key.js';
import type { PageOptions } from './types.js';

/** What a view shows. Immutable: every edit makes a new one that shares what did not change. */
export class ViewModel {
  static {
    shareClass(this, 'ViewModel');
  }

  readonly sections: readonly Section[];
  readonly page: number;
  readonly hasNext: boolean;
  // Sections know their pages, but a page that came with no sections is held too.
  readonly #loadedPages: readonly number[];
  readonly #hasPrevious: boolean | undefined;

  constructor(
    sections: readonly Section[],
    { page = 1, hasNext, hasPrevious }: PageOptions = {},
    loadedPages?: readonly number[],
  ) {
    this.sections = sections;
    // The pages that a view loads before page 1 count on below 0.
    this.page = loadedPages ? page : checkPage(page ?? 1);
    this.hasNext = optional(hasNext, 'boolean', 'hasNext') ?? false;
    this.#loadedPages = loadedPages ?? [];
    this.#hasPrevious = optional(hasPrevious, 'boolean', 'hasPrevious');
    checkLimit(itemCount(this));
    Object.freeze(sections);
    Object.freeze(this);
  }

  /** @internal */
  get loadedPages(): readonly number[] {
    return this.#loadedPages;
  }

  /**
   * What it was built with. A view takes that over, and keeps it itself.
   * @internal
   */
  get hasPrevious(): boolean | undefined {
    return this.#hasPrevious;
  }

  /** How many pages the model holds. */
  get pageCount(): number {
    return heldPages(this).length;
  }

  /** The sections of one page, with that page's items, header, footer and layout alone. */
  sectionsForPage(page: number): readonly Section[] {
    return sectionsOfPages(this.sections, (other) => other === page);
  }

  /** The first page that holds the section with this id. */
  findPage(sectionId: string): number | undefined {
    return pagesOf(this.sections.filter((section) => section.id === sectionId))[0];
  }
}

export const emptyViewModel = new ViewModel([]);

export function itemCount(model: ViewModel): number {
  return model.sections.reduce((count, section) => count + section.count, 0);
}

/** In ascending order. */
export function heldPages(model: ViewModel): number[] {
  return pagesOf(model.sections, model.loadedPages);
}

function pagesOf(sections: readonly Section[], others: readonly number[] = []): number[] {
  const pages = new Set(others);
  for (const section of sections) {
    for (const part of stateOf(section).parts) pages.add(part.page);
  }
  return [...pages].sort((a, b) => a - b);
}

/** A model like `model`, with whatever is given in place of what it had. */
export function editModel(
  model: ViewModel,
  sections: readonly Section[],
  { page, hasNext }: PageOptions = {},
  loadedPages = model.loadedPages,
): ViewModel {
  const paging = { page: page ?? model.page, hasNext: hasNext ?? model.hasNext };
  return new ViewModel(sections, paging, loadedPages);
}

export function withPaging(model: ViewModel, paging: PageOptions): ViewModel {
  return editModel(model, model.sections, paging);
}
