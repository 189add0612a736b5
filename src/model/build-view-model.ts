import { buildWith, type BuilderMethods } from './builder.js';
import type { Build, BuildOptions } from './builder-types.js';
import { grouped } from './groups.js';
import { sharedKey } from './shared-key.js';
import { units } from './units.js';
import type { ViewModel } from './view-model.js';

interface Registry {
  features: Map<string, { builder?: BuilderMethods }>;
}

/** Makes a view model, with no DOM. `build` adds the sections and cells. */
export function buildViewModel(build: Build, options?: BuildOptions): ViewModel {
  // Where a view is loaded too, its features may have added methods.
  const registry = Reflect.get(globalThis, sharedKey('features')) as Registry | undefined;
  const added = [...(registry?.features.values() ?? [])].map(({ builder }) => builder);
  return buildWith(Object.assign({ grouped, units }, ...added) as BuilderMethods, build, options);
}
