<script>
  import 'ss-collection-view';
  import { firstOrders, orderOf } from '../shared/orders';
  import './OrderCell.svelte';

  let orders = $state.raw(firstOrders);
  let selected = $state('');
  const slides = $state([1, 2, 3]);
  let page = $state();
  let infinite = $state(false);
</script>

<ss-collection-view
  id="orders"
  cell="order-cell"
  items={orders}
  onss-select={({ detail }) => (selected = detail.data.name)}
></ss-collection-view>
<output id="selected">{selected}</output>
<button onclick={() => (orders = [orderOf(orders[0].id - 1), ...orders])}>Add order</button>

<ss-collection-view
  id="slides"
  direction="horizontal"
  controls
  auto-rolling="false"
  {infinite}
  onss-page-did-appear={({ detail }) => (page = detail.index)}
>
  {#each slides as slide (slide)}
    <div class="slide">Slide {slide}</div>
  {/each}
</ss-collection-view>
<output id="page">{page}</output>
<button onclick={() => slides.push(slides.at(-1) + 1)}>Add slide</button>
<button onclick={() => slides.shift()}>Remove slide</button>
<button onclick={() => (infinite = !infinite)}>Toggle infinite</button>
