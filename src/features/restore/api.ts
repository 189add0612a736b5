import type { SectionRef } from '../../model/types.js';

/** An item, and how many pixels of the content after its start were scrolled out of view. */
export interface ScrollPlace {
  section: SectionRef;
  /** Left out where JSON cannot hold it. */
  id?: string | number;
  /** -1 stands for the section itself. */
  index: number;
  offset: number;
}

/** Plain JSON, for storing. */
export interface ScrollState {
  version: 1;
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
}

declare module '../../core/api.js' {
  interface CollectionController extends RestoreApi {}
}
