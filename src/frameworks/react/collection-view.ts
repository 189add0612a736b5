import type { HTMLAttributes, ReactNode, RefAttributes } from 'react';
import type { ViewProperties } from '../types.js';
import { SSCollectionView } from '../../index.js';
import type { CellContext, CollectionEventMap, ItemDetail, Key } from '../../index.js';
import type { EventProps, EventTable } from './event-props.js';
import { changedProperties, wrapElement, type Props } from './wrap-element.js';

type WithData<Detail, T> = Detail extends { data: unknown }
  ? Detail & { data: T }
  : Detail extends { items: ItemDetail[] }
    ? Omit<Detail, 'items'> & { items: ItemDetail<T>[] }
    : Detail;

type Events<T> = {
  [Name in keyof CollectionEventMap]: CustomEvent<WithData<CollectionEventMap[Name]['detail'], T>>;
};

type CellFor<T> = new () => HTMLElement & { configure?: (data: T, context: CellContext) => void };

interface ItemProps<T> {
  items?: readonly T[] | null | undefined;
  cell?: CellFor<T> | string | undefined;
  itemKey?: Key<T> | undefined;
}

type OwnProps<T> = Omit<ViewProperties, keyof ItemProps<T>> & ItemProps<T> & EventProps<Events<T>>;

/** `T` is the type of `items`, which the cell and the details of events share. */
export type CollectionViewProps<T = unknown> = OwnProps<T> &
  Omit<HTMLAttributes<SSCollectionView>, keyof OwnProps<T> | 'dangerouslySetInnerHTML'> &
  RefAttributes<SSCollectionView>;

const events: EventTable<CollectionEventMap> = {
  onAction: 'ss-action',
  onCancelPrefetch: 'ss-cancel-prefetch',
  onDeselect: 'ss-deselect',
  onDidEndDisplaying: 'ss-did-end-displaying',
  onDidReorder: 'ss-did-reorder',
  onError: 'ss-error',
  onNextRequest: 'ss-next-request',
  onPageDidAppear: 'ss-page-did-appear',
  onPageDidDisappear: 'ss-page-did-disappear',
  onPageWillAppear: 'ss-page-will-appear',
  onPageWillDisappear: 'ss-page-will-disappear',
  onPrefetch: 'ss-prefetch',
  onScroll: 'ss-scroll',
  onScrollEnd: 'ss-scroll-end',
  onSelect: 'ss-select',
  onSelectionChange: 'ss-selection-change',
  onUpdate: 'ss-update',
  onWillDisplay: 'ss-will-display',
  onWillReorder: 'ss-will-reorder',
};

function due(next: Props, previous: Props): string[] {
  const changed = changedProperties(next, previous);
  if (changed.includes('items')) {
    // The last page of the old items may have turned `hasNext` off.
    const related = ['itemKey', 'hasNext'].filter((name) => next[name] !== undefined);
    return [...new Set(['items', ...related, ...changed])];
  }
  // An inline function is new in every render, and a new key would bind the items afresh.
  const isInlineKey = [next, previous].every(({ itemKey }) => typeof itemKey === 'function');
  return changed.filter((name) => name !== 'itemKey' || !isInlineKey);
}

/** `<ss-collection-view>` for React. Its `ref` is the element. */
export const CollectionView = wrapElement({
  displayName: 'CollectionView',
  tagName: 'ss-collection-view',
  elementClass: SSCollectionView,
  events,
  due,
}) as <T = unknown>(props: CollectionViewProps<T>) => ReactNode;
