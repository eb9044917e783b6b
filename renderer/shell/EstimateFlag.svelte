<!-- Beside the verdict: that it rests on estimates, and whether it survives their likely error. It opens the detail. -->
<script lang="ts">
  import type { NominalResult } from '../../core/engine/result.ts';
  import { checkOutcome } from '../../presentation/views/sources.ts';
  import { isInDoubt } from '../../presentation/views/verdict.ts';
  import { session } from '../state/session.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import SourcesDialog from './SourcesDialog.svelte';

  const { result }: { result: NominalResult } = $props();

  let showsSources = $state(false);
  const { estimates } = $derived(result);
  const outcome = $derived(estimates && checkOutcome(estimates));
  const tone = $derived(isInDoubt(result) && !session.isStale ? 'warning' : 'neutral');
</script>

{#if estimates}
  <button
    type="button"
    aria-haspopup="dialog"
    title={estimates.sentence}
    onclick={() => (showsSources = true)}
  >
    <Badge {tone} icon="estimated">
      {#if outcome}
        <span class="long">Estimated rain: verdict {outcome}</span>
        <span class="short">Estimate: {outcome}</span>
      {:else}
        Estimated values
      {/if}
    </Badge>
  </button>
{/if}
{#if showsSources}<SourcesDialog {result} onclose={() => (showsSources = false)} />{/if}

<style>
  button {
    display: flex;
    flex: none;
    border-radius: 1em;
  }
  button:hover {
    box-shadow: 0 0 0 1px var(--border-strong);
  }
  .short {
    display: none;
  }
  @container (width < 40rem) {
    .long {
      display: none;
    }
    .short {
      display: inline;
    }
  }
</style>
