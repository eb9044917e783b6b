<script lang="ts">
  import { countOf } from '../../core/notation/display.ts';
  import { hasScenarioChanged } from '../../core/study/sweep/out-of-date.ts';
  import type { SweepInfo } from '../../service/sweeps/store.ts';
  import { planner, saveFile } from '../client/index.ts';
  import { session } from '../state/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import JobProgress from '../ui/JobProgress.svelte';
  import Menu from '../ui/Menu.svelte';
  import { csvItems, type CsvDialect, type MenuItem } from '../ui/menu.ts';
  import Notice from '../ui/Notice.svelte';
  import NameDialog from '../ui/NameDialog.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { watch } from '../ui/watch.svelte.ts';
  import SweepDialog from './SweepDialog.svelte';
  import SweepPlot from './SweepPlot.svelte';
  import { sweeps } from './sweeps.svelte.ts';

  let dialog = $state<'new' | 'like' | 'rename'>();
  const close = () => (dialog = undefined);

  const scenario = $derived(session.preview);
  const { items, chosen, latestRun } = $derived(sweeps);
  const isBusy = $derived(latestRun?.job.running ?? false);
  const staleness = $derived.by(() => {
    if (!chosen || !scenario) return undefined;
    if (hasScenarioChanged(chosen.scenario, scenario, chosen.axes))
      return `The scenario has changed since this sweep was run${session.isUnfinished ? ', and is unfinished' : ''}.`;
    return chosen.isOfOtherEngine ? 'Another version of the engine made this sweep.' : undefined;
  });

  $effect(() => {
    void sweeps.refresh();
  });
  watch(() => session.id, close);

  async function exportCsv(id: string, dialect: CsvDialect): Promise<void> {
    const isOutOfDate = staleness !== undefined;
    await saveFile(await planner.exportSweep({ id, csv: { dialect, excel: true }, isOutOfDate }));
  }

  function actionItems(sweep: SweepInfo): MenuItem[] {
    return [
      { label: 'Run again', icon: 'play', disabled: isBusy, onselect: () => sweeps.rerun(sweep) },
      { label: 'New from this one…', icon: 'duplicate', disabled: isBusy, onselect: () => (dialog = 'like') },
      { label: 'Rename…', icon: 'edit', onselect: () => (dialog = 'rename') },
      {
        label: 'Delete',
        icon: 'trash',
        danger: true,
        separated: true,
        onselect: () => sweeps.delete(sweep),
      },
    ];
  }
</script>

{#snippet newSweep()}
  <Button variant="primary" icon="plus" disabled={isBusy} onclick={() => (dialog = 'new')}>New sweep</Button>
{/snippet}

<div class="tab">
  {#if items && chosen}
    <div class="bar">
      <SelectField
        label="Saved sweep"
        layout="bare"
        bind:value={() => chosen.id, (id) => sweeps.choose(id)}
        options={items.map(({ id, name }) => ({ value: id, label: name }))}
      />
      <Menu iconOnly icon="more" label="Sweep actions" items={actionItems(chosen)} />
      <span></span>
      <Menu icon="export" label="Export" items={csvItems((dialect) => exportCsv(chosen.id, dialect))} />
      {@render newSweep()}
    </div>
  {/if}
  {#if latestRun}<JobProgress job={latestRun.job} label="Sweeping “{latestRun.name}”" />{/if}
  {#if sweeps.failure}<Notice tone="error" title="The sweeps cannot be read">{sweeps.failure}</Notice>{/if}
  {#if chosen && scenario}
    {#if staleness}
      <Notice tone="warning">
        {staleness}
        {#snippet actions()}<Button
            small
            icon="play"
            disabled={isBusy || session.isUnfinished}
            onclick={() => sweeps.rerun(chosen)}
          >
            Run again
          </Button>{/snippet}
      </Notice>
    {/if}
    {#key chosen.id}<SweepPlot sweep={chosen} {scenario} isOutOfDate={staleness !== undefined} />{/key}
    {#if chosen.warnings.length > 0}
      <details>
        <summary>
          {countOf(chosen.warnings.length, 'warning')} from the models at the ends of this sweep
        </summary>
        {#each chosen.warnings as warning (warning)}<Notice tone="warning">{warning}</Notice>{/each}
      </details>
    {/if}
  {:else if items && !isBusy}
    <EmptyState icon="chart" title="No sweeps yet" actions={newSweep}>
      Vary one input for a curve of outage or rate, or two for a family of curves or a heat map. Sweeps are
      saved with the scenario.
    </EmptyState>
  {/if}
</div>

{#if dialog === 'rename' && chosen}
  <NameDialog
    title="Rename sweep"
    action="Rename"
    name={chosen.name}
    onname={(name: string) => sweeps.rename(chosen.id, name)}
    onclose={close}
  />
{:else if dialog && scenario}
  <SweepDialog {scenario} like={dialog === 'like' ? chosen : undefined} onclose={close} />
{/if}

<style>
  .tab {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    min-height: 100%;
    padding: var(--space-2) var(--space-4);
  }
  .bar {
    display: grid;
    grid-template-columns: minmax(0, 26rem) auto 1fr auto auto;
    align-items: center;
    gap: var(--space-2);
  }
  summary {
    color: var(--warning);
    cursor: pointer;
  }
  details > :global(.notice) {
    margin-top: var(--space-1);
  }
</style>
