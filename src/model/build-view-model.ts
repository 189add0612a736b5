import { buildWith } from './builder.js';
import type { Build, BuildOptions } from './builder-types.js';
import { grouped } from './groups.js';
import { units } from './units.js';
import type { ViewModel } from './view-model.js';

/** Makes a view model, with no DOM. `build` adds the sections and cells. */
export function buildViewModel(build: Build, options?: BuildOptions): ViewModel {
  return buildWith({ grouped, units }, build, options);
}
