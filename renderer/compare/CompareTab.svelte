<script lang="ts">
  import { toCsv } from '../../formats/csv-writer.ts';
  import { LEAST_COMPARED, MOST_COMPARED } from '../../core/study/compare.ts';
  import { exportedValues } from '../../presentation/views/table-view.ts';
  import { planner, saveFile } from '../client/index.ts';
  import { view } from '../state/view.svelte.ts';
  import { scenarioOnScreen } from '../state/study-inputs.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Menu from '../ui/Menu.svelte';
  import { csvItems, type CsvDialect } from '../ui/menu.ts';
  import ChosenScenarios from './ChosenScenarios.svelte';
  import { comparison, sourcesOf } from './comparison.svelte.ts';
  import LiveComparison from './LiveComparison.svelte';
  import ScenarioChooser from './ScenarioChooser.svelte';

  let isChoosing = $state(false);

  const hasEnough = $derived(comparison.ids.length >= LEAST_COMPARED);

  /** Worked out afresh, since the tables on screen may be an edit behind. */
  async function exportCsv(dialect: CsvDialect): Promise<void> {
    const { verdicts, hops, differences, rates } = await planner.compare({
      sources: sourcesOf(comparison.ids, scenarioOnScreen),
    });
    const tables = [verdicts, hops, differences, ...(rates ? [rates.table] : [])];
    const content = toCsv(
      tables.flatMap((table) => [[table.title], ...exportedValues(table), []]),
      { dialect, excel: true },
    );
    await saveFile({ name: 'comparison.csv', type: 'text/csv', content });
  }
</script>

<div class="compare one-column">
  {#if comparison.ids.length > 0}
    <div class="bar">
      <ChosenScenarios />
      <div class="actions">
        <Button small icon="plus" onclick={() => (isChoosing = true)}>Choose…</Button>
        <Menu
          small
          icon="export"
          label="Export"
          disabled={!hasEnough}
          items={[
            ...csvItems(exportCsv),
            { label: 'Report…', separated: true, onselect: () => view.showComparisonReport() },
          ]}
        />
      </div>
    </div>
  {/if}
  {#if hasEnough}
    {#key comparison.ids.join()}<LiveComparison />{/key}
  {:else if comparison.chosen}
    <EmptyState icon="chart" title="Compare scenarios side by side">
      Choose {LEAST_COMPARED} to {MOST_COMPARED} saved scenarios to see their verdicts, hops and curves together,
      with only the inputs that differ. To try a variant, duplicate a scenario and change it.
      {#snippet actions()}
        <Button variant="primary" onclick={() => (isChoosing = true)}>Choose scenarios…</Button>
      {/snippet}
    </EmptyState>
  {/if}
</div>
{#if isChoosing}<ScenarioChooser onclose={() => (isChoosing = false)} />{/if}

<style>
  .compare {
    align-content: start;
    min-height: 100%;
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4) var(--space-5);
    background: var(--surface);
  }
  .bar,
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    justify-content: end;
    gap: var(--space-2);
  }
</style>
