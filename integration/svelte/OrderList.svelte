<script lang="ts">
  import { CollectionView } from 'ss-collection-view/svelte';
  import { setContext } from 'svelte';
  import { orderOf } from '../shared/orders';
  import { noteError, ordersFrom } from '../shared/shop';
  import OrderRow from './OrderRow.svelte';

  const orders = $state(ordersFrom(0, 1000));
  const notes = $state<Record<number, string>>({});
  let bought = $state('');
  let selected = $state('');
  let renders = $state(0);
  setContext('theme', () => (renders % 2 ? 'dark' : 'light'));
</script>

<CollectionView
  id="orders"
  aria-label="Orders"
  items={orders}
  itemKey={(order) => order.id}
  itemSize={() => ({ height: 50 })}
  layout={{ itemWidth: (width) => width, lineSpacing: 0 * renders }}
  labels={{ retry: renders < 0 ? 'Never' : 'Again' }}
  onselect={({ detail }) => (selected = detail.data.name)}
  onError={noteError}
>
  {#snippet item(order, context)}
    <OrderRow {order} onbuy={() => (bought = `${order.name} at ${context.indexPath.item}`)}>
      <input
        aria-label="Note"
        title="{renders} {orders.find(({ id }) => id === order.id)!.id}"
        bind:value={notes[order.id]}
      />
    </OrderRow>
  {/snippet}
</CollectionView>
<output id="selected">{selected}</output>
<output id="bought">{bought}</output>
<button onclick={() => orders.unshift(orderOf(orders[0].id - 1))}>Add order</button>
<button onclick={() => orders.shift()}>Remove order</button>
<button onclick={() => (orders[2] = { id: 2, name: 'Broken' })}>Break</button>
<button onclick={() => (orders[2] = orderOf(2))}>Mend</button>
<button onclick={() => renders++}>Render</button>

<style>
  input {
    color: rgb(0, 128, 0);
  }
</style>
