import '../../core/index.js';
import { FLAG } from '../../core/options.js';
import { addFeature } from '../../core/registry.js';
import { ChatController } from './chat-controller.js';

export type {} from './api.js';
/** @internal */
export type { ChatController } from './chat-controller.js';

addFeature({
  name: 'chat',
  options: { stickToEnd: FLAG, alignEnd: FLAG },
  startsWhen: (_, cause) => cause === 'listener for ss-at-end-change',
  start: (collection) => [new ChatController(collection)],
});
