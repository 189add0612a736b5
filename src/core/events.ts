import type { Diff } from '../model/diff.js';
import type { ActionDetail, ItemDetail } from '../model/types.js';
import type { ViewModel } from '../model/view-model.js';
import type { ErrorPhase } from '../viewport/types.js';

export interface ErrorDetail {
  error: unknown;
  phase: ErrorPhase;
}

export interface UpdateDetail {
  viewModel: ViewModel;
  /** The `diff` from the model of the last `ss-update`, worked out when it is first read. */
  readonly changes: Diff;
}

/** Each feature adds its own. */
export interface CollectionEventMap {
  'ss-action': CustomEvent<ActionDetail>;
  'ss-error': CustomEvent<ErrorDetail>;
  'ss-will-display': CustomEvent<ItemDetail>;
  'ss-did-end-displaying': CustomEvent<ItemDetail>;
  'ss-update': CustomEvent<UpdateDetail>;
  'ss-scroll': CustomEvent<{ offset: number }>;
  'ss-scroll-end': CustomEvent<{ offset: number }>;
}

declare global {
  // Some of the events bubble, so they are typed on every target.
  interface GlobalEventHandlersEventMap extends CollectionEventMap {}
}
