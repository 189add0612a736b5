import type { ItemDetail } from '../../model/types.js';

export interface SwipeAction {
  /** The `action` of the `ss-action` that it fires. */
  action: string;
  label: string;
  /** Shows it in the colour of a warning. */
  destructive?: boolean;
}

/** On each side, the first is at the edge, and a full swipe runs it. */
export interface SwipeActions {
  start?: readonly SwipeAction[] | undefined;
  end?: readonly SwipeAction[] | undefined;
}

/**
 * @csspart swipe-action - The button of a swipe action. It also has the part `swipe-` and its `action`.
 * @csspart destructive - The button of a destructive swipe action.
 */
export interface SwipeApi {
  /** The actions that a sideways swipe shows behind an item. Choosing one fires `ss-action`. */
  swipeActions?(item: ItemDetail): SwipeActions | null | undefined;
}

declare module '../../core/api.js' {
  interface CollectionController extends SwipeApi {}

  interface Labels {
    /** Names the swipe actions of a row. */
    actions: string;
    /** Tells assistive technology what a row has behind it. */
    hasActions(labels: string[]): string;
  }
}
