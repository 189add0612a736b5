import { shownCount } from '../model/flat-index.js';
import { ItemList, type Span } from '../model/item-list.js';
import { listOf, type Section } from '../model/section.js';
import { isShallowEqual } from '../model/sequences.js';
import type { CellInfo, SectionLayout } from '../model/types.js';
import { toAxisInsets, type AxisInsets } from './axis.js';
import { LineLayout } from './line-layout.js';
import {
  DEFAULT_ESTIMATE,
  FOOTER,
  HEADER,
  RAIL,
  type Frame,
  type ItemsLayout,
  type LayoutEnvironment,
  type Measurement,
} from './types.js';

interface Supplement {
  size: number;
  isMeasured: boolean;
}

/** The items that a section shows. */
export function shownItems(section: Section): ItemList {
  return section.collapsed ? ItemList.empty : listOf(section);
}

/**
 * One section along the scroll axis: header, inset, items, inset, footer.
 * A box lasts as long as its section does, through every update.
 */
export class SectionBox {
  /** The section's place in the model, or -1 once it is gone. */
  index = -1;
  /** How far the items on screen moved in the list, for the next `update`. */
  shift = 0;
  section!: Section;
  items = ItemList.empty;
  options!: SectionLayout;
  inset!: AxisInsets;
  body!: ItemsLayout;
  #env!: LayoutEnvironment;
  #updatedAtIndex = -1;
  #header: Supplement | undefined;
  #footer: Supplement | undefined;

  get extent(): number {
    return this.#footerStart + (this.#footer?.size ?? 0);
  }

  get crossExtent(): number {
    return this.inset.crossBefore + this.body.crossExtent + this.inset.crossAfter;
  }

  get lines(): LineLayout | undefined {
    return this.body.arrangement === 'lines' ? (this.body as LineLayout) : undefined;
  }

  /** The room that a sticky header covers at the start of the viewport. */
  get stickySize(): number {
    return this.options.stickyHeader ? this.#headerSize : 0;
  }

  get #headerSize(): number {
    return this.#header?.size ?? 0;
  }

  get #bodyStart(): number {
    return this.#headerSize + this.inset.before;
  }

  get #footerStart(): number {
    return this.items.length
      ? this.#bodyStart + this.body.extent + this.inset.after
      : this.#headerSize;
  }

  update(section: Section, env: LayoutEnvironment): void {
    const sameEnv = env === this.#env;
    if (sameEnv && section === this.section && this.index === this.#updatedAtIndex) return;
    const options = env.optionsFor(section, this.index);
    const items = shownItems(section);
    const Body = env.bodyFor(options, env) ?? LineLayout;
    const needsBody = !(this.body instanceof Body);
    if (needsBody) this.body = new Body();
    if (needsBody || !sameEnv || items !== this.items || options !== this.options) {
      this.body.update(items, options, env, this.shift, section);
    }
    this.section = section;
    this.items = items;
    this.options = options;
    this.inset = toAxisInsets(env.axis, options.inset);
    if (env.inRail) this.inset.crossBefore = this.inset.crossAfter = 0;
    this.shift = 0;
    this.#env = env;
    this.#updatedAtIndex = this.index;
    this.#header = this.#sizeSupplement(section.header, this.#header);
    this.#footer = this.#sizeSupplement(this.infoAt(FOOTER), this.#footer);
  }

  /** Takes a version of the section with some items replaced. If that moves any, it returns false. */
  takeEdit(section: Section, span: Span): boolean {
    const options = this.#env.optionsFor(section, this.index);
    if (!isShallowEqual(options, this.options)) return false;
    if (!this.lines?.takeEdit(listOf(section), span)) return false;
    this.section = section;
    this.items = listOf(section);
    return true;
  }

  /** A header, a footer or an item. */
  infoAt(item: number): CellInfo | undefined {
    return infoAt(this.section, item);
  }

  /** Gives the extent of a section that has not been laid out, if it is anything like this one. */
  createGuesser(): (section: Section) => number {
    const { items, inset } = this;
    const { extent, arrangement } = this.body;
    const perItem = items.length ? extent / items.length : DEFAULT_ESTIMATE;
    const header = this.#header?.size ?? DEFAULT_ESTIMATE;
    const footer = this.#footer?.size ?? DEFAULT_ESTIMATE;
    return (section) => {
      const count = shownCount(section);
      const body =
        count && inset.before + (arrangement === 'band' ? extent : perItem * count) + inset.after;
      return (section.header ? header : 0) + body + (infoAt(section, FOOTER) ? footer : 0);
    };
  }

  /** `origin` is where the section starts. */
  frameOf(item: number, origin: number): Frame {
    if (item >= 0 || item === RAIL) return this.body.frameOf(item, origin + this.#bodyStart);
    const supplement = item === HEADER ? this.#header : this.#footer;
    const { axis, viewport, fitsCross } = this.#env;
    return {
      item,
      start: origin + (item === HEADER ? 0 : this.#footerStart),
      size: supplement?.size ?? 0,
      cross: 0,
      crossSize: fitsCross ? this.crossExtent : viewport[axis.cross],
      measuresMain: !!supplement?.isMeasured,
      measuresCross: false,
    };
  }

  collect(from: number, to: number, origin: number): Frame[] {
    const base = origin + this.#bodyStart;
    const frames = this.items.length ? this.body.collect(from, to, base) : [];
    // The header stays for as long as any of its section does: it sticks, and it names the list.
    if (this.#header) frames.unshift(this.frameOf(HEADER, origin));
    if (this.#footer && origin + this.#footerStart < to) frames.push(this.frameOf(FOOTER, origin));
    return frames;
  }

  setMeasured(measurements: readonly Measurement[]): void {
    for (const { item, main } of measurements) {
      const supplement = item === HEADER ? this.#header : item === FOOTER && this.#footer;
      if (supplement && supplement.isMeasured) supplement.size = main;
    }
    this.body.setMeasured(measurements.filter(({ item }) => item >= 0));
  }

  #sizeSupplement(info: CellInfo | undefined, previous?: Supplement): Supplement | undefined {
    const env = this.#env;
    if (!info || env.inRail) return undefined;
    const declared = env.declaredSize(info.cell, info.data, env.viewport)?.[env.axis.main];
    const size = declared ?? previous?.size ?? DEFAULT_ESTIMATE;
    return { size, isMeasured: declared === undefined };
  }
}

export function infoAt(section: Section, item: number): CellInfo | undefined {
  if (item === HEADER) return section.header;
  if (section.collapsed) return undefined;
  return item === FOOTER ? section.footer : listOf(section).at(item);
}
