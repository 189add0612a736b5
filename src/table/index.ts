export { SSDataTable } from './ss-data-table.js';

export type {
  Column,
  ConfigureCell,
  DataTableEventMap,
  SortDetail,
  TableCellContext,
  TableCellInfo,
  TableSort,
} from './types.js';
