<script setup>
defineProps({ product: Object });
</script>

<template>
  <NuxtLink class="product" :to="`/product/${product.id}`" no-prefetch>
    <b>{{ product.name }}</b> {{ product.blurb }}
  </NuxtLink>
</template>
