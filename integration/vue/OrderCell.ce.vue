<script setup lang="ts">
import type { Order } from '../shared/orders';

defineOptions({ inheritAttrs: false });
defineProps<{ data: Order }>();
</script>

<template>
  <div class="order">{{ data.name }}</div>
</template>
