import '../../core/index.js';
import { addFeature } from '../../core/registry.js';
import { EditController } from './edit-controller.js';

export type {} from './api.js';

addFeature({
  name: 'edits',
  start: (collection) => [new EditController(collection)],
});
