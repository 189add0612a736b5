import type {} from '../../features/chat/index.js';
import type {} from '../../features/impressions/index.js';
import type {} from '../../features/outline/index.js';
import type {} from '../../features/pagination/index.js';
import type {} from '../../features/paging/index.js';
import type {} from '../../features/prefetch/index.js';
import type {} from '../../features/reorder/api.js';
import type {} from '../../features/selection/index.js';
import type { CollectionEventMap } from '../../core/events.js';
import type { ItemDetail } from '../../model/types.js';
import type { PascalCase } from './types.js';

/** `onContextMenu` and `onToggle` stay the element's native events, as in every release. */
type Prefix<Name> = Name extends 'context-menu' | 'toggle' ? 'onItem' : 'on';

/** `ss-page-did-appear` becomes `onPageDidAppear`. */
type PropName<Event> = Event extends `ss-${infer Name}`
  ? `${Prefix<Name>}${PascalCase<Name>}`
  : never;

/** From the name of a prop to that of its event. It does not compile with an event missing. */
export type EventTable<Events> = { [Name in keyof Events as PropName<Name>]: Name };

export type EventProps<Events> = {
  [Name in keyof Events as PropName<Name>]?: ((event: Events[Name]) => void) | undefined;
};

type WithData<Detail, T> = Detail extends { data: unknown }
  ? Detail & { data: T }
  : Detail extends { items: ItemDetail[] }
    ? Omit<Detail, 'items'> & { items: ItemDetail<T>[] }
    : Detail;

/** The events of a view whose items are of type `T`. */
export type ViewEvents<T> = {
  [Name in keyof CollectionEventMap]: CustomEvent<WithData<CollectionEventMap[Name]['detail'], T>>;
};

export const VIEW_EVENTS: EventTable<CollectionEventMap> = {
  onAction: 'ss-action',
  onActivate: 'ss-activate',
  onAtEndChange: 'ss-at-end-change',
  onCancelPrefetch: 'ss-cancel-prefetch',
  onDeselect: 'ss-deselect',
  onDidEndDisplaying: 'ss-did-end-displaying',
  onDidReorder: 'ss-did-reorder',
  onDidReorderSection: 'ss-did-reorder-section',
  onError: 'ss-error',
  onImpression: 'ss-impression',
  onItemContextMenu: 'ss-context-menu',
  onItemToggle: 'ss-toggle',
  onNextRequest: 'ss-next-request',
  onPageDidAppear: 'ss-page-did-appear',
  onPageDidDisappear: 'ss-page-did-disappear',
  onPageWillAppear: 'ss-page-will-appear',
  onPageWillDisappear: 'ss-page-will-disappear',
  onPrefetch: 'ss-prefetch',
  onPreviousRequest: 'ss-previous-request',
  onRailScroll: 'ss-rail-scroll',
  onScroll: 'ss-scroll',
  onScrollEnd: 'ss-scroll-end',
  onSelect: 'ss-select',
  onSelectionChange: 'ss-selection-change',
  onUpdate: 'ss-update',
  onWillDisplay: 'ss-will-display',
  onWillReorder: 'ss-will-reorder',
  onWillReorderSection: 'ss-will-reorder-section',
};
