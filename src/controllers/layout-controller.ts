import { HORIZONTAL, VERTICAL } from '../layout/axis.js';
import { checkLayout } from '../model/layout-options.js';
import type { Section } from '../model/section.js';
import type { SectionLayout, Size } from '../model/types.js';
import { Controller } from './controller.js';

/** One layout for all sections, one per section index, or a function that picks one. */
export type ViewLayout =
  | SectionLayout
  | readonly (SectionLayout | undefined)[]
  | ((section: Section, index: number, viewportSize: Size) => SectionLayout | undefined);

interface LayoutOptions {
  direction: 'vertical' | 'horizontal';
  columns: number | undefined;
  minItemWidth: number | undefined;
  gap: number | undefined;
  masonry: boolean;
  overscan: number;
  paging: boolean;
}

const ARRANGING = ['columns', 'minItemWidth', 'direction', 'paging', 'itemWidth'] as const;

/** Combines the layout attributes, the view's `layout` and each section's own for the engine. */
export class LayoutController extends Controller<LayoutOptions> {
  layout: ViewLayout | undefined;
  #checked: ViewLayout | undefined;
  #fromAttributes: SectionLayout = {};
  #summary = '';

  setLayout(layout: ViewLayout | null | undefined): void {
    if (Array.isArray(layout)) {
      this.#checked = layout.map((entry: unknown, i) => checkLayout(entry ?? {}, `layout[${i}]`));
    } else {
      this.#checked = typeof layout === 'function' ? layout : checkLayout(layout ?? {}, 'layout');
    }
    this.layout = layout ?? undefined;
    this.engine.relayout();
  }

  hostUpdate(): void {
    const { direction, columns, minItemWidth, gap, masonry, overscan, paging } = this.host;
    const attributes = { columns, minItemWidth, masonry, lineSpacing: gap, itemSpacing: gap };
    const summary = JSON.stringify([attributes, direction, paging]);
    this.#fromAttributes = checkLayout(attributes, 'layout');
    this.engine.settings = {
      axis: direction === 'horizontal' ? HORIZONTAL : VERTICAL,
      overscan,
      paging,
      optionsFor: (section, index, viewport) => this.#optionsFor(section, index, viewport),
    };
    if (summary !== this.#summary) this.engine.relayout();
    this.#summary = summary;
    this.engine.invalidate();
  }

  #optionsFor(section: Section, index: number, viewport: Size): SectionLayout {
    let layout = this.#checked;
    if (Array.isArray(layout)) layout = layout[index] as SectionLayout | undefined;
    try {
      if (typeof layout === 'function') {
        layout = checkLayout(layout(section, index, viewport) ?? {}, 'the result of layout');
      }
    } catch (error) {
      layout = undefined;
      this.engine.report(error, 'layout');
    }
    return override(override(this.#fromAttributes, layout as SectionLayout), section.layout);
  }
}

/** Key by key, except that a layout which arranges its own items drops the arrangement under it. */
function override(base: SectionLayout, layout: SectionLayout = {}): SectionLayout {
  const kept = { ...base };
  if (ARRANGING.some((key) => key in layout)) for (const key of ARRANGING) delete kept[key];
  return { ...kept, ...layout };
}
