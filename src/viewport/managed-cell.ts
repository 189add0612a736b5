import {
  isRoomOnly,
  ON_RELEASE,
  REPORT_FAILURE,
  type CellCallback,
  type CellElement,
  type ReportingContext,
} from '../cells/cell-contract.js';
import { BACKGROUND, FOOTER, HEADER, type Frame } from '../layout/types.js';
import { ItemHandle } from '../model/item-handle.js';
import type { ActionDetail, CellClass, CellInfo, IndexPath, ItemDetail } from '../model/types.js';
import { PooledElement } from './cell-pool.js';
import type { Stage } from './stage.js';
import type { LiveCell, LiveSection } from './types.js';

/** Sizes come rounded to six digits one way and to layout units the other. */
const NOISE = 0.05;

const KINDS: Record<number, ActionDetail['kind']> = {
  [HEADER]: 'header',
  [FOOTER]: 'footer',
  [BACKGROUND]: 'background',
};

const cellsByElement = new WeakMap<EventTarget, ManagedCell>();

export function managedCellOf(element: EventTarget): ManagedCell | undefined {
  return cellsByElement.get(element);
}

export class ManagedCell implements LiveCell {
  readonly screen: Stage;
  readonly kind: ActionDetail['kind'];
  readonly type: CellClass | undefined;
  readonly pooled: PooledElement;
  readonly element: CellElement;
  readonly isPlaceholder: boolean;
  section: LiveSection;
  frame: Frame;
  /** The frame that the element's styles were last set for. */
  placedAt: Frame | undefined;
  turn = 0;
  info: CellInfo;
  sectionIndex = 0;
  item = 0;
  /** The model changed, so `info` must be read again. */
  isStale = false;
  needsConfigure = true;
  needsMeasure = false;
  isReleased = false;
  main = NaN;
  cross = NaN;
  #context: Context | undefined;
  #contextFields: object | undefined;

  constructor(screen: Stage, section: LiveSection, frame: Frame, info: CellInfo) {
    this.screen = screen;
    this.section = section;
    this.frame = frame;
    this.info = info;
    this.kind = KINDS[frame.item] ?? 'cell';
    this.type = info.cell ? screen.cellTypes.resolve(info.cell) : undefined;
    let pooled: PooledElement | undefined;
    try {
      if (this.type && !isRoomOnly(this.type)) {
        pooled = screen.pool.take(this.type, info, this.kind);
      }
    } catch (error) {
      screen.report(error, 'cell');
    }
    this.isPlaceholder = !pooled;
    this.pooled = pooled ?? new PooledElement(document.createElement('div'));
    this.element = this.pooled.element;
    cellsByElement.set(this.element, this);
  }

  get indexPath(): IndexPath {
    const { newestModel: model, shownModel } = this.screen;
    const path = { section: this.sectionIndex, item: Math.max(-1, this.item) };
    if (model === shownModel || this.isReleased || this.isStale) return path;
    return new ItemHandle(shownModel.sections, path).find(model.sections) ?? path;
  }

  get isVisible(): boolean {
    const { frame, section } = this;
    const { owner } = section.viewport;
    if (this.isPlaceholder || !this.screen.isShown) return false;
    const isStuck = frame.item === HEADER && section.box.stickySize > 0;
    const size = isStuck ? section.box.extent : frame.size;
    if (!section.viewport.shows(frame.start, size)) return false;
    return !owner || owner.viewport.shows(owner.rail!.start + frame.cross, frame.crossSize);
  }

  get detail(): ItemDetail {
    return { indexPath: this.indexPath, id: this.info.id, data: this.info.data };
  }

  /** Takes the item's newest info. Returns false if that needs another kind of element. */
  accept(info: CellInfo): boolean {
    const previous = this.info;
    const type = info.cell ? this.screen.cellTypes.resolve(info.cell) : undefined;
    const isBroken = !this.pooled.shelf && !this.pooled.isAuthored && info.data !== previous.data;
    if (type !== this.type || info.variant !== previous.variant || isBroken) return false;
    this.info = info;
    this.isStale = false;
    try {
      const isEqual = type?.equals
        ? type.equals(previous.data, info.data)
        : previous.data === info.data;
      this.needsConfigure ||= !isEqual;
    } catch (error) {
      this.needsConfigure = true;
      this.screen.report(error, 'cell');
    }
    return true;
  }

  extendContext(fields: object, isChange: boolean): void {
    this.#contextFields = fields;
    this.needsConfigure ||= isChange;
  }

  configure(): void {
    const { element, pooled, type } = this;
    const { data } = this.info;
    const isNewItem = !this.#context;
    const context = (this.#context ??= new Context(this));
    this.needsConfigure = false;
    if (this.isPlaceholder) return;
    Object.assign(context, this.#contextFields);
    if (isNewItem && pooled.wasUsed) this.call('prepareForReuse');
    if (pooled.isBlanked) element.style.visibility = '';
    pooled.isBlanked = false;
    pooled.wasUsed = this.needsMeasure = true;
    context.showsOwnItem = !isNewItem && context.hasWorked;
    context.hasWorked = true;
    try {
      let result: unknown;
      if (element.configure) result = element.configure(data, context);
      else if (type!.configure) result = type!.configure(element, data, context);
      else element.data = data;
      if (result instanceof Promise) result.catch((error) => context[REPORT_FAILURE](error));
    } catch (error) {
      context[REPORT_FAILURE](error);
    }
    this.screen.pool.attach(pooled);
    if (element.updateComplete instanceof Promise) {
      this.screen.scheduler.awaitCell(element.updateComplete, (error) => {
        // Lit would throw this error again, at the window, on the element's next update.
        pooled.shelf = undefined;
        context[REPORT_FAILURE](error);
      });
    }
  }

  call(name: CellCallback, data: unknown = this.info.data): boolean | void {
    try {
      return this.element[name]?.(data);
    } catch (error) {
      this.screen.report(error, 'cell');
    }
  }

  send(action: string, payload?: unknown): void {
    const detail = { ...this.detail, action, payload, kind: this.kind };
    try {
      this.info.onAction?.(detail);
    } catch (error) {
      this.screen.report(error, 'action');
    }
    this.screen.emit('ss-action', detail, { bubbles: true, composed: true });
  }

  /** Returns whether an observed size differs from the measured one. */
  noteSize({ inlineSize, blockSize }: ResizeObserverSize): boolean {
    const { horizontal } = this.section.viewport.port.axis;
    const [main, cross] = horizontal ? [inlineSize, blockSize] : [blockSize, inlineSize];
    const stretched = (height: number): number => Math.max(height, this.frame.stretch ?? 0);
    const [ownMain, ownCross] = horizontal
      ? [this.main, stretched(this.cross)]
      : [stretched(this.main), this.cross];
    const isResized = Math.abs(main - ownMain) > NOISE || Math.abs(cross - ownCross) > NOISE;
    this.needsMeasure ||= isResized;
    return isResized;
  }

  /** Ends the cell's work while the view is off the page. It is configured again on return. */
  suspend(): void {
    this.#context?.abort();
    this.#context &&= new Context(this);
    this.needsConfigure = true;
    this.element[ON_RELEASE]?.();
  }

  release(): void {
    this.isReleased = true;
    this.#context?.abort();
    this.element[ON_RELEASE]?.();
    // An authored child may have gone on to another cell already.
    if (managedCellOf(this.element) === this) cellsByElement.delete(this.element);
  }
}

class Context implements ReportingContext {
  /** What the element holds from before is this same item, so it may stay if an update fails. */
  showsOwnItem = false;
  hasWorked = false;
  readonly #cell: ManagedCell;
  #controller: AbortController | undefined;
  #isAborted = false;

  constructor(cell: ManagedCell) {
    this.#cell = cell;
  }

  get id(): unknown {
    return this.#cell.info.id;
  }

  get indexPath(): IndexPath {
    return this.#cell.indexPath;
  }

  get variant(): string | undefined {
    return this.#cell.info.variant;
  }

  /** Made on first use, since most cells never ask. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#isAborted) this.#controller.abort();
    return this.#controller.signal;
  }

  // A property, so that it can be taken off the context and passed around.
  readonly send = (action: string, payload?: unknown): void => this.#cell.send(action, payload);

  abort(): void {
    this.#isAborted = true;
    this.#controller?.abort();
  }

  [REPORT_FAILURE](error: unknown): void {
    const { pooled, screen } = this.#cell;
    if (this.#isAborted && (error as Error | undefined)?.name === 'AbortError') return;
    if (!this.#isAborted && !this.showsOwnItem) {
      this.hasWorked = false;
      pooled.isBlanked = true;
      pooled.element.style.visibility = 'hidden';
    }
    screen.report(error, 'cell');
  }
}
