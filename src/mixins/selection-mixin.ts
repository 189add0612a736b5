import type { SelectionMode } from '../controllers/access/selection-controller.js';
import { choice, defineOptions, FLAG } from '../controllers/options.js';
import type { ItemDetail, ItemRef } from '../model/types.js';
import { controllersOf, modelOf, type Constructor, type ElementClass } from './core-mixin.js';
import { pathOf } from './scroll-mixin.js';

export interface SelectionApi {
  /**
   * How many items can stay selected.
   * @attr selection
   */
  selection: SelectionMode;
  /**
   * Lets the user move items. It needs `import 'ss-collection-view/reorder'`.
   * @attr reorderable
   */
  reorderable: boolean;
  /** The selected items, in order. */
  readonly selectedItems: ItemDetail[];
  /** Selects an item. It fires `ss-selection-change` but not `ss-select`, which is the user's. */
  selectItem(at: ItemRef): void;
  /** Deselects an item. */
  deselectItem(at: ItemRef): void;
  /** Selects every item that the model has now. */
  selectAll(): void;
  /** Deselects every item. */
  clearSelection(): void;
}

export function SelectionMixin<T extends ElementClass>(Base: T): T & Constructor<SelectionApi> {
  class Selecting extends Base implements SelectionApi {
    static {
      defineOptions(this, { selection: choice('none', 'single', 'multiple'), reorderable: FLAG });
    }

    declare selection: SelectionMode;
    declare reorderable: boolean;

    get selectedItems(): ItemDetail[] {
      return controllersOf(this).selection.items;
    }

    selectItem(at: ItemRef): void {
      controllersOf(this).selection.set(pathOf(modelOf(this), at), true);
    }

    deselectItem(at: ItemRef): void {
      controllersOf(this).selection.set(pathOf(modelOf(this), at), false);
    }

    selectAll(): void {
      controllersOf(this).selection.selectAll();
    }

    clearSelection(): void {
      controllersOf(this).selection.clear();
    }

    /** Focuses the cell that Tab would, unless the element was made focusable itself. */
    override focus(options?: FocusOptions): void {
      const { engine, tabOrder } = controllersOf(this);
      if (this.hasAttribute('tabindex')) return super.focus(options);
      (engine.pinned?.element ?? tabOrder.firstStop?.element ?? engine.dom.scroller).focus(options);
    }
  }
  return Selecting;
}
