<script setup lang="ts">
import { CollectionView } from 'ss-collection-view/vue';
import { computed, provide, reactive, ref } from 'vue';
import { orderOf } from '../shared/orders';
import { noteError, ordersFrom } from '../shared/shop';
import OrderRow from './OrderRow.vue';

const orders = reactive(ordersFrom(0, 1000));
const notes = reactive<Record<number, string>>({});
const bought = ref('');
const selected = ref('');
const renders = ref(0);
provide(
  'theme',
  computed(() => (renders.value % 2 ? 'dark' : 'light')),
);
</script>

<template>
  <CollectionView
    id="orders"
    v-slot="{ item, context }"
    aria-label="Orders"
    :items="orders"
    :item-key="(order) => order.id"
    :item-size="() => ({ height: 50 })"
    :layout="{ itemWidth: (width) => width + 0 * renders }"
    :labels="{ retry: renders < 0 ? 'Never' : 'Again' }"
    @select="selected = $event.detail.data.name"
    @error="noteError"
  >
    <OrderRow :order="item" @buy="bought = `${item.name} at ${context.indexPath.item}`">
      <input
        v-model="notes[item.id]"
        aria-label="Note"
        :title="`${renders} ${orders.find(({ id }) => id === item.id)!.id}`"
      />
    </OrderRow>
  </CollectionView>
  <output id="selected">{{ selected }}</output>
  <output id="bought">{{ bought }}</output>
  <button @click="orders.unshift(orderOf(orders[0].id - 1))">Add order</button>
  <button @click="orders.shift()">Remove order</button>
  <button @click="orders[2] = { id: 2, name: 'Broken' }">Break</button>
  <button @click="orders[2] = orderOf(2)">Mend</button>
  <button @click="renders++">Render</button>
</template>

<style scoped>
input {
  color: rgb(0, 128, 0);
}
</style>
