import { HORIZONTAL } from '../../layout/axis.js';
import type { Band, CollectionLayout } from '../../layout/collection-layout.js';
import { DEFAULT_ESTIMATE, RAIL, type Frame, type LayoutEnvironment } from '../../layout/types.js';
import type { ItemList } from '../../model/item-list.js';
import type { Section } from '../../model/section.js';
import type { SectionLayout } from '../../model/types.js';

/** To the vertical layout a rail is one band. Inside, it is a whole layout turned sideways. */
export class RailBand implements Band {
  readonly arrangement = 'band';
  readonly crossExtent = 0;
  readonly layout: CollectionLayout;
  /** For a carousel that is as tall as its page, and not as its tallest. */
  #pageHeight: number | undefined;
  #lastExtent = 0;

  constructor(layout: CollectionLayout) {
    this.layout = layout;
  }

  get extent(): number {
    // Measured cells have no height until they are on screen, also just after an update.
    return (this.#lastExtent =
      this.#pageHeight ?? (this.layout.box(0).crossExtent || this.#lastExtent));
  }

  update(
    _items: ItemList,
    options: SectionLayout,
    env: LayoutEnvironment,
    _shift: number,
    section: Section,
  ): void {
    const { paging } = options;
    this.#lastExtent ||= options.estimatedSize ?? 3 * DEFAULT_ESTIMATE;
    this.layout.update([section], {
      ...env,
      axis: HORIZONTAL,
      fitsCross: true,
      inRail: true,
      paging: typeof paging === 'object' ? paging.paging !== false : !!paging,
      optionsFor: () => options,
    });
  }

  /** Returns whether that is news. */
  setPageHeight(height: number | undefined): boolean {
    const hasChanged = height !== this.#pageHeight;
    this.#pageHeight = height;
    return hasChanged;
  }

  frameOf(_item: number, origin: number): Frame {
    return {
      item: RAIL,
      start: origin,
      size: this.extent,
      cross: 0,
      crossSize: this.layout.env.viewport.width,
      measuresMain: false,
      measuresCross: false,
    };
  }

  collect(from: number, to: number, origin: number): Frame[] {
    return to > origin && from < origin + this.extent ? [this.frameOf(RAIL, origin)] : [];
  }

  setMeasured(): void {
    // The rail's own viewport measures its cells.
  }
}
