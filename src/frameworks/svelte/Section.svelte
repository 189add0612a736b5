<script>
  import { getContext, untrack } from 'svelte';
  import { message } from '../../model/errors.js';
  import { snapshot } from '../shared/same-value.js';
  import Marker from './Marker.svelte';
  import { copyOf, VIEW } from './support.js';

  const { items, layout, ...rest } = $props();

  const view = getContext(VIEW);
  if (!view) throw new Error(message('a Section must be inside a CollectionView.'));
  const list = $derived(copyOf(items));
  const given = $derived({ ...rest, items: list, layout: snapshot(layout) });
  const section = view.createSection(
    untrack(() => given),
    {},
  );
  let isMounted = false;

  $effect.pre(() => {
    const next = given;
    if (isMounted) untrack(() => view.updateSection(section, next));
  });
  $effect(() => {
    isMounted = true;
    untrack(() => view.updateSection(section, given));
    return () => view.removeSection(section);
  });
</script>

<Marker {view} {section} />
