<!-- Rate against availability and the time in each mode, for the whole link or the chosen hop. -->
<script lang="ts">
  import type { RateResult } from '../../core/engine/rate-result.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { adaptiveModesTables, MODES_NOTE, modesTables } from '../../presentation/views/modes.ts';
  import { chainRatesTable, hopRatesTable, rateNotes } from '../../presentation/views/rate.ts';
  import { chainRateChart, hopRateChart } from '../../presentation/views/rate-chart.ts';
  import Chart from '../charts/Chart.svelte';
  import Columns from '../ui/Columns.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notice from '../ui/Notice.svelte';
  import OutOfDate from '../ui/OutOfDate.svelte';
  import { Workings } from './workings.svelte.ts';

  const { scenario, rate, hopId }: { scenario: Scenario; rate: RateResult; hopId: string | undefined } =
    $props();

  const CHART_HEIGHT = 300;

  const workings = new Workings('rateCurves', () => scenario);
  const { scenario: asked, answer: curves } = $derived(workings.lastGood ?? { scenario, answer: null });
  const goal = $derived({
    requiredMbps: asked.requiredRateMbps,
    targetOutage: asked.targetOutage,
    targetPeriod: asked.targetPeriod,
  });
  const hop = $derived(curves?.hops.find((each) => each.hopId === hopId));
</script>

{#if workings.failure}
  <Notice tone="error" title="The rates cannot be worked out">{workings.failure}</Notice>
{:else if !curves}
  <p class="muted" role="status">Working out the rates…</p>
{:else if hopId !== undefined && !hop}
  <EmptyState icon="radio" title="No rate">
    A stated hop has no bandwidth, and is taken to carry any rate.
  </EmptyState>
{:else}
  <OutOfDate when={workings.isBehind} isUpdating={workings.isBehind}>
    <Chart chart={hop ? hopRateChart(hop, goal) : chainRateChart(curves, goal)} height={CHART_HEIGHT} />
    <DataTable
      hideTitle
      table={hop ? hopRatesTable(hop, goal) : chainRatesTable(curves, rate, goal)}
      notes={rateNotes(rate)}
    />
    <Columns leastWidth={560}>
      {#each hop ? modesTables(hop, goal) : adaptiveModesTables(curves, goal) as table, index (index)}<DataTable
          {table}
          notes={[MODES_NOTE]}
        />{/each}
    </Columns>
  </OutOfDate>
{/if}
