// `ss-collection-view/reorder` brings the root entry with it. `/core/reorder` is the feature alone.
import './index.js';
import './features/reorder/index.js';

export type { DropIn, ReorderPlace } from './features/reorder/index.js';
