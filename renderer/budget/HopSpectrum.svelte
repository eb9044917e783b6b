<!-- A planned hop's bands and flux density, or its eye hazard. Nothing is worked out while it is folded. -->
<script module lang="ts">
  /** It stays as the user left it, from one hop to the next. */
  let isOpen = $state(false);
</script>

<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { HopResult } from '../../core/engine/result.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { spectrumOfHop, spectrumParts } from '../../presentation/views/spectrum.ts';
  import Chart from '../charts/Chart.svelte';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { workOut } from '../state/work-out.ts';
  import DataTable from '../ui/DataTable.svelte';
  import Notice from '../ui/Notice.svelte';
  import OutOfDate from '../ui/OutOfDate.svelte';
  import Section from '../ui/Section.svelte';
  import { watch } from '../ui/watch.svelte.ts';

  const { scenario, hop }: { scenario: Scenario; hop: HopResult } = $props();

  const answer = new LatestAnswer(async (asked: Scenario, options) => ({
    scenario: asked,
    spectrum: await workOut('spectrum', asked, options),
  }));
  const spectrum = $derived(answer.lastGood?.spectrum);
  const parts = $derived(spectrum ? spectrumParts(spectrumOfHop(spectrum, hop.id)) : []);
  const isBehind = $derived(answer.lastGood?.scenario !== scenario);

  watch(
    () => isOpen && scenario,
    (asked) => void (asked && answer.request(asked)),
  );
  onDestroy(() => answer.cancel());
</script>

<Section
  title={hop.kind === 'radio' ? 'Spectrum' : 'Eye safety'}
  level={3}
  card
  collapsible
  bind:open={isOpen}
>
  {#if answer.failure}
    <Notice tone="error" title="This cannot be worked out">{answer.failure}</Notice>
  {:else}
    <OutOfDate when={isBehind} isUpdating={isBehind}>
      <div class="parts one-column">
        {#each parts as { sentences, charts, table, notes }, place (place)}
          {#each sentences as sentence, index (index)}<p>{sentence}</p>{/each}
          {#each charts as chart, index (index)}<Chart {chart} />{/each}
          {#if table}
            <DataTable {table} {notes} />
          {:else}
            <p class="muted">{notes.join(' ')}</p>
          {/if}
        {/each}
      </div>
    </OutOfDate>
  {/if}
</Section>

<style>
  .parts {
    gap: var(--space-3);
  }
</style>
