// Has no entry or names of its own: /html and the frameworks' components bring it.
import '../../core/index.js';
import { addFeature } from '../../core/registry.js';
import { HandoverController } from './handover-controller.js';
import { isLaidOutByStyles } from './served-view.js';

/** @internal */
export type { HandoverController } from './handover-controller.js';

addFeature({
  name: 'handover',
  startsWhen: ({ host }, cause) => cause === 'markup' && isLaidOutByStyles(host),
  start: (collection) => [new HandoverController(collection)],
});
