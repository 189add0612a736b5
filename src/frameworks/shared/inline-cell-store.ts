import { RENDER_NOW } from '../../cells/render-now.js';
import { isEditable } from '../../core/event-origin.js';
import type { CellClass, CellContext } from '../../model/types.js';
import { create } from '../../viewport/dom.js';
import { RowStore, type Occasion } from './row-store.js';

/**
 * The inline cells of a table. Each is a `<slot>` in the table's shadow root, and a box among the
 * table's children that the framework renders into, so that the page's styles reach the content.
 */
export class InlineCellStore<Render> extends RowStore<Render> {
  readonly #table: () => HTMLElement;
  /** The boxes that are on the page. */
  readonly #boxes = new Set<HTMLElement>();
  #lastSlotNumber = 0;

  constructor(table: () => HTMLElement) {
    super();
    this.#table = table;
  }

  /** Whether the focus is in a field of one of the cells. */
  get isEditing(): boolean {
    const { activeElement } = this.#table().getRootNode() as Document;
    if (!activeElement || !isEditable(activeElement)) return false;
    return [...this.#boxes].some((box) => box.contains(activeElement));
  }

  /** A cell for one column. */
  createCell(render: () => Render): CellClass {
    const createSlot = (): HTMLElement => this.#createSlot(render);
    return class InlineCell {
      constructor() {
        return createSlot();
      }
    } as unknown as CellClass;
  }

  override publish(occasion: Occasion): void {
    if (!this.hasNews) return;
    super.publish(occasion);
    const used = new Set(this.rows.placed.map(({ element }) => element));
    for (const box of this.#boxes) {
      if (used.has(box)) continue;
      this.#boxes.delete(box);
      box.remove();
    }
  }

  #createSlot(render: () => Render): HTMLElement {
    const name = `ss-cell-${++this.#lastSlotNumber}`;
    const box = create('div', { slot: name });
    box.style.display = 'contents';
    let current: AbortSignal | undefined;
    const configure = (value: unknown, context: CellContext): void => {
      // A signal lasts for as long as one row is in the cell.
      if (context.signal !== current) context.signal.addEventListener('abort', () => this.end(box));
      current = context.signal;
      if (!box.parentNode) this.#table().append(box);
      this.#boxes.add(box);
      this.show(box, value, context, render());
    };
    const renderNow = (): void => this.publish('now');
    return Object.assign(create('slot', { name }), { configure, [RENDER_NOW]: renderNow });
  }
}
