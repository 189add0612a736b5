import '../../core/index.js';
import { count } from '../../core/options.js';
import { addFeature } from '../../core/registry.js';
import { PrefetchController } from './prefetch-controller.js';

export type {} from './api.js';

addFeature({
  name: 'prefetch',
  options: { workingRange: count(0) },
  start: (collection) => [new PrefetchController(collection)],
});
