import '../../core/index.js';
import { addFeature } from '../../core/registry.js';
import { SourceController } from './source-controller.js';

export type { Subscribable } from './api.js';

addFeature({
  name: 'connect',
  start: (collection) => [new SourceController(collection)],
});
