<script setup lang="ts">
import { CollectionView, Section } from 'ss-collection-view/vue';
import { ref } from 'vue';
import { answer, arrivals, heightOf, offers, products, type Scene } from '../shared/shop';
import OrderList from './OrderList.vue';

defineProps<{ scene: Scene }>();
const top = ref(['offers', 'new']);
const skipped = ref(0);
</script>

<template>
  <OrderList v-if="scene === 'list'" />
  <CollectionView
    v-else-if="scene === 'slides'"
    id="shop"
    class="in-page"
    direction="horizontal"
    controls
    :gap="10"
  >
    <a v-for="offer in offers" :key="offer.id" class="card" :href="`#${offer.id}`">{{
      offer.name
    }}</a>
  </CollectionView>
  <template v-else>
    <button @click="top.reverse()">Swap</button>
    <button @click="skipped++">Skip offer</button>
    <CollectionView
      id="shop"
      :class="{ 'in-page': scene === 'page' }"
      :initial-count="24"
      has-next
      @next-request="answer"
    >
      <template #empty>Nothing here</template>
      <template #error>It failed</template>
      <Section
        v-for="id in top"
        :id="id"
        :key="id"
        v-slot="{ item }"
        :layout="
          id === 'offers'
            ? { itemHeight: 120, paging: { infinite: true } }
            : { direction: 'horizontal', itemWidth: 140, inset: 8, itemSpacing: 8 }
        "
        :items="id === 'offers' ? offers.slice(skipped) : arrivals"
      >
        <a class="card" :href="`#${item.id}`" :style="{ height: `${heightOf(item.id)}px` }">{{
          item.name
        }}</a>
      </Section>
      <Section
        id="all"
        :layout="{
          minItemWidth: 160,
          itemSpacing: 8,
          lineSpacing: 12,
          inset: { start: 4, end: 10 },
        }"
        :items="products"
      >
        <template #header
          ><h2>For you {{ skipped }}</h2></template
        >
        <template #default="{ item }">
          <a class="card" :href="`#${item.id}`" :style="{ height: `${heightOf(item.id)}px` }">{{
            item.name
          }}</a>
        </template>
      </Section>
    </CollectionView>
  </template>
</template>
