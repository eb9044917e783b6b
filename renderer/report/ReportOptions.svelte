<script lang="ts">
  import type { SvelteSet } from 'svelte/reactivity';
  import { hasPlaces } from '../../core/scenario/places.ts';
  import {
    CSV_TABLE_IDS,
    CSV_TABLE_TITLES,
    PAPER_IDS,
    PAPERS,
    SECTION_IDS,
    SECTION_TITLES,
    type SectionId,
  } from '../../presentation/report/choices.ts';
  import { session } from '../state/session.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import SegmentedControl from '../ui/SegmentedControl.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { lengthProblem, reportForm as form } from './report-form.svelte.ts';

  const DIALECTS = [
    { value: 'comma', label: 'Comma, as in 1.5,2.5' },
    { value: 'semicolon', label: 'Semicolon, as in 1,5;2,5' },
  ] as const;

  const isComparison = $derived(view.reportScope === 'comparison');
  const isPlaced = $derived(session.scenario !== undefined && hasPlaces(session.scenario));
  const hasSoundings = $derived(session.scenario?.upperAir?.source === 'soundings');
  const sweeps = $derived(form.savedSweeps);

  /** Whether a section or a table would have anything in it. */
  const applies: Partial<Record<string, boolean>> = $derived({
    differences: isComparison,
    sites: isComparison || isPlaced,
    equipment: isComparison || isPlaced,
    soundings: isComparison || hasSoundings,
    months: isComparison || hasSoundings,
    sweeps: sweeps.length > 0,
  });
  const sections: SectionId[] = $derived(SECTION_IDS.filter((id) => applies[id] ?? true));
  const csvTables = $derived(CSV_TABLE_IDS.filter((id) => applies[id] ?? true));

  $effect(() => {
    if (!csvTables.includes(form.csvTable)) form.csvTable = 'results';
  });

  const remember = () => toasts.attempt(() => form.remember());

  function include<Item>(set: SvelteSet<Item>, item: Item, isIn: boolean): void {
    if (isIn) set.add(item);
    else set.delete(item);
  }
</script>

<div class="options">
  <fieldset>
    <legend>Document</legend>
    <TextField
      label="Title"
      placeholder={isComparison ? 'Comparison of scenarios' : session.scenario?.name}
      bind:value={form.title}
      error={lengthProblem(form.title)}
    />
    <TextField
      label="Author"
      bind:value={() => form.preferences.author, (author) => form.prefer({ author })}
      error={lengthProblem(form.preferences.author)}
      onchange={remember}
    />
    <SegmentedControl
      label="Paper"
      bind:value={() => form.preferences.paper, (paper) => (form.prefer({ paper }), remember())}
      options={PAPER_IDS.map((value) => ({ value, label: PAPERS[value].label }))}
    />
  </fieldset>

  <fieldset class="checks">
    <legend>Sections</legend>
    {#each sections as id (id)}
      <Checkbox
        label={SECTION_TITLES[id]}
        bind:checked={() => form.sections.has(id), (isIn) => include(form.sections, id, isIn)}
      />
      {#if id === 'sweeps' && form.sections.has(id)}
        <div class="sweeps" role="group" aria-label="Saved sweeps">
          {#each sweeps as sweep (sweep.id)}
            <Checkbox
              label={sweep.name}
              bind:checked={
                () => !form.leftOutSweepIds.has(sweep.id),
                (isIn) => include(form.leftOutSweepIds, sweep.id, !isIn)
              }
            />
          {/each}
        </div>
      {/if}
    {/each}
  </fieldset>

  <fieldset>
    <legend>Data</legend>
    <SelectField
      label="Table"
      layout="stacked"
      bind:value={form.csvTable}
      options={csvTables.map((value) => ({ value, label: CSV_TABLE_TITLES[value] }))}
    />
    <SelectField
      label="Separator"
      layout="stacked"
      bind:value={() => form.preferences.dialect, (dialect) => (form.prefer({ dialect }), remember())}
      options={DIALECTS}
    />
    <Button icon="export" disabled={form.scenarioIds.length === 0} onclick={() => form.exportCsv()}>
      Export CSV
    </Button>
    {#if !isComparison && isPlaced}
      <Button icon="export" onclick={() => form.exportKml()}>Export KML</Button>
    {/if}
  </fieldset>
</div>

<style>
  .options {
    position: relative;
    display: grid;
    align-content: start;
    gap: var(--space-4);
    padding: var(--space-3);
    overflow-y: auto;
    border-right: 1px solid var(--border);
    background: var(--surface);
  }
  fieldset {
    display: grid;
    gap: var(--space-2);
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0 0 var(--space-1);
    font-weight: 600;
  }
  .checks {
    gap: 0;
  }
  .sweeps {
    display: grid;
    padding-left: var(--space-4);
    font-size: var(--text-small);
    overflow-wrap: anywhere;
  }
</style>
