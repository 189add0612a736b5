import type { NextRequest } from './controllers/pagination-controller.js';
import type { PageDetail } from './controllers/paging/page-lifecycle.js';
import type { ActionDetail, IndexPath, ItemDetail } from './model/types.js';
import type { ViewModel } from './model/view-model.js';
import type { ErrorPhase } from './viewport/engine-types.js';

export interface ErrorDetail {
  error: unknown;
  phase: ErrorPhase;
}

export interface ReorderDetail {
  items: ItemDetail[];
  /** The position that the first of the items has after the move. */
  to: IndexPath;
}

export interface CollectionEventMap {
  'ss-page-will-appear': CustomEvent<PageDetail>;
  'ss-page-did-appear': CustomEvent<PageDetail>;
  'ss-page-will-disappear': CustomEvent<PageDetail>;
  'ss-page-did-disappear': CustomEvent<PageDetail>;
  'ss-action': CustomEvent<ActionDetail>;
  'ss-error': CustomEvent<ErrorDetail>;
  'ss-select': CustomEvent<ItemDetail>;
  'ss-deselect': CustomEvent<ItemDetail>;
  'ss-will-display': CustomEvent<ItemDetail>;
  'ss-did-end-displaying': CustomEvent<ItemDetail>;
  'ss-selection-change': CustomEvent<{ items: ItemDetail[] }>;
  'ss-prefetch': CustomEvent<{ items: ItemDetail[] }>;
  'ss-cancel-prefetch': CustomEvent<{ items: ItemDetail[] }>;
  'ss-next-request': CustomEvent<NextRequest>;
  'ss-update': CustomEvent<{ viewModel: ViewModel }>;
  'ss-scroll': CustomEvent<{ offset: number }>;
  'ss-scroll-end': CustomEvent<{ offset: number }>;
  'ss-will-reorder': CustomEvent<ReorderDetail>;
  'ss-did-reorder': CustomEvent<ReorderDetail>;
}

declare global {
  // Some of the events bubble, so they are typed on every target.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends CollectionEventMap {}
}
