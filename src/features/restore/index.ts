import '../../core/index.js';
import { addFeature } from '../../core/registry.js';
import { RestoreController } from './restore-controller.js';

export type { ScrollState } from './api.js';

addFeature({
  name: 'restore',
  start: (collection) => [new RestoreController(collection)],
});
