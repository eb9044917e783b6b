<!-- One sounding against height, with what the lasers make of it. -->
<script lang="ts">
  import type { InspectedSounding } from '../../core/study/inspect-soundings.ts';
  import { beamsTable, soundingCharts, soundingDayNotes } from '../../presentation/views/sounding-day.ts';
  import Chart from '../charts/Chart.svelte';
  import DataTable from '../ui/DataTable.svelte';

  const { day }: { day: InspectedSounding } = $props();

  const beams = $derived(beamsTable(day));
</script>

<div class="plots">
  {#each soundingCharts(day) as chart (chart.title)}
    {#if chart.series.length > 0}
      <Chart {chart} hideTitle height={270} />
    {:else}
      <p class="absent muted">{chart.title} was not measured.</p>
    {/if}
  {/each}
</div>
{#if beams}<DataTable table={beams} />{/if}
<div class="muted">
  {#each soundingDayNotes(day) as note (note)}<p>{note}</p>{/each}
</div>

<style>
  .plots {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr));
    gap: var(--space-3);
  }
  .absent {
    place-self: center;
  }
</style>
