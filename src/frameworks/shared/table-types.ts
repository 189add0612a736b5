import type { CollectionEventMap } from '../../index.js';
import type { Column, DataTableEventMap, SSDataTable } from '../../table/index.js';
import type { Settable } from './types.js';

/** Spelled out, so that the compiler can infer `Row` from `data`. */
export interface RowProperties<Row> {
  data?: readonly Row[] | null | undefined;
  source?: SSDataTable<Row>['source'] | null;
  columns?: readonly Column<NoInfer<Row>>[] | null | undefined;
  rowKey?: SSDataTable<Row>['rowKey'];
  configureCell?: SSDataTable<Row>['configureCell'];
  selectedRows?: readonly Row[] | null | undefined;
}

export type TableProperties<Row> = Omit<Settable<SSDataTable>, keyof RowProperties<Row>> &
  RowProperties<Row>;

export type TableEvents<Row> = DataTableEventMap<Row> & Pick<CollectionEventMap, 'ss-action'>;
