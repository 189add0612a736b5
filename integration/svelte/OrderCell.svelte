<svelte:options customElement={{ tag: 'order-cell', shadow: 'none' }} />

<script>
  let { data } = $props();
</script>

<div class="order">{data.name}</div>
