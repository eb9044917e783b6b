<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import {
    adviceSummary,
    adviceTerms,
    adviceViews,
    type ChangeFields,
  } from '../../presentation/views/advice.ts';
  import { applyChange } from '../state/edits.ts';
  import { session } from '../state/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import JobProgress from '../ui/JobProgress.svelte';
  import Finding from './Finding.svelte';
  import LimitsDialog from './LimitsDialog.svelte';
  import Sheet from './Sheet.svelte';
  import type { PanelProps } from './studies.svelte.ts';

  const { scenario, studies }: PanelProps = $props();

  /** Lets a drag end first. */
  const SETTLE_MS = 300;

  const study = untrack(() => studies.advice);
  const { found: advice, isOutOfDate, job } = $derived(study);
  let isWaiting = $state(false);
  let isLimiting = $state(false);
  let top = $state<HTMLElement>();

  function start(): void {
    isWaiting = false;
    study.run();
  }

  function apply({ scenario: design, subject, action }: ChangeFields): void {
    // The button is about to go, and must not take the keyboard's place with it.
    top?.focus();
    if (study.studied) applyChange(study.studied, design, `${subject}, ${action}.`);
  }

  $effect(() => {
    const present = scenario;
    if (untrack(() => study.answersTo(present))) {
      untrack(() => job.cancel());
      return;
    }
    isWaiting = true;
    const timer = setTimeout(start, untrack(() => advice) ? SETTLE_MS : 0);
    return () => {
      clearTimeout(timer);
      isWaiting = false;
    };
  });
  onDestroy(() => study.job.cancel());
</script>

<div bind:this={top} tabindex="-1">
  <Sheet label="Advice">
    {#if job.running || job.error}
      <div class="status"><JobProgress {job} label="Trying changes" /></div>
    {:else if advice && !isOutOfDate}
      <Finding
        tone={advice.verdict === 'met' ? 'good' : advice.floor ? 'warning' : 'info'}
        text={adviceSummary(advice)}
      />
    {:else if advice && session.editor?.drafts.size}
      <Finding tone="info" text="The advice will follow once the input is finished." isOutOfDate />
    {:else if isWaiting}
      <p class="status muted">Trying changes</p>
    {:else}
      <Finding tone="info" text="The search for changes was stopped.">
        {#snippet actions()}<Button onclick={start}>Search again</Button>{/snippet}
      </Finding>
    {/if}
    {#if advice?.bands}<Finding tone="warning" text={advice.bands.sentence} {isOutOfDate} />{/if}
    <div class="terms flex-row">
      <p class="muted small-print">{adviceTerms(scenario)}</p>
      <Button small onclick={() => (isLimiting = true)}>Limits…</Button>
    </div>
  </Sheet>
</div>
{#if isLimiting}<LimitsDialog {scenario} onclose={() => (isLimiting = false)} />{/if}
{#each advice ? adviceViews(advice) : [] as { table, changes, notes } (table.title)}
  <Sheet label={table.title} {isOutOfDate} {notes}>
    <DataTable {table}>
      {#snippet rowActions(row: number)}
        {const change = $derived(changes[row])}
        {#if change}
          <Button
            small
            once
            disabled={isOutOfDate}
            aria-label="Apply {change.subject}, {change.action}"
            onclick={() => apply(change)}
          >
            Apply
          </Button>
        {/if}
      {/snippet}
    </DataTable>
  </Sheet>
{/each}

<style>
  [tabindex] {
    border-radius: var(--radius-large);
  }
  .terms p {
    flex: 1;
    min-width: 0;
  }
  /* As high as a finding, so that the tables stay put while it is worked out again. */
  .status {
    display: grid;
    align-items: center;
    min-height: 2rem;
    padding-top: var(--space-1);
  }
</style>
