import '../selection/index.js';
import { HOOK } from '../../core/options.js';
import { addFeature } from '../../core/registry.js';
import { heldStyles } from '../../core/shared-styles.js';
import { ActionsController } from './actions-controller.js';
import { KeyController } from './key-controller.js';
import { PointerController } from './pointer-controller.js';
import { swipeStyles } from './styles.js';
import { SwipeController } from './swipe-controller.js';

export type { SwipeAction, SwipeActions } from './api.js';

addFeature({
  name: 'swipe',
  options: { swipeActions: HOOK },
  labels: { actions: 'Actions', hasActions: (labels) => `Actions: ${labels.join(', ')}` },
  styles: [heldStyles, swipeStyles],
  start(collection) {
    const actions = new ActionsController(collection);
    const swipe = new SwipeController(collection, actions);
    return [
      actions,
      swipe,
      new PointerController(collection, swipe),
      new KeyController(collection, swipe),
    ];
  },
});
