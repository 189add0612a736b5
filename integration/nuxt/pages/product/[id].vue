<script setup>
import { productOf } from '../../../shared/catalogue';

const { name } = productOf(Number(useRoute().params.id));
</script>

<template>
  <main>
    <h1>{{ name }}</h1>
    <NuxtLink to="/">Home</NuxtLink>
  </main>
</template>
