<!-- Never run. Each tag under a vue-expect-error is a mistake that the compiler must catch. -->
<script setup lang="ts">
import { CollectionView, DataTable, Section } from 'ss-collection-view/vue';
import { firstOrders } from '../shared/orders';
</script>

<template>
  <CollectionView v-slot="{ item }" :items="firstOrders">
    <!-- @vue-expect-error -->
    <p :title="item.price" />
  </CollectionView>
  <Section v-slot="{ item }" :items="firstOrders">
    <!-- @vue-expect-error -->
    <p :title="item.price" />
  </Section>
  <ss-collection-view class="list" style="height: 300px" paging="false" :columns="2" gap="8" />
  <ss-collection-view auto-rolling-interval="4s" :view-model="{ sections: [] }" />
  <!-- @vue-expect-error -->
  <ss-collection-view direction="diagonal" />
  <!-- @vue-expect-error -->
  <ss-collection-view :min-item-width="[160]" />
  <!-- @vue-expect-error -->
  <ss-collection-view :colums="2" />
  <!-- @vue-expect-error -->
  <ss-collection-view @ss-scroll="(event: CustomEvent<string>) => event" />
  <ss-data-table
    :data="[{ id: 1 }]"
    frozen-columns="1"
    @ss-sort="({ detail }) => detail.direction"
  />
  <!-- @vue-expect-error -->
  <ss-data-table text-layout="justify" />
  <DataTable :data="firstOrders" max-lines="2" @column-resize="({ detail }) => detail.width">
    <template #cell-name="{ value, row }">
      <p :title="value.repeat(row.id)" />
      <!-- @vue-expect-error -->
      <p :title="value.toFixed()" />
    </template>
    <template #cell="{ row }">
      <!-- @vue-expect-error -->
      <p :title="row.price" />
    </template>
  </DataTable>
  <!-- @vue-expect-error -->
  <DataTable :data="firstOrders" :columns="[{ title: 'Price', value: 'price' }]" />
</template>
