<script lang="ts">
  import { warningPlace } from '../../presentation/views/summary.ts';
  import { session } from '../state/session.svelte.ts';
  import Notice from '../ui/Notice.svelte';

  /** With a `hopId`, only that hop's and then the whole link's. */
  const { hopId }: { hopId?: string } = $props();
  const result = $derived(session.shownResult);
  const all = $derived(result?.warnings ?? []);
  const about = (id: string | null) => all.filter((warning) => warning.hopId === id);
  const warnings = $derived(hopId ? [...about(hopId), ...about(null)] : all);
</script>

{#if result && warnings.length > 0}
  <Notice tone="warning">
    <ul class="bare-list" aria-label="Warnings">
      {#each warnings as warning, index (index)}
        <li>
          {#if warning.hopId !== hopId}<strong>{warningPlace(result, warning.hopId)}:</strong>{/if}
          {warning.message}
        </li>
      {/each}
    </ul>
  </Notice>
{/if}

<style>
  ul {
    display: grid;
    gap: var(--space-1);
  }
</style>
