import '../../core/index.js';
import '../animation/index.js';
import '../edits/index.js';
import { FLAG, HOOK } from '../../core/options.js';
import { addFeature } from '../../core/registry.js';
import { announcerStyles, heldStyles } from '../../core/shared-styles.js';
import { reorderStyles } from './feedback/styles.js';
import { ReorderController } from './reorder-controller.js';

export type { ReorderDetail, SectionReorderDetail } from './api.js';
export type { DropIn, ReorderPlace } from './types.js';

addFeature({
  name: 'reorder',
  options: {
    reorderable: FLAG,
    reorderableSections: FLAG,
    canDrag: HOOK,
    dragPreview: HOOK,
    dragOut: HOOK,
    dropIn: HOOK,
  },
  styles: [reorderStyles, announcerStyles, heldStyles],
  start: (collection) => [new ReorderController(collection)],
});
