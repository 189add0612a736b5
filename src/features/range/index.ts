import '../../core/index.js';
import '../pagination/index.js';
import { addFeature } from '../../core/registry.js';
import { RangeController } from './range-controller.js';
import { range, rangeOf } from './range-list.js';

export { rangeSource } from './paged-source.js';
export type { RangeOptions, RangeRequest, RangeSource } from './api.js';

addFeature({
  name: 'range',
  builder: { range },
  startsWhen: ({ readyModel }, cause) => cause === 'model' && readyModel.sections.some(rangeOf),
  start: (collection) => [new RangeController(collection)],
});
