<script lang="ts">
  import { onMount } from 'svelte';
  import { LEAST_COMPARED, MOST_COMPARED } from '../../core/study/compare/limits.ts';
  import { planner, type ArgsOf } from '../client/index.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import JobProgress from '../ui/JobProgress.svelte';
  import Notice from '../ui/Notice.svelte';
  import SegmentedControl from '../ui/SegmentedControl.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { watch } from '../ui/watch.svelte.ts';
  import PreviewPages from './PreviewPages.svelte';
  import { reportForm as form } from './report-form.svelte.ts';
  import ReportOptions from './ReportOptions.svelte';

  const preview = new LatestAnswer(async (request: ArgsOf<'previewReport'>) => ({
    request,
    report: await planner.previewReport(request),
  }));
  /** Only where there is no room for the options beside the preview. */
  let isChoosing = $state(false);
  let isEnlarged = $state(false);

  const request = $derived(form.request);
  const isBehind = $derived(preview.failure === undefined && preview.lastGood?.request !== request);

  onMount(() => void toasts.attempt(() => form.loadPreferences()));

  watch(
    () => form.scenarioIds,
    (ids) => void toasts.attempt(() => form.loadSweeps(ids)),
  );

  $effect(() => {
    if (request) void preview.request(request);
  });
</script>

<div class={['report', { choosing: isChoosing }]}>
  <div class="bar">
    <SegmentedControl
      label="Report on"
      bind:value={form.scope}
      options={[
        { value: 'scenario', label: 'This scenario' },
        { value: 'comparison', label: 'The comparison' },
      ]}
    />
    <div class="status">
      <JobProgress job={form.pdfJob} label="Making the PDF" />
      {#if request && isBehind && !form.pdfJob.running}<span class="muted">Updating the preview…</span>{/if}
    </div>
    <span class="narrow-only">
      <IconButton
        icon="settings"
        label="Report options"
        aria-pressed={isChoosing}
        onclick={() => (isChoosing = !isChoosing)}
      />
    </span>
    <IconButton
      icon="search"
      label="Enlarge the preview"
      aria-pressed={isEnlarged}
      onclick={() => (isEnlarged = !isEnlarged)}
    />
    <Button variant="primary" icon="export" disabled={!request} onclick={() => form.exportPdf()}>
      Export PDF
    </Button>
  </div>
  <div class="options"><ReportOptions /></div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <section class="desk" aria-label="Preview" aria-busy={request && isBehind} tabindex="0">
    {#if form.scenarioIds.length === 0}
      <EmptyState title="Nothing is being compared" icon="file">
        Choose {LEAST_COMPARED} to {MOST_COMPARED} scenarios, and their report appears here.
        {#snippet actions()}<Button onclick={() => view.show('compare')}>Go to Compare</Button>{/snippet}
      </EmptyState>
    {:else if !request}
      <EmptyState title="No section is chosen" icon="file">
        Tick those that the report should have.
      </EmptyState>
    {:else if preview.failure !== undefined}
      <Notice tone="error" title="The report cannot be made">{preview.failure}</Notice>
    {:else if preview.lastGood}
      <PreviewPages report={preview.lastGood.report} paper={form.preferences.paper} {isEnlarged} />
    {/if}
  </section>
</div>

<style>
  .report {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template: auto minmax(0, 1fr) / auto minmax(0, 1fr);
    container-type: inline-size;
  }
  .bar {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: var(--space-1);
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  .status {
    flex: 1;
    min-width: 0;
    text-align: right;
  }
  .desk {
    position: relative;
    grid-column: 2;
    padding: var(--space-2);
    overflow: auto scroll;
    background: var(--surface-hover);
    outline-offset: -2px;
  }
  .options {
    display: grid;
    grid-template: minmax(0, 1fr) / 13.5rem;
  }
  .narrow-only {
    display: none;
  }
  @container (width < 42rem) {
    .narrow-only {
      display: flex;
    }
    .report:not(.choosing) .options {
      display: none;
    }
  }
</style>
