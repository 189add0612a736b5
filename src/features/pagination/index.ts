import '../../core/index.js';
import { length } from '../../core/options.js';
import { addFeature } from '../../core/registry.js';
import { announcerStyles } from '../../core/shared-styles.js';
import { itemCount } from '../../model/view-model.js';
import { PaginationController } from './pagination-controller.js';
import { PaginationMembers } from './pagination-members.js';
import { StatusController } from './status-controller.js';
import { statusStyles } from './styles.js';

export type { ExtendOptions } from '../../model/index.js';
export type { NextPage, NextRequest, NextRequestHandler } from './api.js';
/** @internal */
export type { PaginationMembers } from './pagination-members.js';

addFeature({
  name: 'pagination',
  options: { nextRequestDistance: length(2) },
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
      : cause === 'listener for ss-next-request',
  start(collection) {
    const requests = new PaginationController(collection);
    return [
      new PaginationMembers(collection, requests),
      requests,
      new StatusController(collection, requests),
    ];
  },
});
