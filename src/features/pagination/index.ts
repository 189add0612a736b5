import '../../core/index.js';
import { count, length } from '../../core/options.js';
import { addFeature } from '../../core/registry.js';
import { announcerStyles } from '../../core/shared-styles.js';
import { itemCount } from '../../model/view-model.js';
import { EarlierStatus } from './earlier-status.js';
import { Feed } from './feed.js';
import { FeedController } from './feed-controller.js';
import { PaginationController } from './pagination-controller.js';
import { PaginationMembers } from './pagination-members.js';
import { StatusController } from './status-controller.js';
import { statusStyles } from './styles.js';

export type { ExtendOptions } from '../../model/index.js';
export type {
  NextPage,
  NextRequest,
  NextRequestHandler,
  PreviousPage,
  PreviousRequest,
  PreviousRequestHandler,
} from './api.js';
/** @internal */
export type { PaginationMembers } from './pagination-members.js';
/** @internal */
export type { Page } from './api.js';
/** @internal */
export type { Ask } from './page-book.js';
export type { FeedPlace } from './pagination-members.js';

addFeature({
  name: 'pagination',
  options: { nextRequestDistance: length(2), maxPages: count(undefined, 1) },
  labels: {
    loading: 'Loading',
    error: 'Could not load more.',
    retry: 'Retry',
    loaded: (count) => `${count} more loaded`,
  },
  styles: [statusStyles, announcerStyles],
  // A page can style the `empty` part without filling its slot.
  startsWhen: ({ readyModel }, cause) =>
    cause === 'model'
      ? !itemCount(readyModel) || readyModel.page > 1
      : /^listener for ss-(next|previous)-request$/.test(cause),
  start(collection) {
    const feed = new Feed(collection);
    const keys = new FeedController(collection, feed);
    const requests = new PaginationController(collection, feed);
    keys.onRestart = () => requests.reset();
    return [
      new PaginationMembers(collection, feed, keys, requests),
      keys,
      requests,
      new StatusController(collection, requests),
      new EarlierStatus(collection, feed, requests),
    ];
  },
});
