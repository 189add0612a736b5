// Never run. Each line under a @ts-expect-error is a mistake that the compiler must catch.
import { useRef } from 'react';
import { buildViewModel, type SSCollectionView } from 'ss-collection-view';
import {
  CollectionView,
  DataTable,
  reactCell,
  Section,
  type CellProps,
} from 'ss-collection-view/react';
import { firstOrders, type Order } from '../shared/orders';

const OrderCell = reactCell(({ data }: CellProps<Order>) => <p>{data.name}</p>, {
  size: (order, parent) => ({ width: parent.width, height: order.name.length }),
});

// @ts-expect-error The cell takes orders.
buildViewModel((b) => b.cells(['text'], OrderCell));

export function Wrapper() {
  const view = useRef<SSCollectionView>(null);
  return [
    <CollectionView ref={view} className="list" style={{ height: 300 }} aria-label="Orders" />,
    <CollectionView viewModel={{ sections: [] }} labels={{}} autoRollingInterval="4s" />,
    <CollectionView items={firstOrders} cell="order-cell" itemKey={(order) => order.id} />,
    <CollectionView items={firstOrders} onSelectionChange={(e) => e.detail.items[0].data.name} />,
    <CollectionView onNextRequest={({ detail }) => detail.respondWith(undefined)} />,
    <CollectionView items={firstOrders} renderItem={(order, { id }) => order.name + String(id)} />,
    // @ts-expect-error An order has no price.
    <CollectionView items={firstOrders} renderItem={(order) => order.price} />,
    // @ts-expect-error Nor has it in a section.
    <Section items={firstOrders} itemSize={(order) => ({ height: order.price })} />,
    // @ts-expect-error There is no such direction.
    <CollectionView direction="diagonal" />,
    // @ts-expect-error There is no such prop.
    <CollectionView colums={2} />,
    // @ts-expect-error It is read-only.
    <CollectionView pageCount={2} />,
    // @ts-expect-error It is a method.
    <CollectionView retry={() => {}} />,
    // @ts-expect-error The cell takes orders.
    <CollectionView items={['text']} cell={OrderCell} />,
    // @ts-expect-error An order has no price.
    <CollectionView items={firstOrders} onSelect={({ detail }) => detail.data.price} />,
  ];
}

export const tables = [
  <DataTable data={firstOrders} columns={[{ title: 'Name', value: 'name' }]} striped />,
  <DataTable data={firstOrders} onSelect={({ detail }) => detail.data.name} />,
  <ss-data-table src="orders.csv" frozen-columns="1" />,
  <DataTable src="orders.csv" header="none" encoding="shift_jis" strict maxLines={2} />,
  <DataTable resizable onColumnResize={({ detail }) => detail.width.toFixed()} />,
  <DataTable
    data={firstOrders}
    columns={[
      { title: 'Name', value: 'name', renderCell: (name, { id }) => name.repeat(id) },
      {
        title: 'Next',
        value: ({ id }) => id + 1,
        renderCell: (_: unknown, row: Order) => row.name,
      },
      // @ts-expect-error A name is no number.
      { title: 'Name', value: 'name', renderCell: (name) => name.toFixed() },
    ]}
  />,
  // @ts-expect-error An order has no price.
  <DataTable data={firstOrders} columns={[{ title: 'Price', value: 'price' }]} />,
  // @ts-expect-error It is read-only.
  <DataTable rowCount={1} />,
  // @ts-expect-error There is no such layout.
  <ss-data-table text-layout="justify" />,
];

export const tags = [
  <ss-collection-view paging auto-rolling="false" min-item-width="160" class="list" />,
  <ss-collection-view items={firstOrders} onss-select={({ detail }) => detail.indexPath.item} />,
  // @ts-expect-error There is no such mode.
  <ss-collection-view data-source-mode="modern" />,
  // @ts-expect-error The detail of a page event has no indexPath.
  <ss-collection-view onss-page-did-appear={({ detail }) => detail.indexPath} />,
];

const element = document.querySelector('ss-collection-view')!;
element.addEventListener('ss-action', ({ detail }) => detail.action.toUpperCase());
// @ts-expect-error The offset is a number.
element.addEventListener('ss-scroll', ({ detail }) => detail.offset.toUpperCase());
