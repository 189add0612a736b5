<!-- The marker of a section, with its rows. -->
<script>
  import { flushSync, onDestroy, untrack } from 'svelte';
  import Row from './Row.svelte';
  import { styleText } from './support.js';

  const { view, section } = $props();

  const { store, served } = untrack(() => section);
  let rows = $state.raw(store.rows);
  onDestroy(
    store.subscribe((next, occasion) => {
      rows = next;
      if (occasion === 'now') flushSync();
    }),
  );

  const onfailure = (row, error) => view.reportFailure(store, row, error);
  const mark = (marker) => section.setMarker(marker);

  /** Svelte has no portals, and removes only the outer element of a block. */
  function moveTo(content, element) {
    element.append(content);
    return { destroy: () => content.remove() };
  }
</script>

{#snippet box(index, style)}
  {#if index !== undefined}
    <div style={styleText(style)}>
      {#if rows.served[index]}<Row row={rows.served[index]} {onfailure} />{/if}
    </div>
  {/if}
{/snippet}

<div data-ss-section use:mark>
  {#if served}
    {@render box(served.header)}
    <div {...served.flow.attributes} style={styleText(served.flow.style)}>
      {#each served.items as { index, style } (index)}{@render box(index, style)}{/each}
    </div>
    {@render box(served.footer)}
  {/if}
  {#each rows.placed as row (row.key)}
    <div hidden>
      <div style:display="contents" use:moveTo={row.element}><Row {row} {onfailure} /></div>
    </div>
  {/each}
</div>
