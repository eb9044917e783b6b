<script lang="ts">
  import { untrack } from 'svelte';
  import { METRICS } from '../../core/engine/metric.ts';
  import { COVERAGE_METRIC_IDS } from '../../core/study/coverage/coverage.ts';
  import { toCsv } from '../../formats/csv-writer.ts';
  import { coverageRows, coverageSentence, MEASURE_LABELS } from '../../presentation/views/coverage.ts';
  import { saveFile } from '../client/index.ts';
  import { session } from '../state/session.svelte.ts';
  import { scenarioOnScreen } from '../state/study-inputs.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import JobProgress from '../ui/JobProgress.svelte';
  import SegmentedControl from '../ui/SegmentedControl.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { afterPause, watch } from '../ui/watch.svelte.ts';
  import { coverage } from './coverage.svelte.ts';

  /** Edits closer together than this, as in a drag, do not each start the work again. */
  const PAUSE_MS = 350;
  const measures = (['chain', 'hop'] as const).map((value) => ({ value, label: MEASURE_LABELS[value] }));
  const metrics = COVERAGE_METRIC_IDS.map((value) => ({ value, label: METRICS[value].label }));

  let isWaiting = $state(false);
  let asked = untrack(() => (coverage.job.running ? coverage.question : undefined));

  watch(
    () => coverage.question,
    (question) => {
      if (question === asked) return;
      asked = question;
      coverage.job.cancel();
      isWaiting = coverage.isStale && !session.isUnfinished;
      if (isWaiting) afterPause(PAUSE_MS, refresh);
    },
  );

  function refresh(): void {
    isWaiting = false;
    void coverage.refresh();
  }

  async function save(): Promise<void> {
    scenarioOnScreen();
    const { shown, isStale } = coverage;
    if (!shown || isStale) return;
    const content = toCsv(coverageRows(shown), { excel: true });
    await saveFile({
      name: `coverage-${shown.hopId}${'metric' in shown ? `-${shown.metric}` : ''}.csv`,
      type: 'text/csv',
      content,
    });
  }
</script>

<section class="flex-row" aria-label="Coverage">
  <div class="metric">
    <SelectField label="Coverage of" layout="bare" options={metrics} bind:value={coverage.metric} />
  </div>
  <SegmentedControl label="Part of the link" options={measures} bind:value={coverage.measure} />
  <div class="fills-row">
    {#if session.isUnfinished}
      <p class="muted">There is no coverage while the scenario is unfinished.</p>
    {:else if coverage.job.running || (coverage.job.error && coverage.isStale)}
      <JobProgress job={coverage.job} label="Coverage" />
    {:else if coverage.shown && !coverage.isStale}
      <p role="status">{coverageSentence(coverage.shown, coverage.measure)}</p>
    {:else}
      <p class="muted">
        {coverage.shown ? 'The coverage is out of date.' : 'The coverage has not been worked out.'}
        {#if !isWaiting}<Button small onclick={refresh}>Work it out</Button>{/if}
      </p>
    {/if}
  </div>
  <IconButton
    small
    icon="export"
    label="Save the coverage as CSV"
    disabled={coverage.isStale}
    onclick={save}
  />
  <IconButton small icon="close" label="Hide the coverage" onclick={() => coverage.hide()} />
  {#if coverage.shown && !coverage.isStale && !coverage.job.running}
    <div class="caveats">
      {#each coverage.shown.warnings as warning (warning)}<p class="warning">{warning}</p>{/each}
      <details class="muted">
        <summary>Height, climate and hills at each point</summary>
        {coverage.shown.notes.join(' ')}
      </details>
    </div>
  {/if}
</section>

<style>
  section {
    flex: none;
    flex-wrap: wrap;
    row-gap: 0;
    min-height: 2.75rem;
    padding: var(--space-1) var(--space-2);
    background: var(--surface);
    font-size: var(--text-small);
  }
  .metric {
    flex: none;
  }
  .caveats {
    flex-basis: 100%;
    max-height: 4lh;
    overflow-y: auto;
  }
  summary {
    width: fit-content;
    cursor: pointer;
  }
  .warning {
    color: var(--warning);
  }
</style>
