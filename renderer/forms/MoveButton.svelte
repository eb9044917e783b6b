<!-- Offers to move a ground station to a town. -->
<script lang="ts">
  import type { PlaceMatch } from '../../presentation/library/places.ts';
  import Button from '../ui/Button.svelte';
  import PlaceDialog from './PlaceDialog.svelte';

  const { name, onmove }: { name: string; onmove: (place: PlaceMatch) => unknown } = $props();

  let isAsking = $state(false);
</script>

<Button small variant="ghost" icon="search" onclick={() => (isAsking = true)}>Move to…</Button>
{#if isAsking}
  <PlaceDialog title="Move {name}" action="Move" onpick={onmove} onclose={() => (isAsking = false)} />
{/if}
