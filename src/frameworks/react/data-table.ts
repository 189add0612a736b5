// A module of its own, and not in "sideEffects": bundlers drop it, and the table, when it is unused.
import {
  createElement,
  forwardRef,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  type HTMLAttributes,
  type ReactNode,
  type RefAttributes,
} from 'react';
import type { SSDataTable } from '../../table/index.js';
import type { AnyRow } from '../../table/types.js';
import type { Props } from '../shared/element-binder.js';
import type { EventProps } from '../shared/events.js';
import { TABLE_TAG, TableBinder, toTableProps } from '../shared/table-binder.js';
import type { TableEvents, TableProperties } from '../shared/table-types.js';
import { useReactCells } from './cell-host.js';
import { hostProps } from './host-props.js';
import { splitColumns, type DataTableColumn } from './inline-columns.js';
import { RowList, type Render } from './rows.js';
import { useCommitEffect } from './use-commit-effect.js';
import '../../table/index.js';

type OwnProps<Row> = Omit<TableProperties<Row>, 'columns'> &
  EventProps<TableEvents<Row>> & {
    columns?: readonly DataTableColumn<NoInfer<Row>>[] | null | undefined;
  };

export type DataTableProps<Row = AnyRow> = OwnProps<Row> &
  Omit<HTMLAttributes<SSDataTable<Row>>, keyof OwnProps<Row> | 'dangerouslySetInnerHTML'> &
  RefAttributes<SSDataTable<Row>>;

/** `<ss-data-table>` for React. Its `ref` is the element. */
export const DataTable = forwardRef<HTMLElement, Props>(function DataTable(
  { children, ...given },
  ref,
) {
  const element = useRef<SSDataTable>(null);
  const { columns, renders } = useMemo(() => splitColumns(given.columns), [given.columns]);
  const props = toTableProps({ ...given, columns });
  const [binder] = useState(() => new TableBinder<Render>());
  const cells = useReactCells(element);
  useCommitEffect(() => binder.update(element.current!, props, renders));
  useImperativeHandle(ref, () => element.current!, []);
  return createElement(
    TABLE_TAG as string,
    { ...hostProps(props.attributes), ref: element },
    children as ReactNode,
    cells,
    createElement(RowList, { store: binder.store, onFailure: binder.reportFailure }),
  );
}) as unknown as <Row = AnyRow>(props: DataTableProps<Row>) => ReactNode;
