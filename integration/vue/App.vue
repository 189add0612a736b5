<script setup lang="ts">
import 'ss-collection-view/vue';
import { onMounted, ref, shallowRef } from 'vue';
import { firstOrders, orderOf, type Order } from '../shared/orders';

const orders = shallowRef(firstOrders);
const selected = ref('');
const slides = ref([1, 2, 3]);
const page = ref<number>();
const infinite = ref(false);

const untilMounted = ref<'' | undefined>('');
onMounted(() => (untilMounted.value = undefined));
</script>

<template>
  <ss-collection-view
    id="orders"
    cell="order-cell"
    :items="orders"
    @ss-select="selected = ($event.detail.data as Order).name"
  />
  <output id="selected">{{ selected }}</output>
  <button @click="orders = [orderOf(orders[0].id - 1), ...orders]">Add order</button>

  <ss-collection-view
    id="slides"
    direction="horizontal"
    controls
    auto-rolling="false"
    :infinite="infinite"
    :defer-hydration="untilMounted"
    @ss-page-did-appear="page = $event.detail.index"
  >
    <div v-for="slide in slides" :key="slide" class="slide">Slide {{ slide }}</div>
  </ss-collection-view>
  <output id="page">{{ page }}</output>
  <button @click="slides.push(slides.at(-1)! + 1)">Add slide</button>
  <button @click="slides.shift()">Remove slide</button>
  <button @click="infinite = !infinite">Toggle infinite</button>
</template>
