import '../../core/index.js';
import { length, secondsIn, type Option } from '../../core/options.js';
import { addFeature } from '../../core/registry.js';
import { itemCount } from '../../model/view-model.js';
import { ImpressionController } from './impression-controller.js';

export type {} from './api.js';

const RATIO: Option<number> = {
  initial: 0.5,
  expected: 'a number from 0 to 1',
  parse(value) {
    const ratio = length(0).parse(value);
    return ratio! <= 1 ? ratio : undefined;
  },
};

const TIME: Option<number> = {
  initial: 1,
  expected: 'a time, such as 1, "1s" or "500ms"',
  parse: (value) => (secondsIn(value) >= 0 ? secondsIn(value) : undefined),
};

addFeature({
  name: 'impressions',
  options: { impressionRatio: RATIO, impressionTime: TIME },
  // The event bubbles, so a view cannot know whether anyone listens.
  startsWhen: ({ readyModel }, cause) => cause === 'model' && itemCount(readyModel) > 0,
  start: (collection) => [new ImpressionController(collection)],
});
