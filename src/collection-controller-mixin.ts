import { controllersOf, CoreMixin } from './mixins/core-mixin.js';
import type { Constructor, CoreApi, ElementClass } from './mixins/core-mixin.js';
import { DataMixin, type DataApi } from './mixins/data-mixin.js';
import { DeferHydrationMixin } from './mixins/defer-hydration-mixin.js';
import { EditMixin, type EditApi } from './mixins/edit-mixin.js';
import { PaginationMixin, type PaginationApi } from './mixins/pagination-mixin.js';
import { PagingMixin, type PagingApi } from './mixins/paging-mixin.js';
import { ScrollMixin, type ScrollApi } from './mixins/scroll-mixin.js';
import { SelectionMixin, type SelectionApi } from './mixins/selection-mixin.js';

/** Everything that `CollectionControllerMixin` adds to an element. */
export interface CollectionController
  extends CoreApi, DataApi, EditApi, ScrollApi, PaginationApi, PagingApi, SelectionApi {}

/** Makes any `ReactiveElement` or `LitElement` a collection view. */
export function CollectionControllerMixin<T extends ElementClass>(
  Base: T,
): T & Constructor<CollectionController> {
  const Composed: ElementClass = SelectionMixin(
    PagingMixin(
      PaginationMixin(ScrollMixin(EditMixin(DataMixin(DeferHydrationMixin(CoreMixin(Base)))))),
    ),
  );
  class Collection extends Composed {
    constructor(...args: unknown[]) {
      super(...args);
      // A property that was set before the element was defined hides its accessor.
      for (const [name, value] of Object.entries(this)) {
        if (!(name in Collection.prototype)) continue;
        try {
          Reflect.deleteProperty(this, name);
          Reflect.set(this, name, value);
        } catch (error) {
          controllersOf(this).engine.report(error, 'model');
        }
      }
    }
  }
  return Collection as unknown as T & Constructor<CollectionController>;
}
