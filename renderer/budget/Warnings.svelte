<script lang="ts">
  import { GAMMA_GAMMA_WARNING } from '../../core/engine/result.ts';
  import { withFadingLaw } from '../../core/scenario/edit-chain.ts';
  import { warningPlace } from '../../presentation/views/summary.ts';
  import { applyChange } from '../state/edits.ts';
  import { session } from '../state/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';

  /** With a `hopId`, only that hop's and then the whole link's. */
  const { hopId }: { hopId?: string } = $props();
  const result = $derived(session.shownResult);
  const all = $derived(result?.warnings ?? []);
  const about = (id: string | null) => all.filter((warning) => warning.hopId === id);
  const warnings = $derived(hopId ? [...about(hopId), ...about(null)] : all);

  function useWaveOptics(): void {
    const { scenario } = session;
    if (scenario)
      applyChange(scenario, withFadingLaw(scenario, 'wave-optics'), 'The lasers follow wave optics.');
  }
</script>

{#if result && warnings.length > 0}
  <Notice tone="warning">
    <ul class="bare-list" aria-label="Warnings">
      {#each warnings as warning, index (index)}
        <li>
          {#if warning.hopId !== hopId}<strong>{warningPlace(result, warning.hopId)}:</strong>{/if}
          {warning.message}
          {#if warning.code === GAMMA_GAMMA_WARNING}<Button small once onclick={useWaveOptics}>
              Use wave optics
            </Button>{/if}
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
