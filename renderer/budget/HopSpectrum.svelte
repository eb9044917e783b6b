<!-- A planned hop's bands and flux density, or its eye hazard. Nothing is worked out while it is folded. -->
<script module lang="ts">
  /** It stays as the user left it, from one hop to the next. */
  let isOpen = $state(false);
</script>

<script lang="ts">
  import type { HopResult } from '../../core/engine/result.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { spectrumOfHop, spectrumParts } from '../../presentation/views/spectrum.ts';
  import Chart from '../charts/Chart.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Notice from '../ui/Notice.svelte';
  import OutOfDate from '../ui/OutOfDate.svelte';
  import Section from '../ui/Section.svelte';
  import { Workings } from './workings.svelte.ts';

  const { scenario, hop }: { scenario: Scenario; hop: HopResult } = $props();

  const workings = new Workings('spectrum', () => isOpen && scenario);
  const spectrum = $derived(workings.lastGood?.answer);
  const parts = $derived(spectrum ? spectrumParts(spectrumOfHop(spectrum, hop.id)) : []);
</script>

<Section
  title={hop.kind === 'radio' ? 'Spectrum' : 'Eye safety'}
  level={3}
  card
  collapsible
  bind:open={isOpen}
>
  {#if workings.failure}
    <Notice tone="error" title="This cannot be worked out">{workings.failure}</Notice>
  {:else}
    <OutOfDate when={workings.isBehind} isUpdating={workings.isBehind}>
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
