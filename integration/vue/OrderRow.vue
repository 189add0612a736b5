<script setup lang="ts">
import { inject, onMounted, ref, type Ref } from 'vue';
import type { Order } from '../shared/orders';
import { log } from '../shared/shop';

defineProps<{ order: Order }>();
defineEmits<{ buy: [] }>();
const theme = inject<Ref<string>>('theme');
const isOpen = ref(false);
onMounted(() => log.mounts++);

function nameOf({ name }: Order) {
  if (name === 'Broken') throw new Error('Broken order');
  return name;
}
</script>

<template>
  <div class="order" v-bind="{ 'data-theme': theme, 'data-open': isOpen }">
    {{ nameOf(order) }}
    <input type="button" value="Open" @click="isOpen = true" />
    <input type="button" value="Buy" @click="$emit('buy')" />
    <slot />
  </div>
</template>
