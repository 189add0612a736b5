export { buildViewModel } from './build-view-model.js';
export { cellInfo } from './builder.js';
export { describe } from './describe.js';
export { diff } from './diff.js';

export type { Build, Builder, BuildOptions, GroupOptions } from './builder-types.js';
export type { Changes, Diff } from './diff.js';
export type { Section } from './section.js';
export type {
  ActionDetail,
  CellClass,
  CellContext,
  CellInfo,
  CellOptions,
  CellType,
  Dimension,
  ExtendOptions,
  IndexPath,
  Insets,
  ItemDetail,
  ItemRef,
  Key,
  PageOptions,
  PagingOptions,
  SectionInput,
  SectionLayout,
  SectionRef,
  Size,
  ViewModelInput,
} from './types.js';
export type { ViewModel } from './view-model.js';
