import { render, screen } from '@testing-library/react';
import { CollectionView, DataTable, reactCell } from 'ss-collection-view/react';
import { expect, it } from 'vitest';
import { Rows } from '../react/Rows';
import { ordersFrom } from '../shared/shop';
import { names, testRows } from './rows';

testRows((scene) => render(<Rows scene={scene} />));

it('has new items as soon as it has rendered them', () => {
  const list = (items) => (
    <CollectionView items={items} initialCount={3} renderItem={({ name }) => name} />
  );
  const { rerender } = render(list([]));
  rerender(list(ordersFrom(5, 10)));
  expect(screen.getAllByText(/Order/).map((row) => row.textContent)).toEqual(names(5, 3));
});

it('a reactCell and a table render', async () => {
  const Cell = reactCell(({ data }) => <b>{data.name}</b>);
  const { container } = render(
    <>
      <CollectionView items={ordersFrom(0, 50)} cell={Cell} />
      <DataTable data={ordersFrom(0, 50)} />
    </>,
  );
  await screen.findByText('Order 19');
  const table = container.querySelector('ss-data-table');
  await table.updateComplete;
  expect(table.shadowRoot.textContent).toContain('Order 19');
});
