import type { SectionRef } from '../../model/types.js';
import type { FeedPlace } from '../pagination/index.js';

/** An item, and how many pixels of the content after its start were scrolled out of view. */
export interface ScrollPlace extends Partial<FeedPlace> {
  section: SectionRef;
  /** Left out where JSON cannot hold it. */
  id?: string | number;
  /** -1 stands for the section itself. */
  index: number;
  offset: number;
}

/** Plain JSON, for storing. */
export interface ScrollState {
  /** The view writes 2, and reads both. */
  version: 1 | 2;
  /** Left out at the start of the content. */
  place?: ScrollPlace;
  /** The view was following its end. */
  atEnd?: true;
  /** The rails that were near the screen, where they had been scrolled. */
  rails?: ScrollPlace[];
}

export interface RestoreApi {
  /** The reader's place, as JSON. It can be set before the data arrives. */
  get scrollState(): ScrollState;
  set scrollState(state: ScrollState | string | null | undefined);
  /**
   * Keeps the reader's place for each history entry, under this name.
   * @attr restore-key
   */
  restoreKey: string | undefined;
}

declare module '../../core/api.js' {
  interface CollectionController extends RestoreApi {}
}
