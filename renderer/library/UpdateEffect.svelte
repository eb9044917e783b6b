<!-- What taking every update on offer would do to a scenario's answer. -->
<script lang="ts">
  import { errorMessage } from '../../core/errors.ts';
  import type { TableCell, TableView } from '../../presentation/views/table-view.ts';
  import { periodOf, type Scenario } from '../../core/scenario/scenario.ts';
  import { NONE, periodCells, periodColumns } from '../../presentation/views/cells.ts';
  import { flaggedVerdictCell } from '../../presentation/views/verdict.ts';
  import { planner } from '../client/index.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import DataTable from '../ui/DataTable.svelte';
  import Notice from '../ui/Notice.svelte';

  /** `updated` is undefined while it depends on a choice. */
  const { scenario, updated }: { scenario: Scenario; updated: Scenario | undefined } = $props();

  interface Outcome {
    readonly cells: readonly TableCell[];
    readonly failure?: string;
  }

  const columns = $derived(periodColumns(periodOf(scenario)));
  const without = (verdict: string): Outcome => ({ cells: [...columns.map(() => NONE), verdict] });

  /** Gives no figure but that of the scenario as it is now. */
  function outcomeOf(read: () => Scenario | undefined): () => Outcome {
    const answer = new LatestAnswer(async (asked: Scenario, options) => {
      try {
        const { result } = await planner.nominalResult({ source: { scenario: asked } }, options);
        return {
          asked,
          cells: [...periodCells(result, { targetPeriod: result.targetPeriod }), flaggedVerdictCell(result)],
        };
      } catch (error) {
        return { asked, ...without('No result'), failure: errorMessage(error) };
      }
    });
    $effect(() => {
      const version = read();
      if (version) void answer.request(version);
    });
    return () => {
      if (!read()) return without('Choose first');
      return answer.lastGood && answer.lastGood.asked === read() ? answer.lastGood : without('Working…');
    };
  }

  const [before, after] = [outcomeOf(() => scenario), outcomeOf(() => updated)];
  const failure = $derived(after().failure);
  const table: TableView = $derived({
    title: 'Effect of the updates',
    columns: [{ label: 'Scenario' }, ...columns, { label: 'Verdict' }],
    rows: [{ cells: ['As it is', ...before().cells] }, { cells: ['With all updates', ...after().cells] }],
  });
</script>

<DataTable hideTitle {table} />
{#if failure !== undefined}
  <Notice tone="warning" title="With all updates, the scenario will need mending">{failure}</Notice>
{/if}
