<script lang="ts">
  import { CollectionView, Section } from 'ss-collection-view/svelte';
  import type { Order } from '../shared/orders';
  import { answer, arrivals, heightOf, offers, products, type Scene } from '../shared/shop';
  import OrderList from './OrderList.svelte';

  const { scene }: { scene: Scene } = $props();
  const top = $state(['offers', 'new']);
  let skipped = $state(0);
</script>

{#snippet card({ id, name }: Order)}
  <a class="card" href="#{id}" style:height="{heightOf(id)}px">{name}</a>
{/snippet}

{#if scene === 'list'}
  <OrderList />
{:else if scene === 'slides'}
  <CollectionView id="shop" class="in-page" direction="horizontal" controls gap={10}>
    {#each offers as offer (offer.id)}
      <a class="card" href="#{offer.id}">{offer.name}</a>
    {/each}
  </CollectionView>
{:else}
  <button onclick={() => top.reverse()}>Swap</button>
  <button onclick={() => skipped++}>Skip offer</button>
  <CollectionView
    id="shop"
    class={{ 'in-page': scene === 'page' }}
    initialCount={24}
    hasNext
    onnextrequest={answer}
  >
    {#snippet empty()}Nothing here{/snippet}
    {#snippet error()}It failed{/snippet}
    {#each top as id (id)}
      <Section
        {id}
        layout={id === 'offers'
          ? { itemHeight: 120, paging: { infinite: true } }
          : { direction: 'horizontal', itemWidth: 140, inset: 8, itemSpacing: 8 }}
        items={id === 'offers' ? offers.slice(skipped) : arrivals}
        item={card}
      />
    {/each}
    <Section
      id="all"
      layout={{ minItemWidth: 160, itemSpacing: 8, lineSpacing: 12, inset: { start: 4, end: 10 } }}
      items={products}
      item={card}
    >
      {#snippet header()}<h2>For you {skipped}</h2>{/snippet}
    </Section>
  </CollectionView>
{/if}
