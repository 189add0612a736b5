import '../../core/index.js';
import { FLAG } from '../../core/options.js';
import { addFeature } from '../../core/registry.js';
import { AnimationController, animationStyles } from './animation-controller.js';

export type {} from './api.js';

addFeature({
  name: 'animation',
  options: { animated: FLAG },
  styles: [animationStyles],
  start: (collection) => [new AnimationController(collection)],
});
