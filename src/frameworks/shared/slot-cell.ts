import {
  ON_RELEASE,
  SERVED_ELEMENT,
  STARTS_AFRESH,
  type CellElement,
} from '../../cells/cell-contract.js';
import { RENDER_NOW } from '../../cells/render-now.js';
import type { CellClass, CellContext, Size } from '../../model/types.js';
import type { RowStore } from './row-store.js';

export type ItemSize<T = unknown> = (item: T, parent: Size) => Partial<Size> | undefined | void;

/** The cell under every framework: an empty element, which the framework renders a row into. */
export function slotCell<Render>(store: RowStore<Render>, renderOf: () => Render): CellClass {
  const renderRows = (): void => store.publish('now');
  return class SlotCell {
    static readonly [STARTS_AFRESH] = true;

    constructor() {
      return document.createElement('div');
    }

    static [SERVED_ELEMENT](data: unknown): HTMLElement | undefined {
      return store.servedElementOf(data);
    }

    static configure(element: CellElement, data: unknown, context: CellContext): void {
      if (!element[ON_RELEASE]) {
        Object.assign(element, {
          [ON_RELEASE]: () => store.end(element),
          [RENDER_NOW]: renderRows,
        });
        element.setAttribute('data-ss-row', '');
      }
      store.show(element, data, context, renderOf());
    }
  } as unknown as CellClass;
}
