import './features/animation/index.js';
import './features/chat/index.js';
import './features/connect/index.js';
import './features/edits/index.js';
import './features/grouping/index.js';
import './features/html/index.js';
import './features/masonry/index.js';
import './features/pagination/index.js';
import './features/paging/index.js';
import './features/prefetch/index.js';
import './features/restore/index.js';
import './features/selection/index.js';

export * from './core/index.js';
export * from './model/index.js';

export type { Subscribable } from './features/connect/index.js';
export type { Fetcher } from './features/html/index.js';
export type {
  NextPage,
  NextRequest,
  NextRequestHandler,
  PreviousPage,
  PreviousRequest,
  PreviousRequestHandler,
} from './features/pagination/index.js';
export type { MoveOptions, PageDetail } from './features/paging/index.js';
export type { ReorderDetail, SectionReorderDetail } from './features/reorder/api.js';
export type { ScrollState } from './features/restore/index.js';
export type { ContextMenuDetail, SelectionMode } from './features/selection/index.js';
