// A module of its own, and not in "sideEffects": bundlers drop it, and the table, when it is unused.
import {
  createElement,
  forwardRef,
  useImperativeHandle,
  useRef,
  useState,
  type HTMLAttributes,
  type ReactNode,
  type RefAttributes,
} from 'react';
import type { SSDataTable } from '../../table/index.js';
import type { AnyRow } from '../../table/types.js';
import {
  changedProperties,
  ElementBinder,
  sortProps,
  type Props,
} from '../shared/element-binder.js';
import type { EventProps, EventTable } from '../shared/events.js';
import type { TableEvents, TableProperties } from '../shared/table-types.js';
import { useReactCells } from './cell-host.js';
import { hostProps } from './host-props.js';
import { useCommitEffect } from './use-commit-effect.js';
import '../../table/index.js';

type OwnProps<Row> = TableProperties<Row> & EventProps<TableEvents<Row>>;

export type DataTableProps<Row = AnyRow> = OwnProps<Row> &
  Omit<HTMLAttributes<SSDataTable<Row>>, keyof OwnProps<Row> | 'dangerouslySetInnerHTML'> &
  RefAttributes<SSDataTable<Row>>;

const events: EventTable<TableEvents<unknown>> = {
  onAction: 'ss-action',
  onColumnResize: 'ss-column-resize',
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
export const DataTable = forwardRef<HTMLElement, Props>(function DataTable(
  { children, ...props },
  ref,
) {
  const element = useRef<HTMLElement>(null);
  const { properties, handlers, attributes } = sortProps('ss-data-table', events, props);
  const [binder] = useState(() => new ElementBinder(due));
  const cells = useReactCells(element);
  useCommitEffect(() => binder.apply(element.current!, properties, handlers));
  useImperativeHandle(ref, () => element.current!, []);
  return createElement(
    'ss-data-table' as string,
    { ...hostProps(attributes), ref: element },
    children as ReactNode,
    cells,
  );
}) as unknown as <Row = AnyRow>(props: DataTableProps<Row>) => ReactNode;
