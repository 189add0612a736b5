import { bandOf, type Band, type Slice } from '../layout/collection-layout.js';
import { infoAt, shownItems, type SectionBox } from '../layout/section-box.js';
import {
  DEFAULT_ESTIMATE,
  EMPTY,
  FOOTER,
  HEADER,
  RAIL,
  type Frame,
  type Measurement,
} from '../layout/types.js';
import { ItemList, type Span } from '../model/item-list.js';
import type { Section } from '../model/section.js';
import type { CellInfo } from '../model/types.js';
import { LOST } from './anchor.js';
import { ManagedCell } from './managed-cell.js';
import { relocate } from './relocate.js';
import { SectionBackground } from './section-background.js';
import { SectionDom } from './section-dom.js';
import type { Stage } from './stage.js';
import type { LiveSection, Rail, Viewport } from './types.js';

/** More empty cells than this keep some room, or a screen would never fill however many were made. */
const MOST_EMPTY_CELLS = 100;

/** Marks the cells that a plan keeps, more cheaply than a set would. */
let lastTurn = 0;

export class ManagedSection implements LiveSection {
  readonly viewport: Viewport;
  readonly box: SectionBox;
  readonly lap: number;
  readonly dom: SectionDom;
  readonly background: SectionBackground;
  readonly cells = new Map<number, ManagedCell>();
  frames: Frame[] = [];
  ordered: ManagedCell[] = [];
  rail: Rail | undefined;
  shownIndex = 0;
  readonly #stage: Stage;
  #count = 0;
  #filledOrigin = NaN;

  constructor(stage: Stage, viewport: Viewport, { box, lap }: Slice) {
    this.#stage = stage;
    this.viewport = viewport;
    this.box = box;
    this.lap = lap;
    this.dom = new SectionDom();
    this.background = new SectionBackground(stage, this);
  }

  get outerBox(): SectionBox {
    return (this.viewport.owner ?? this).box;
  }

  /** Finds the live cells again, by id, in the new version of the section. */
  relocate(section: Section | undefined): void {
    const items = section ? shownItems(section) : ItemList.empty;
    const cells = [...this.cells.values()];
    const itemCells = cells.filter((cell) => cell.item >= 0).sort((a, b) => a.item - b.item);
    const sought = itemCells.map(({ info, item }) => ({ id: info.id, item }));
    const found = relocate(sought, items, items.length - this.#count);
    const middle = found.length >> 1;
    if (found[middle] >= 0) this.box.shift = found[middle] - sought[middle].item;
    itemCells.forEach((cell, i) => {
      const { pinned, held } = this.#stage;
      const mustBeFound = found[i] < 0 && (cell === pinned || held.includes(cell));
      const index = mustBeFound ? items.indexOf(cell.info.id, cell.item) : found[i];
      cell.frame.item = index < 0 || (mustBeFound && found.includes(index)) ? LOST : index;
    });
    for (const frame of this.frames) {
      const isSupplement = frame.item === HEADER || frame.item === FOOTER;
      if (isSupplement && !(section && infoAt(section, frame.item))) frame.item = LOST;
      if (frame.item === RAIL && !items.length) frame.item = LOST;
    }
    this.cells.clear();
    for (const cell of cells) {
      cell.isStale = true;
      if (cell.frame.item === LOST) this.#stage.retire(cell);
      else this.cells.set(cell.frame.item, cell);
    }
    this.#count = items.length;
  }

  /** Shows the edited items in the cells that they have. False if one needs another element. */
  showEdit({ from, to }: Span): boolean {
    for (let item = from; item < to; item++) {
      const cell = this.cells.get(item);
      if (!cell) continue;
      if (!cell.accept(this.infoAt(item))) return false;
      this.#stage.observers.notify('cellPlaced', cell);
      if (cell.needsConfigure) cell.configure();
    }
    return true;
  }

  /** Takes the frames that are wanted now, and retires the cells that have none. */
  plan(frames: Frame[]): void {
    this.frames = frames;
    this.shownIndex = this.box.index;
    this.#count = this.box.items.length;
    const turn = ++lastTurn;
    let hasRail = false;
    for (const frame of frames) {
      const cell = this.cells.get(frame.item);
      hasRail ||= frame.item === RAIL;
      if (!cell || (cell.isStale && !cell.accept(this.infoAt(frame.item)))) continue;
      cell.frame = frame;
      cell.turn = turn;
    }
    this.cells.forEach((cell, item) => {
      if (cell.turn === turn) return;
      this.cells.delete(item);
      this.#stage.retire(cell);
    });
    this.background.plan();
    this.#setRail(hasRail ? bandOf(this.box) : undefined);
  }

  /** Positions the section within the window of content that the layer covers. */
  place(windowStart: number, windowEnd: number): void {
    const { layout, port } = this.viewport;
    const sectionStart = layout.startOf(this.box.index, this.lap);
    const start = Math.max(sectionStart, windowStart);
    const end = Math.min(sectionStart + this.box.extent, windowEnd);
    this.dom.origin = start;
    this.dom.setEqualHeights(!!this.box.options.equalHeights);
    this.background.size = Math.max(0, end - start);
    this.dom.placement.place(port, start - windowStart, 0, Math.max(0, end - start), NaN);
    this.dom.setSizes(
      port,
      this.box.stickySize,
      layout.env.paging || port.axis.horizontal ? port.size : NaN,
    );
    this.rail?.place(
      this.frames.find(({ item }) => item === RAIL)!,
      start,
    );
  }

  /** Gives every frame a configured, positioned element. Returns whether any is to be measured. */
  fill(): boolean {
    const stage = this.#stage;
    const keepsPlaces = this.dom.origin === this.#filledOrigin && !stage.isUpdating;
    const ordered: ManagedCell[] = [];
    let needsMeasuring = false;
    for (const frame of this.frames) {
      if (frame.item === RAIL) continue;
      let cell = this.cells.get(frame.item);
      if (!cell || !keepsPlaces || cell.placedAt !== frame || cell.needsConfigure) {
        cell = this.#show(frame, cell);
      }
      needsMeasuring ||= cell.needsMeasure && cell.pooled.isObserved;
      ordered.push(cell);
    }
    this.background.fill();
    this.ordered = ordered;
    this.#filledOrigin = this.dom.origin;
    this.#showSlots(this.viewport.activity.isRushing && !stage.isUpdating);
    return needsMeasuring;
  }

  #showSlots(isRushing: boolean): void {
    const items = [...this.ordered];
    const header = items[0]?.kind === 'header' ? items.shift() : undefined;
    const footer = items.at(-1)?.kind === 'footer' ? items.pop() : undefined;
    const elements =
      this.#stage.observers.ask('wrapSlots', this, items) ?? items.map(({ pooled }) => pooled.slot);
    this.dom.show(header?.pooled.slot, elements, footer?.pooled.slot, isRushing);
  }

  #show(frame: Frame, existing: ManagedCell | undefined): ManagedCell {
    const stage = this.#stage;
    const { layout, port } = this.viewport;
    const { item, measuresMain, measuresCross } = frame;
    const cell = existing ?? new ManagedCell(stage, this, frame, this.infoAt(item));
    if (!existing) this.cells.set(item, cell);
    cell.sectionIndex = this.outerBox.index;
    cell.item = item;
    // What it lost of its height while it was stretched went unnoticed.
    cell.needsMeasure ||= !!cell.placedAt?.stretch && !frame.stretch;
    cell.placedAt = frame;
    if (!existing || stage.isUpdating) stage.observers.notify('cellPlaced', cell);
    if (cell.needsConfigure) cell.configure();
    if (cell.isPlaceholder) return cell;
    cell.pooled.placement.place(
      port,
      item === HEADER && this.box.stickySize ? 0 : frame.start - this.dom.origin,
      frame.cross,
      measuresMain ? NaN : frame.size,
      measuresCross ? NaN : frame.crossSize,
      measuresMain && item >= 0 && layout.env.paging,
    );
    cell.pooled.placement.stretch(frame.stretch ?? NaN);
    stage.sizes.watch(cell.pooled, measuresMain || measuresCross);
    return cell;
  }

  /** Reads the cells that changed, and returns whether any has a new size. */
  measure(): boolean {
    const { axis } = this.viewport.port;
    const stretched = this.box.options.equalHeights
      ? this.ordered.filter((cell) => cell.needsMeasure && cell.frame.stretch)
      : [];
    let hasChanged = false;
    for (const { pooled } of stretched) pooled.placement.stretch(NaN);
    for (const cell of this.ordered) {
      if (!cell.needsMeasure || !cell.pooled.isObserved) continue;
      const { frame, pooled } = cell;
      cell.needsMeasure = false;
      const main = frame.measuresMain ? pooled.measure(axis.main) : NaN;
      const cross = frame.measuresCross ? pooled.measure(axis.cross) : NaN;
      hasChanged ||= !Object.is(main, cell.main) || !Object.is(cross, cell.cross);
      cell.main = main;
      cell.cross = cross;
    }
    for (const { pooled, frame } of stretched) pooled.placement.stretch(frame.stretch!);
    if (hasChanged) this.submitSizes();
    return hasChanged;
  }

  submitSizes(): void {
    const measurements: Measurement[] = [];
    let empties = 0;
    for (const { frame, main, cross } of this.ordered) {
      if (frame.item === LOST || !(main >= 0 || cross >= 0)) continue;
      const keepsRoom = main < EMPTY && ++empties > MOST_EMPTY_CELLS;
      measurements.push({ item: frame.item, main: keepsRoom ? DEFAULT_ESTIMATE : main, cross });
    }
    if (measurements.length) this.viewport.layout.setMeasured(this.box, measurements);
  }

  close(): void {
    for (const cell of this.cells.values()) this.#stage.retire(cell);
    this.cells.clear();
    this.background.close();
    this.#setRail(undefined);
  }

  /** An item whose `key` or `choose` throws is reported, and gets no cell. */
  infoAt(item: number): CellInfo {
    try {
      return this.box.infoAt(item)!;
    } catch (error) {
      this.#stage.report(error, 'model');
      return { cell: '', data: this.box.items.dataAt(item) };
    }
  }

  #setRail(band: Band | undefined): void {
    if (band === this.rail?.band) return;
    this.rail?.close();
    this.rail = band && this.#stage.observers.ask('openRail', this, band);
  }
}
