import '../index.js';
import { extensions } from '../controllers/extensions.js';
import { ReorderController } from './reorder-controller.js';
import type { ReorderHooks } from './types.js';

export type { DropIn, ReorderPlace } from './types.js';

const HOOKS: (keyof ReorderHooks)[] = ['canDrag', 'dragPreview', 'dragOut', 'dropIn'];

// Frameworks set a property only if the element has it, and write an attribute otherwise.
const view = customElements.get('ss-collection-view')!.prototype as ReorderHooks;
for (const name of HOOKS) view[name] = undefined;

extensions().reorder ??= (controllers) => void new ReorderController(controllers);
extensions().dispatchEvent(new Event('change'));
