<script lang="ts">
  import type { TableView } from '../../presentation/views/table-view.ts';
  import type { HopResult } from '../../core/engine/result.ts';
  import type { Period } from '../../core/notation/display.ts';
  import { causesChart, causesTable } from '../../presentation/views/causes.ts';
  import {
    budgetChart,
    budgetTable,
    pathTable,
    statesTable,
    targetNotes,
    valuesTable,
  } from '../../presentation/views/hop.ts';
  import { budgetNotes, CAUSES_NOTE, hopBoundNote, SLOW_SHARE_NOTE } from '../../presentation/views/notes.ts';
  import Chart from '../charts/Chart.svelte';
  import { solveTab } from '../solve/studies.svelte.ts';
  import SoundingsPanel from '../soundings/SoundingsPanel.svelte';
  import Button from '../ui/Button.svelte';
  import Columns from '../ui/Columns.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import type { Curve } from './workings.svelte.ts';
  import HopCurve from './HopCurve.svelte';
  import HopFigures from './HopFigures.svelte';
  import Warnings from './Warnings.svelte';

  interface Props {
    hop: HopResult;
    period: Period;
    curve: Curve;
    isCurveBehind: boolean;
  }

  const { hop, period, curve, isCurveBehind }: Props = $props();

  /** The heading above already names the hop. */
  const titled = (title: string, table: TableView | null): TableView | null => table && { ...table, title };

  const budget = $derived(titled('Budget', budgetTable(hop)));
  const states = $derived(titled('States of the upper air', statesTable(hop)));
  const values = $derived(titled('Intermediate values', valuesTable(hop)));
  const path = $derived(titled('Path', pathTable(hop)));
  const causes = $derived(causesChart(hop));
  const waterfall = $derived(budgetChart(hop));
  const boundNote = $derived(hopBoundNote(hop));
</script>

<Columns leastWidth={310}>
  <HopCurve {curve} isBehind={isCurveBehind} title="Outage of {hop.name}" height={250} />
  <div class="stack one-column">
    <HopFigures {hop} {period} />
    {#if hop.fadingLaw !== null && budget}
      <div>
        <Button
          small
          icon="play"
          onclick={() => solveTab.askFadesOf(hop.id, hop.limit.direction === 0 ? hop.from : hop.to)}
        >
          Watch its fades…
        </Button>
      </div>
    {/if}
    <DataTable
      table={{ ...causesTable(hop), title: 'Causes, gravest first' }}
      notes={[...(hop.causes.length > 1 ? [CAUSES_NOTE] : []), ...(boundNote ? [boundNote] : [])]}
    />
  </div>
</Columns>
<Warnings hopId={hop.id} />
{#if hop.budgetState !== null}<SoundingsPanel />{/if}
{#if budget}
  <Columns leastWidth={hop.directions.length > 1 ? 560 : 320}>
    <DataTable table={budget} notes={[...budgetNotes(hop), ...targetNotes(hop), SLOW_SHARE_NOTE]} />
    {#if waterfall}<Chart chart={waterfall} />{/if}
  </Columns>
{/if}
<Columns leastWidth={hop.directions.length > 1 ? 560 : 440}>
  {#if values}<DataTable table={values} />{/if}
  <div class="stack one-column">
    {#if path}<DataTable table={path} />{/if}
    {#if states}<DataTable table={states} />{/if}
    {#if causes}<Chart chart={{ ...causes, title: 'Outage left without each cause' }} />{/if}
  </div>
</Columns>

<style>
  .stack {
    gap: var(--space-3);
  }
</style>
