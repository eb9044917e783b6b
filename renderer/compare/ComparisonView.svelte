<script lang="ts">
  import { countOf } from '../../core/formats/display.ts';
  import type { Comparison } from '../../core/study/compare.ts';
  import { NO_DIFFERENCES_NOTE } from '../../core/views/notes.ts';
  import Chart from '../charts/Chart.svelte';
  import Columns from '../ui/Columns.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Notice from '../ui/Notice.svelte';
  import NotedTable from '../ui/NotedTable.svelte';

  const { compared }: { compared: Comparison } = $props();
  const { names, results, verdicts, hops, differences, curves } = $derived(compared);
  const warned = $derived(
    results.flatMap(({ warnings: { length } }, index) =>
      length > 0 ? `${names[index]} has ${countOf(length, 'warning')}` : [],
    ),
  );
</script>

<NotedTable
  hideTitle
  table={verdicts}
  notes={warned.length > 0 ? [`${warned.join('; ')}. The Budget tab of each lists them.`] : []}
/>
<Chart chart={curves.endToEnd} height={260} />
<DataTable table={hops} />
{#if differences.rows.length > 0}<DataTable table={differences} />{:else}<Notice>
    {NO_DIFFERENCES_NOTE}
  </Notice>{/if}
<Columns leastWidth={320}>
  {#each curves.hops as chart, index (index)}<Chart {chart} height={220} />{/each}
</Columns>
