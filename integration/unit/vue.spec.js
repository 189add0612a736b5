import { render } from '@testing-library/vue';
import { DataTable } from 'ss-collection-view/vue';
import { expect, it } from 'vitest';
import { h } from 'vue';
import { ordersFrom } from '../shared/shop';
import Rows from '../vue/Rows.vue';
import { testRows } from './rows';

testRows((scene) => render(Rows, { props: { scene } }));

it("a table's inline cells render", async () => {
  const { findByText } = render(DataTable, {
    props: { data: ordersFrom(0, 50) },
    slots: { 'cell-name': ({ value }) => h('b', value) },
  });
  expect((await findByText('Order 19')).localName).toBe('b');
});
