<script lang="ts">
  import { onMount } from 'svelte';
  import { LEAST_COMPARED, MOST_COMPARED } from '../../core/study/compare.ts';
  import { view } from '../state/view.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import JobProgress from '../ui/JobProgress.svelte';
  import SegmentedControl from '../ui/SegmentedControl.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { watch } from '../ui/watch.svelte.ts';
  import LivePreview from './LivePreview.svelte';
  import { reportForm as form } from './report-form.svelte.ts';
  import ReportOptions from './ReportOptions.svelte';

  /** Only where there is no room for the options beside the preview. */
  let isChoosing = $state(false);
  let isEnlarged = $state(false);

  const subject = $derived(form.scenarioIds.join());

  onMount(() => void toasts.attempt(() => form.loadPreferences()));

  watch(
    () => [subject, workspace.stamp],
    () => void toasts.attempt(() => form.loadSweeps()),
  );
</script>

<div class={['report', { choosing: isChoosing }]}>
  <div class="bar flex-row">
    <SegmentedControl
      label="Report on"
      bind:value={view.reportScope}
      options={[
        { value: 'scenario', label: 'This scenario' },
        { value: 'comparison', label: 'The comparison' },
      ]}
    />
    <div class="fills-row">
      <JobProgress job={form.pdfJob} label="Making the PDF" />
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
    <Button variant="primary" icon="export" disabled={!form.choices} onclick={() => form.exportPdf()}>
      Export PDF
    </Button>
  </div>
  <div class="options"><ReportOptions /></div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <section class="preview" aria-label="Preview" tabindex="0">
    {#if form.scenarioIds.length === 0}
      <EmptyState title="Nothing is being compared" icon="file">
        Choose {LEAST_COMPARED} to {MOST_COMPARED} scenarios, and their report appears here.
        {#snippet actions()}<Button onclick={() => view.show('compare')}>Go to Compare</Button>{/snippet}
      </EmptyState>
    {:else if !form.choices}
      <EmptyState title="No section is chosen" icon="file">
        Tick those that the report should have.
      </EmptyState>
    {:else}
      {#key subject}<LivePreview {isEnlarged} />{/key}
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
    grid-column: 1 / -1;
    gap: var(--space-1);
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  .preview {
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
