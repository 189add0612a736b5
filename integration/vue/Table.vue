<!-- The scene of test/table-cells.test.js. react/Table.jsx is the same in React. -->
<script setup lang="ts">
import type { ErrorDetail } from 'ss-collection-view';
import { rangeSource } from 'ss-collection-view/range';
import { DataTable } from 'ss-collection-view/vue';
import { provide, reactive, ref } from 'vue';
import { firstOrders } from '../shared/orders';
import TableName from './TableName.vue';
import '../shared/table.css';

defineProps<{ scene: string }>();

const log = { errors: [] as string[], mounted: new Set<number>() };
Object.assign(window, { log });
const orders = reactive(firstOrders.map((order) => ({ ...order })));
const theme = ref('light');
const last = ref('');
provide('theme', theme);
const source = rangeSource({
  count: firstOrders.length,
  load: async ({ start, end }) => firstOrders.slice(start, end),
});

function onError(event: CustomEvent<ErrorDetail>): void {
  event.preventDefault();
  log.errors.push(`${event.detail.phase}: ${(event.detail.error as Error).message}`);
}
</script>

<template>
  <template v-if="scene === 'loaded'">
    <DataTable id="table" :source="source">
      <template #cell-name="{ value }">
        <b>{{ value.trim() }}</b>
      </template>
    </DataTable>
    <DataTable id="file" src="data:text/csv,%E6%0A%E7" header="none" encoding="windows-1251" strict>
      <template #cell="{ value }">
        <b>{{ value }}</b>
      </template>
    </DataTable>
  </template>
  <template v-else>
    <DataTable
      id="table"
      :data="orders"
      :columns="[
        { title: 'Number', value: 'id', width: 90, format: (id: number) => `#${id}` },
        { title: 'Name', value: 'name', width: 160 },
        { title: 'Edit', value: (order) => order.name, width: 200 },
      ]"
      resizable
      @column-resize="last = `${$event.detail.column} ${$event.detail.width}`"
      @action="last = `${$event.detail.action} ${$event.detail.id}`"
      @error="onError"
    >
      <template #cell-name="{ value, row }"><TableName :id="row.id" :name="value" /></template>
      <!-- It throws if it is rendered for an order that has been deleted. -->
      <template #cell-Edit="{ row }">
        <input v-model="row.name" :name="`edit-${orders.find(({ id }) => id === row.id)!.id}`" />
      </template>
    </DataTable>
    <output>{{ last }}</output>
    <button @click="theme = 'dark'">Darken</button>
    <button @click="orders.shift()">Delete</button>
    <button @click="orders[1].name = 'Broken'">Break</button>
    <button @click="orders[0].id = -1">Renumber</button>
  </template>
</template>
