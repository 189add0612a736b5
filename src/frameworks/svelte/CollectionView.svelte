<script>
  import { setContext, untrack } from 'svelte';
  import { ViewBinder } from '../shared/view-binder.js';
  import Marker from './Marker.svelte';
  import { copyOf, readProps, slottedIn, styleText, VIEW } from './support.js';

  let { element = $bindable(), items, item, children, style, ...rest } = $props();

  const list = $derived(copyOf(items));
  const given = $derived(readProps({ ...rest, items: list }, item));
  const binder = setContext(VIEW, new ViewBinder(untrack(() => given)));
  let isMounted = false;

  // Before the rows render, so that none is rendered for an item that has left.
  $effect.pre(() => {
    const next = given;
    if (isMounted) untrack(() => binder.update(element, next));
  });
  $effect(() => {
    isMounted = true;
    untrack(() => binder.update(element, given));
  });
</script>

<ss-collection-view
  {...given.attributes}
  {...binder.markup.attributes}
  style={styleText(binder.markup.style, style)}
  bind:this={element}
>
  {#each slottedIn(rest) as [slot, content] (slot)}
    <div {...{ slot }}>{@render content()}</div>
  {/each}
  {@render children?.()}
  {#if item || binder.own.marker}
    <Marker view={binder} section={binder.own} />
  {/if}
</ss-collection-view>
