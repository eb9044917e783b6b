<!-- The lasers' availability on measured air: in all, by month and on the worst days. -->
<script lang="ts">
  import type { ChartPick } from '../../presentation/charts/chart.ts';
  import { countOf, formatAvailability } from '../../core/notation/display.ts';
  import {
    monthName,
    monthsChart,
    monthsTable,
    soundingsNotes,
    worstDaysTable,
  } from '../../presentation/views/soundings.ts';
  import Chart from '../charts/Chart.svelte';
  import { session } from '../state/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Section from '../ui/Section.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import SoundingExplorer from './SoundingExplorer.svelte';

  let opened = $state<{ month?: string; chosenId?: string }>();

  const { evaluated } = $derived(session);
  const soundings = $derived(evaluated?.result.soundings);

  /** The row after the last month is the total. */
  function openMonth(row: number): void {
    const chosen = soundings?.months[row];
    opened = { month: chosen && monthName(chosen.month) };
  }
</script>

{#if evaluated && soundings}
  {const { scenario, result } = $derived(evaluated)}
  <Section card title="Measured upper air" icon="weather">
    {#snippet actions()}
      <Button small icon="chart" onclick={() => (opened = {})}>Browse soundings</Button>
    {/snippet}
    <div class="panel">
      <p class="whole">
        <strong>{formatAvailability(soundings)}</strong>
        {soundings.isOfNetwork ? 'availability between the platforms' : 'laser availability'} over {countOf(
          soundings.count,
          'sounding',
        )} of “{scenario.upperAir?.name}”
      </p>
      <div class="months"><DataTable table={monthsTable(soundings)} onrowclick={openMonth} /></div>
      <div class="days">
        <DataTable
          table={worstDaysTable(soundings)}
          onrowclick={(row: number) => (opened = { chosenId: soundings.worst[row]?.soundingId })}
        />
      </div>
      <div class="whole">
        <Chart
          chart={monthsChart(soundings, result.targetOutage)}
          onpick={({ index }: ChartPick) => openMonth(index)}
        />
      </div>
      <p class="whole muted">{soundingsNotes(soundings).join(' ')} Choose a month or a day to inspect it.</p>
    </div>
  </Section>
  {#if opened}
    <Dialog title="Soundings of {scenario.upperAir?.name}" size="large" onclose={() => (opened = undefined)}>
      <SoundingExplorer of={{ source: { scenario } }} isOfNetwork={soundings.isOfNetwork} {...opened} />
    </Dialog>
  {/if}
{/if}

<style>
  .panel {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: var(--space-2) var(--space-4);
  }
  /* The months keep their width, and the worst days go beside them if what is left will do. */
  .months {
    flex: 1 1 auto;
  }
  .days {
    flex: 1 1 18rem;
  }
  .panel > * {
    min-width: 0;
  }
  .panel :global(table tr > :is(th, td)) {
    padding-inline: var(--space-1);
    font-size: var(--text-small);
  }
  .whole {
    flex: 100%;
  }
  strong {
    margin-right: var(--space-1);
    font-size: var(--text-display);
  }
</style>
