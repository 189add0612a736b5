<script setup lang="ts">
import { inject, onMounted, onUnmounted, ref, type Ref } from 'vue';

const props = defineProps<{ id: number; name: string }>();
const { mounted } = Reflect.get(window, 'log') as { mounted: Set<number> };
const theme = inject<Ref<string>>('theme');
const action: object = { 'data-action': 'mark' };
const isMarked = ref(false);
onMounted(() => mounted.add(props.id));
onUnmounted(() => mounted.delete(props.id));

function checked(name: string): string {
  if (name === 'Broken') throw new Error('no such name');
  return name;
}
</script>

<template>
  <button class="name" v-bind="action" @click="isMarked = true">
    {{ checked(name) }} {{ isMarked ? 'marked' : theme }}
  </button>
</template>
