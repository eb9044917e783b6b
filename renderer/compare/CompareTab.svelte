<script lang="ts">
  import { toCsv, type CsvOptions } from '../../core/formats/csv-writer.ts';
  import { LEAST_COMPARED, MOST_COMPARED } from '../../core/study/compare/limits.ts';
  import { exportedValues } from '../../core/views/exported-values.ts';
  import { planner, saveFile } from '../client/index.ts';
  import { reportForm } from '../report/report-form.svelte.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { scenarioList } from '../state/scenario-list.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Menu from '../ui/Menu.svelte';
  import Notice from '../ui/Notice.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { watch } from '../ui/watch.svelte.ts';
  import ChosenScenarios from './ChosenScenarios.svelte';
  import { comparison } from './comparison.svelte.ts';
  import ComparisonView from './ComparisonView.svelte';
  import ScenarioChooser from './ScenarioChooser.svelte';

  const latest = new LatestAnswer((ids: readonly string[]) =>
    planner.compare({ sources: ids.map((id) => ({ id })) }),
  );
  let isChoosing = $state(false);

  const hasEnough = $derived(comparison.ids.length >= LEAST_COMPARED);
  const compared = $derived(hasEnough && latest.failure === undefined ? latest.lastGood : undefined);

  // The list changes whenever a scenario is saved, renamed or deleted, here or elsewhere.
  watch(
    () => scenarioList.items,
    () => comparison.refresh(),
  );

  $effect(() => {
    if (hasEnough) void latest.request(comparison.ids);
  });

  function exportCsv(dialect: CsvOptions['dialect']): void {
    if (!compared) return;
    const tables = [compared.verdicts, compared.hops, compared.differences];
    const content = toCsv(
      tables.flatMap((table) => [[table.title], ...exportedValues(table), []]),
      { dialect, excel: true },
    );
    void toasts.attempt(() => saveFile({ name: 'comparison.csv', type: 'text/csv', content }));
  }
</script>

<div class="compare">
  {#if comparison.ids.length > 0}
    <div class="bar">
      <ChosenScenarios />
      <div class="actions">
        <Button small icon="plus" onclick={() => (isChoosing = true)}>Choose…</Button>
        <Menu
          small
          icon="export"
          label="Export"
          disabled={!compared}
          items={[
            { label: 'CSV', onselect: () => exportCsv('comma') },
            { label: 'CSV with semicolons and decimal commas', onselect: () => exportCsv('semicolon') },
            { label: 'Report…', separated: true, onselect: () => reportForm.showComparison() },
          ]}
        />
      </div>
    </div>
  {/if}
  {#if compared}
    <ComparisonView {compared} />
  {:else if hasEnough && latest.failure !== undefined}
    <Notice tone="error" title="These scenarios cannot be compared">{latest.failure}</Notice>
  {:else if hasEnough}
    <p class="muted" role="status">Comparing…</p>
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
    display: grid;
    grid-template-columns: minmax(0, 1fr);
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
