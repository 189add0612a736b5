import type { Builder } from '../../model/builder-types.js';

export type Subscription = (() => void) | { unsubscribe(): void };

/** An RxJS observable, a Svelte store, a Dexie live query, or anything shaped like them. */
export interface Subscribable<T> {
  subscribe(next: (value: T) => void): Subscription;
}

export interface ConnectApi {
  /** Builds the model from each value of a live source. Returns a function that stops it. */
  connect<T>(source: Subscribable<T>, build: (b: Builder, value: T) => void): () => void;
}

declare module '../../core/api.js' {
  interface CollectionController extends ConnectApi {}
}
