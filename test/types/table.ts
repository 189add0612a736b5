import { rangeSource } from '../../src/features/range/index.js';
import type { Column, SSDataTable, TableSort } from '../../src/table/index.js';

interface Order {
  id: number;
  customer: string;
  total: number;
  shipped: Date | null;
}

declare const orders: Order[];
const table = document.querySelector<SSDataTable<Order>>('ss-data-table')!;

table.columns = [
  { title: 'Customer', value: 'customer', compare: (a, b) => a.localeCompare(b) },
  { title: 'Total', value: 'total', format: (total, row) => `${total.toFixed(2)} #${row.id}` },
  { title: 'Shipped', value: 'shipped', format: (date) => date.toISOString() },
  { title: 'Tax', value: (row) => row.total * 0.2, format: (tax: number) => tax.toFixed(2) },
];
table.data = orders;
table.rowKey = (row) => row.id;
table.configureCell = (cell, _value, { row, column, sorted }) => {
  cell.title = `${row.customer} ${column.title} ${sorted}`;
};
table.rowAt(0)?.total.toFixed();
table.selectedRows.map((row) => row.customer);
table.addEventListener('ss-sort', ({ detail }) => detail.direction satisfies string | undefined);

table.source = rangeSource({
  load: ({ start, end, sort, search }) => {
    sort?.direction satisfies 'asc' | 'desc' | undefined;
    const found = orders.filter(({ customer }) => customer.includes(search ?? ''));
    return { items: found.slice(start, end), count: found.length };
  },
});
table.source?.at(0)?.total.toFixed();
table.source = null;

// @ts-expect-error These are other rows.
table.source = rangeSource({ count: 1, load: () => [{ name: 'pear' }] });
// @ts-expect-error An array is no source.
table.source = orders;
// @ts-expect-error There is no such key.
table.columns = [{ title: 'Customer', value: 'costumer' }];
// @ts-expect-error The value is a string.
table.columns = [{ title: 'Customer', value: 'customer', format: (n: number) => n.toFixed() }];
// @ts-expect-error The row has no such key.
table.columns = [{ title: 'Tax', value: (row) => row.tax }];
// @ts-expect-error These are other rows.
table.data = [{ name: 'pear' }];
// @ts-expect-error There is no such direction.
table.sort = { column: 'total', direction: 'up' } satisfies TableSort;

export const byIndexOrHeader: Column<string[]>[] = [
  { title: 'City', value: 0, format: (city) => city.toUpperCase() },
  { title: 'Zip', value: 'zip' },
];

// With no row type given, a table takes any rows and any typed columns.
const untyped = document.createElement('ss-data-table');
untyped.data = orders;
untyped.columns = table.columns;
untyped.columns = [{ title: 'Total', value: (row) => row.total, format: (total) => `${total}` }];
