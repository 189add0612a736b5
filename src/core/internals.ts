import type { CellPool } from '../viewport/cell-pool.js';
import type { Observers } from '../viewport/observers.js';
import type { PassScheduler } from '../viewport/pass-scheduler.js';
import type { EngineSettings, LiveCell } from '../viewport/types.js';
import type { Collection, Moments } from './feature.js';
import type { FeatureSet } from './feature-set.js';

/** What the core's own controllers need, beyond what a feature may ask. */
export interface Internals extends Collection {
  readonly observers: Observers<Moments>;
  held: readonly LiveCell[];
  readonly scheduler: PassScheduler;
  readonly pool: CellPool;
  readonly features: FeatureSet;
  /** Asks for the pass that puts cells back in reading order, if one is owed. */
  endRush(): void;
  /** Call when anything changes that sizes depend on. */
  relayout(): void;
  configure(settings: EngineSettings): void;
}
