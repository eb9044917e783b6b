<!-- Side by side where there is room, and one under the other where there is not. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { leastWidth, children }: { leastWidth: number; children: Snippet } = $props();
</script>

<div style:--least="{leastWidth}px">{@render children()}</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(var(--least), 100%), 1fr));
    align-items: start;
    gap: var(--space-3) var(--space-5);
  }
</style>
