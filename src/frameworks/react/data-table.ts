// A module of its own, and not in "sideEffects": bundlers drop it, and the table, when it is unused.
import type { HTMLAttributes, ReactNode, RefAttributes } from 'react';
import type { TableEvents, TableProperties } from '../types.js';
import { SSDataTable } from '../../table/index.js';
import type { AnyRow } from '../../table/types.js';
import type { EventProps, EventTable } from './event-props.js';
import { changedProperties, wrapElement, type Props } from './wrap-element.js';

type OwnProps<Row> = TableProperties<Row> & EventProps<TableEvents<Row>>;

export type DataTableProps<Row = AnyRow> = OwnProps<Row> &
  Omit<HTMLAttributes<SSDataTable<Row>>, keyof OwnProps<Row> | 'dangerouslySetInnerHTML'> &
  RefAttributes<SSDataTable<Row>>;

const events: EventTable<TableEvents<unknown>> = {
  onAction: 'ss-action',
  onDeselect: 'ss-deselect',
  onError: 'ss-error',
  onLoad: 'ss-load',
  onSelect: 'ss-select',
  onSelectionChange: 'ss-selection-change',
  onSort: 'ss-sort',
};

/** Selected rows are looked up among the others, so they come last. */
function due(next: Props, previous: Props): string[] {
  const isLast = (name: string): number => Number(name === 'selectedRows');
  return changedProperties(next, previous).sort((a, b) => isLast(a) - isLast(b));
}

/** `<ss-data-table>` for React. Its `ref` is the element. */
export const DataTable = wrapElement({
  displayName: 'DataTable',
  tagName: 'ss-data-table',
  elementClass: SSDataTable,
  events,
  due,
}) as <Row = AnyRow>(props: DataTableProps<Row>) => ReactNode;
