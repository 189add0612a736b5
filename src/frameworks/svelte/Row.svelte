<!-- Renders one row, and keeps its errors from the rest of the app. -->
<script>
  const { row, onfailure } = $props();

  const render = $derived(row.render);
  const data = $derived(row.data);
  const context = $derived(row.context);
  let failure;

  function onerror(error, reset) {
    failure = { row, reset };
    onfailure(row, error);
  }

  // A row that failed gets another try with each change.
  $effect(() => {
    const last = failure;
    if (row === last?.row) return;
    failure = undefined;
    last?.reset();
  });
</script>

<svelte:boundary {onerror}>{@render render(data, context)}</svelte:boundary>
