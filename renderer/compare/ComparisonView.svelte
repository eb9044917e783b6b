<script lang="ts">
  import { countOf } from '../../core/notation/display.ts';
  import { verdictsWithRates, type Comparison } from '../../presentation/compare/comparison.ts';
  import { NO_DIFFERENCES_NOTE } from '../../presentation/views/notes.ts';
  import Chart from '../charts/Chart.svelte';
  import Columns from '../ui/Columns.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Notice from '../ui/Notice.svelte';

  const { compared }: { compared: Comparison } = $props();
  const { names, results, notes, rates, hops, differences, curves } = $derived(compared);
  const verdicts = $derived(verdictsWithRates(compared));
  const warned = $derived(
    results.flatMap(({ warnings: { length } }, index) =>
      length > 0 ? `${names[index]} has ${countOf(length, 'warning')}` : [],
    ),
  );
</script>

<div class="verdicts" style:--figures={verdicts.columns.length - 3}>
  <DataTable
    hideTitle
    table={verdicts}
    notes={[
      ...notes,
      ...(warned.length > 0 ? [`${warned.join('; ')}. The Budget tab of each lists them.`] : []),
    ]}
  />
</div>
{#if rates}<Chart chart={rates.chart} height={260} />{/if}
<Chart chart={curves.endToEnd} height={260} />
<div class="side-by-side one-column">
  <DataTable table={hops} />
  {#if differences.rows.length > 0}<DataTable table={differences} />{:else}<Notice>
      {NO_DIFFERENCES_NOTE}
    </Notice>{/if}
</div>
<Columns leastWidth={320}>
  {#each curves.hops as chart, index (index)}<Chart {chart} height={220} />{/each}
</Columns>

<style>
  .side-by-side {
    gap: var(--space-3);
  }
  /* Many scenarios scroll sideways past their labels, rather than squeeze them. */
  .side-by-side :global(td:not(.right)) {
    min-width: 6.5rem;
  }
  .side-by-side :global(td:first-child) {
    position: sticky;
    left: 0;
    min-width: 10rem;
    background: var(--surface);
  }
  .verdicts {
    container-type: inline-size;
  }
  /* With no room for every column, a scenario's name, verdict and limit go above and below its figures. */
  @container (width < 72rem) {
    .verdicts :global {
      table {
        display: grid;
        grid-template-columns: repeat(var(--figures), auto);
      }
      thead,
      tbody,
      tr {
        display: grid;
        grid-column: 1 / -1;
        grid-template-columns: subgrid;
      }
      tr {
        align-items: end;
        padding-block: var(--space-1);
        border-bottom: 1px solid var(--border);
      }
      table tr > :is(th, td) {
        padding-block: 0;
        border: 0;
      }
      th:is(:first-child, :nth-last-child(-n + 2)) {
        position: absolute;
        clip-path: inset(50%);
        inset: 0 auto auto 0;
      }
      td:first-child {
        grid-area: 1 / 1 / auto / -3;
        font-weight: 600;
        overflow-wrap: anywhere;
      }
      tr > td:nth-last-child(2) {
        grid-area: 1 / -3 / auto / -1;
        text-align: right;
        white-space: nowrap;
      }
      td:last-child {
        grid-area: 3 / 1 / auto / -1;
        color: var(--text-muted);
      }
      td:last-child::before {
        content: 'Limited by: ' / '';
      }
    }
  }
</style>
