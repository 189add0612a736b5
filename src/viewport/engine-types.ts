import type { Axis } from '../layout/axis.js';
import type { Section } from '../model/section.js';
import type { SectionLayout, Size } from '../model/types.js';

/** What was going on when an error was caught. */
export type ErrorPhase =
  'model' | 'define' | 'size' | 'layout' | 'cell' | 'action' | 'load' | 'source' | 'reorder';

export interface EngineSettings {
  axis: Axis;
  overscan: number;
  paging: boolean;
  optionsFor(section: Section, index: number, viewport: Size): SectionLayout;
}
