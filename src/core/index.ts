export { SSCollectionView } from './ss-collection-view.js';
export { CollectionControllerMixin } from './mixin.js';
export { defineCell, SSCell } from '../cells/ss-cell.js';
export { buildViewModel, cellInfo } from '../model/index.js';

export type { Cell } from '../cells/cell-contract.js';
export type { CellDefinition } from '../cells/ss-cell.js';
export type {
  CollectionController,
  DataSourceMode,
  Labels,
  ScrollToItemOptions,
  ViewLayout,
} from './api.js';
export type { CollectionEventMap, ErrorDetail } from './events.js';
export type {
  ActionDetail,
  Build,
  Builder,
  BuildOptions,
  CellClass,
  CellContext,
  CellInfo,
  CellOptions,
  CellType,
  Dimension,
  IndexPath,
  Insets,
  ItemDetail,
  ItemRef,
  Key,
  PageOptions,
  Section,
  SectionInput,
  SectionLayout,
  SectionRef,
  Size,
  ViewModel,
  ViewModelInput,
} from '../model/index.js';
