<script lang="ts">
  import { getContext, onMount, type Snippet } from 'svelte';
  import type { Order } from '../shared/orders';
  import { log } from '../shared/shop';

  const { order, onbuy, children }: { order: Order; onbuy(): void; children: Snippet } = $props();
  const theme = getContext<() => string>('theme');
  let isOpen = $state(false);
  onMount(() => void log.mounts++);

  function nameOf({ name }: Order) {
    if (name === 'Broken') throw new Error('Broken order');
    return name;
  }
</script>

<div class="order" data-theme={theme()} data-open={isOpen}>
  {nameOf(order)}
  <input type="button" value="Open" onclick={() => (isOpen = true)} />
  <input type="button" value="Buy" onclick={onbuy} />
  {@render children()}
</div>
