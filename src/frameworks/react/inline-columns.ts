import type { ReactNode } from 'react';
import { isObject } from '../../model/errors.js';
import { refuse } from '../../table/errors.js';
import { identitiesOf } from '../../table/grid/column-identity.js';
import type { AnyRow, Column, TableCellContext } from '../../table/types.js';
import type { InlineRenders } from '../shared/table-binder.js';
import type { Render } from './rows.js';

type WithRenderCell<Each, Row> = Each extends { format?(value: infer Value, row: Row): string }
  ? Each & {
      /** Renders the column's cells. It may use the state of the component that it is written in. */
      renderCell?(
        value: Each extends { value: infer Key extends keyof Row } ? Row[Key] : Value,
        row: Row,
        context: TableCellContext<Row>,
      ): ReactNode;
    }
  : never;

/** A column of `DataTable`. */
export type DataTableColumn<Row = AnyRow> = WithRenderCell<Column<Row>, Row>;

type RenderCell = (value: unknown, row: unknown, context: TableCellContext) => ReactNode;

/**
 * Takes `renderCell` out of the columns. It is new in every render, and the table would take
 * the columns for new ones, and measure and sort again.
 */
export function splitColumns(given: unknown): { columns: unknown; renders: InlineRenders<Render> } {
  const byIdentity = new Map<string, Render>();
  let columns = given;
  // The table says what is wrong with any others.
  if (Array.isArray(given) && given.every(isObject) && given.some((it) => 'renderCell' in it)) {
    const identities = identitiesOf(given as unknown as Column[]);
    columns = given.map(({ renderCell, ...column }, index) => {
      if (renderCell === undefined) return column;
      if (typeof renderCell !== 'function') {
        refuse(`columns[${index}].renderCell`, 'a function', renderCell);
      }
      byIdentity.set(identities[index], toRender(renderCell as RenderCell));
      return column;
    });
  }
  const names = [...byIdentity.keys()].join('\n');
  return { columns, renders: { names, find: (_column, identity) => byIdentity.get(identity) } };
}

function toRender(renderCell: RenderCell): Render {
  return (value, context) =>
    renderCell(value, (context as TableCellContext).row, context as TableCellContext);
}
