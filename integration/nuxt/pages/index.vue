<script setup>
import { CollectionView, Section } from 'ss-collection-view/vue';
import { arrivals, fetchPage, layouts, offers } from '../../shared/catalogue';

const { data: first } = await useFetch('/api/products?page=1');
const isFramed = 'framed' in useRoute().query;
const load = ({ detail: { nextPage, previousPage, signal, respondWith } }) =>
  respondWith(fetchPage(nextPage ?? previousPage, signal));
</script>

<template>
  <main>
    <h1>Shop</h1>
    <CollectionView
      id="shop"
      :class="{ framed: isFramed }"
      :initial-count="30"
      has-next
      restore-key="shop"
      @next-request="load"
      @previous-request="load"
    >
      <template #empty>Nothing here</template>
      <template #error>It failed</template>
      <Section id="offers" v-slot="{ item }" :layout="layouts.offers" :items="offers">
        <ProductCard :product="item" />
      </Section>
      <Section id="new" v-slot="{ item }" :layout="layouts.arrivals" :items="arrivals">
        <ProductCard :product="item" />
      </Section>
      <Section id="all" :layout="layouts.all" :items="first.items">
        <template #header><h2>For you</h2></template>
        <template #default="{ item }"><ProductCard :product="item" /></template>
      </Section>
    </CollectionView>
  </main>
</template>
