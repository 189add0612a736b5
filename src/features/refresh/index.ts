import '../../core/index.js';
import { addFeature } from '../../core/registry.js';
import { announcerStyles, heldStyles } from '../../core/shared-styles.js';
import { Gap } from './gap.js';
import { PullController } from './pull-controller.js';
import { RefreshController } from './refresh-controller.js';
import { refreshStyles } from './styles.js';

export type { RefreshHandler, RefreshRequest } from './api.js';

addFeature({
  name: 'refresh',
  labels: {
    refresh: 'Refresh',
    refreshing: 'Refreshing',
    refreshed: 'Refreshed',
    refreshFailed: 'Could not refresh.',
  },
  styles: [refreshStyles, announcerStyles, heldStyles],
  start(collection) {
    const gap = new Gap(collection);
    const refresh = new RefreshController(collection, gap);
    return [refresh, gap, new PullController(collection, refresh, gap)];
  },
});
