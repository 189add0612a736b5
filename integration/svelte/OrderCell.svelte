<svelte:options customElement={{ tag: 'order-cell', shadow: 'none' }} />

<script>
  const { data } = $props();
</script>

<div class="order">{data.name}</div>
