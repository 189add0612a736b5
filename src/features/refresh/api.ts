import type { ViewModel } from '../../model/view-model.js';

export interface RefreshRequest {
  viewModel: ViewModel;
  /** Aborted when the view leaves the page. */
  signal: AbortSignal;
}

/**
 * Binds the new data itself, or gives it as `{items}` or `{build}`. With `hasNext` or `next`, that
 * is the first page of a feed. Any other result is ignored, so a promise of anything will do.
 */
export type RefreshHandler = (request: RefreshRequest) => unknown;

/**
 * @slot refresh - Shown before the items during a pull and a refresh, in place of the spinner.
 * @csspart refresh - The box around the `refresh` slot.
 * @csspart refresh-button - Starts a refresh, and shows only while it has the focus.
 * @cssproperty --ss-refresh-progress - Set by the view for the `refresh` slot: from 0 to 1, where letting go refreshes.
 */
export interface RefreshApi {
  /** Whether a refresh is running. */
  readonly refreshing: boolean;
  /** Turns pull to refresh on. A refresh lasts until `handler`'s promise settles. Returns a function that removes it. */
  onRefresh(handler: RefreshHandler): () => void;
  /** Starts a refresh, unless one is running. Resolves when it ends, also if it failed. */
  refresh(): Promise<void>;
}

declare module '../../core/api.js' {
  interface CollectionController extends RefreshApi {}

  interface Labels {
    /** The name of the refresh button. */
    refresh: string;
    /** Announced when a refresh starts. */
    refreshing: string;
    /** Announced when a refresh has succeeded. */
    refreshed: string;
    /** Announced when a refresh has failed. */
    refreshFailed: string;
  }
}
