<!-- A table with the small print that goes with it. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import DataTable from './DataTable.svelte';

  const { notes, ...table }: ComponentProps<typeof DataTable> & { notes: readonly string[] } = $props();
</script>

<div>
  <DataTable {...table} />
  {#each notes as note, index (index)}<p class="muted">{note}</p>{/each}
</div>

<style>
  div {
    min-width: 0;
  }
  p {
    max-width: 50rem;
    padding: var(--space-1) var(--space-2) 0;
    font-size: var(--text-small);
  }
</style>
