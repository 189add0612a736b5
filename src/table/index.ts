export { SSDataTable } from './ss-data-table.js';

export type {
  Column,
  ColumnResizeDetail,
  ConfigureCell,
  DataTableEventMap,
  Notice as TableNotice,
  SortDetail,
  TableCellContext,
  TableCellInfo,
  TableSort,
} from './types.js';
