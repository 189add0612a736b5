import type { CellTypes } from '../cells/cell-types.js';
import type { CellPool } from './cell-pool.js';
import type { Observers } from './observers.js';
import type { PassScheduler } from './pass-scheduler.js';
import type { SizeWatcher } from './size-watcher.js';
import type { ItemRange, LiveCell, PassMoments, Screen } from './types.js';

/** What the engine's own parts need of it, beyond what anyone may ask. */
export interface Stage extends Screen {
  readonly scheduler: PassScheduler;
  readonly observers: Observers<PassMoments>;
  readonly cellTypes: CellTypes;
  readonly pool: CellPool;
  readonly sizes: SizeWatcher;
  readonly included: ItemRange | undefined;
  /** Takes a cell that has lost its frame. */
  retire(cell: LiveCell): void;
}
