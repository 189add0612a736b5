import '../../core/index.js';
import { TEXT } from '../../core/options.js';
import { addFeature } from '../../core/registry.js';
import { HistoryController } from './history-controller.js';
import { RestoreController } from './restore-controller.js';

export type { ScrollState } from './api.js';

addFeature({
  name: 'restore',
  options: { restoreKey: TEXT },
  start(collection) {
    const restore = new RestoreController(collection);
    return [restore, new HistoryController(collection, restore)];
  },
});
