import type { CellInfo, IndexPath, ItemDetail } from '../../model/types.js';

type DropAnswer = readonly CellInfo[] | boolean | void;

/** Turns what is dropped on the view from elsewhere into items. */
export interface DropIn {
  /** The `DataTransfer` types to accept, such as `text/plain` or `Files`. */
  types: readonly string[];
  /** Returns the items to insert at `to`, `true` if it stored them itself, or nothing to refuse. */
  read(transfer: DataTransfer, to: IndexPath): DropAnswer | Promise<DropAnswer>;
}

/** Where moved items or a moved section land, as it is announced. */
export interface ReorderPlace {
  /** Counts from 1. */
  position: number;
  /** How many items the section has after the move, or how many sections there are. */
  count: number;
  /** The text of the section's header, or else its id. Empty if the view has one section, or a section moves. */
  section: string;
}

export interface ReorderHooks {
  /** Whether the user may move an item. Without it, all can be moved. */
  canDrag?(item: ItemDetail): boolean;
  /** Makes the element that follows the pointer. Return nothing for a picture of the cell. */
  dragPreview?(items: ItemDetail[]): Element | null | void;
  /**
   * Lets the mouse drag items out of the view, as the data that this puts in `transfer`.
   * A function that it returns is called if they are dropped elsewhere.
   */
  dragOut?(
    transfer: DataTransfer,
    items: ItemDetail[],
  ): ((effect: 'copy' | 'link' | 'move') => void) | void;
  /** Accepts data that is dragged in from elsewhere. */
  dropIn?: DropIn;
}

export interface ReorderLabels {
  /** Announced once, when the keyboard first brings the focus to an item that can be moved. */
  reorderHint: string;
  /** Announced when the keyboard picks items up. */
  reorderStarted(count: number): string;
  /** Announced for each step of the keyboard. */
  reorderMoved(place: ReorderPlace): string;
  reorderDropped(count: number, place: ReorderPlace): string;
  reorderCancelled: string;
  /** Announced once, when the keyboard first brings the focus to a header that can be moved. */
  reorderSectionHint: string;
  /** `name` is the text of the section's header, or else its id. */
  reorderSectionStarted(name: string): string;
  reorderSectionDropped(name: string, place: ReorderPlace): string;
}

declare module '../../core/api.js' {
  interface CollectionController extends ReorderHooks {}

  interface Labels extends Partial<ReorderLabels> {}
}
