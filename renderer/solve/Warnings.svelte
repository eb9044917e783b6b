<script lang="ts">
  import type { Warning } from '../../core/engine/result.ts';
  import Notice from '../ui/Notice.svelte';

  const { title, warnings }: { title: string; warnings: readonly Warning[] } = $props();
</script>

{#if warnings.length > 0}
  <Notice tone="warning" {title}>
    {#each warnings as { message }, index (index)}<p>{message}</p>{/each}
  </Notice>
{/if}
