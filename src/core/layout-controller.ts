import { HORIZONTAL, VERTICAL } from '../layout/axis.js';
import { checkLayout, overrideLayout } from '../model/layout-options.js';
import type { Section } from '../model/section.js';
import type { SectionLayout, Size } from '../model/types.js';
import type { ViewLayout } from './api.js';
import { Controller } from './controller.js';
import type { Internals } from './internals.js';

/** Combines the layout attributes, the view's `layout` and each section's own for the collection. */
export class LayoutController extends Controller<Internals> {
  readonly phase = 'position';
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
    this.collection.relayout();
  }

  optionsChanged(): void {
    const { collection } = this;
    const { direction, columns, minItemWidth, gap, overscan, initialCount } = this.host;
    const { equalHeights, separators } = this.host;
    const layout = {
      columns,
      minItemWidth,
      lineSpacing: gap,
      itemSpacing: gap,
      ...(equalHeights && { equalHeights }),
      ...(separators && { separators }),
    };
    const defaults = { layout, paging: false };
    collection.observers.notify('willLayOut', defaults);
    const summary = JSON.stringify([defaults, direction]);
    this.#fromAttributes = checkLayout(defaults.layout, 'layout');
    collection.configure({
      axis: direction === 'horizontal' ? HORIZONTAL : VERTICAL,
      overscan,
      initialCount,
      paging: defaults.paging,
      optionsFor: (section, index, viewport) => this.#optionsFor(section, index, viewport),
    });
    if (summary !== this.#summary) collection.relayout();
    this.#summary = summary;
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
      this.collection.report(error, 'layout');
    }
    const options = overrideLayout(
      overrideLayout(this.#fromAttributes, layout as SectionLayout),
      section.layout,
    );
    for (const [key, value] of Object.entries(options)) {
      // A section that runs the way the view does needs no feature for it.
      const isPlain =
        key === 'direction' && (value === 'vertical' || value === this.host.direction);
      if (value && !isPlain) this.collection.features.use(`layout.${key}`);
    }
    return options;
  }
}
