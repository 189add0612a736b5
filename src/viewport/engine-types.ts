import type { Axis } from '../layout/axis.js';
import type { Section } from '../model/section.js';
import type { SectionLayout, Size } from '../model/types.js';
import type { LiveCell } from './live-cell.js';
import type { Viewport } from './viewport.js';

/** What was going on when an error was caught. */
export type ErrorPhase =
  'model' | 'define' | 'size' | 'layout' | 'cell' | 'action' | 'load' | 'source' | 'reorder';

export interface EngineSettings {
  axis: Axis;
  overscan: number;
  paging: boolean;
  optionsFor(section: Section, index: number, viewport: Size): SectionLayout;
}

/** The moments in a pass that controllers can take part in. */
export interface EngineObserver {
  /** The last moment to give the engine a model or a move. */
  willRender?(): void;
  /** A new model is about to replace the one on screen. */
  modelWillShow?(): void;
  viewportWillPlan?(viewport: Viewport): void;
  viewportClosed?(viewport: Viewport): void;
  /** A cell has a new item, or an update may have changed its index. It is configured next. */
  cellPlaced?(cell: LiveCell): void;
  cellReleased?(cell: LiveCell): void;
  /** Everything is measured and placed, or else the view is hidden. */
  passEnded?(): void;
}

export const MOMENTS = [
  'willRender',
  'modelWillShow',
  'viewportWillPlan',
  'viewportClosed',
  'cellPlaced',
  'cellReleased',
  'passEnded',
] as const satisfies (keyof EngineObserver)[];
