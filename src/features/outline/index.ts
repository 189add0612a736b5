import '../../core/index.js';
import '../selection/index.js';
import { addFeature } from '../../core/registry.js';
import { announcerStyles } from '../../core/shared-styles.js';
import { Forest } from './forest.js';
import { InputController } from './input-controller.js';
import { NodeController } from './node-controller.js';
import { outline, outlineOf } from './outline.js';
import { PlaceKeeper } from './place-keeper.js';
import { nodeStatusStyles, StatusController } from './status-controller.js';
import { ToggleController } from './toggle-controller.js';

export type { OutlineOptions, ToggleDetail } from './api.js';

addFeature({
  name: 'outline',
  builder: { outline },
  labels: {
    childrenError: 'Could not load.',
    childrenRetry: 'Retry',
    childrenRetryHint: 'Press Enter to retry.',
  },
  styles: [nodeStatusStyles, announcerStyles],
  startsWhen: ({ newestModel }, cause) => cause === 'model' && newestModel.sections.some(outlineOf),
  start(collection) {
    const forest = new Forest(collection);
    const place = new PlaceKeeper(collection);
    const toggles = new ToggleController(collection, forest, place);
    const nodes = new NodeController(collection, forest);
    return [
      toggles,
      place,
      nodes,
      new InputController(collection, forest, toggles),
      new StatusController(collection, nodes, toggles),
    ];
  },
});
