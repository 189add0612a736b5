import '../../core/index.js';
import { FLAG } from '../../core/options.js';
import { addFeature } from '../../core/registry.js';
import { IndexBarController } from './index-bar-controller.js';
import { indexBarStyles } from './styles.js';

export type {} from './api.js';

addFeature({
  name: 'index-bar',
  options: { indexBar: FLAG },
  labels: { indexBar: 'Section index' },
  styles: [indexBarStyles],
  start: (collection) => [new IndexBarController(collection)],
});
