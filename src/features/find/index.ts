import '../../core/index.js';
import { count } from '../../core/options.js';
import { addFeature } from '../../core/registry.js';
import { itemCount } from '../../model/view-model.js';
import { FindController } from './find-controller.js';
import { PrintController } from './print-controller.js';
import { findStyles, printStyles } from './styles.js';

export type {} from './api.js';

addFeature({
  name: 'find',
  options: { findLimit: count(50_000), printLimit: count(2000, 1) },
  labels: {
    leftOut: (count) =>
      `${count.toLocaleString()} more ${count === 1 ? 'item is' : 'items are'} not printed.`,
  },
  styles: [findStyles, printStyles],
  // To import it is to ask for it: nothing on a view says that its page may be printed.
  startsWhen: ({ readyModel }, cause) => cause === 'model' && itemCount(readyModel) > 0,
  start: (collection) => [new FindController(collection), new PrintController(collection)],
});
