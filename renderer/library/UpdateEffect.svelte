<!-- What taking every update on offer would do to a scenario's answer. -->
<script lang="ts">
  import type { TableRow, TableView } from '../../core/formats/table-view.ts';
  import type { SavedItem } from '../../core/library/item.ts';
  import { withAllUpdates } from '../../core/library/updates.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { verdictCell, YEAR_COLUMNS, yearCells } from '../../core/views/cells.ts';
  import { planner } from '../client/index.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import DataTable from '../ui/DataTable.svelte';
  import Notice from '../ui/Notice.svelte';

  const { scenario, sources }: { scenario: Scenario; sources: readonly SavedItem[] } = $props();

  async function row(label: string, version: Scenario): Promise<TableRow> {
    const result = await planner.evaluate({ source: { scenario: version } });
    return { cells: [label, ...yearCells(result), verdictCell(result.verdict)] };
  }

  const answer = new LatestAnswer(async ([now, updated]: [Scenario, Scenario]): Promise<TableView> => ({
    title: 'Effect of the updates',
    columns: [{ label: 'Scenario' }, ...YEAR_COLUMNS, { label: 'Verdict' }],
    rows: await Promise.all([row('As it is', now), row('With all updates', updated)]),
  }));
  $effect(() => void answer.request([scenario, withAllUpdates(scenario, sources)]));
</script>

{#if answer.failure !== undefined}
  <Notice tone="warning" title="Their effect cannot be worked out">{answer.failure}</Notice>
{:else if answer.lastGood}
  <DataTable hideTitle table={answer.lastGood} />
{/if}
