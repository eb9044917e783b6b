<!-- Surveys sounding files, previews a range of dates, and stores it as one upper-air profile. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { countOf } from '../../core/notation/display.ts';
  import { inputsKeptFrom } from '../../formats/imports/measured-air.ts';
  import { crossesUpperAir, UPPER_AIR_ID } from '../../core/scenario/scenario.ts';
  import { countsByYear, suggestedRange, type FileSurvey } from '../../formats/imports/sounding-survey.ts';
  import type { DateRange } from '../../formats/soundings/read.ts';
  import { soundingIdsOfItem } from '../../core/library/item.ts';
  import { MEASURED_AIR } from '../../core/scenario/catalogue/weather.ts';
  import type { Value } from '../../core/scenario/parameter.ts';
  import { fieldsInEffect } from '../../core/scenario/sections.ts';
  import { surveyTable } from '../../presentation/views/imports.ts';
  import { pickFiles, planner, type ResultOf, type StagedFile } from '../client/index.ts';
  import FieldList from '../forms/FieldList.svelte';
  import { library } from '../library/library-state.svelte.ts';
  import { session } from '../state/session.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { firstRefused, type Draft } from '../ui/field.ts';
  import { Job } from '../ui/job.svelte.ts';
  import JobProgress from '../ui/JobProgress.svelte';
  import TextField from '../ui/TextField.svelte';
  import { watch } from '../ui/watch.svelte.ts';
  import DateRangePicker from './DateRangePicker.svelte';
  import FilePrompt from './FilePrompt.svelte';
  import { importQueue } from './import-queue.svelte.ts';
  import { Preview } from '../ui/preview.svelte.ts';
  import SoundingReportView from './SoundingReportView.svelte';
  import { announceImport, changingWorkspace } from '../library/undo-import.ts';

  const { files, onclose }: { files: readonly StagedFile[]; onclose: () => void } = $props();

  const survey = new Job<FileSurvey[]>();
  const storing = new Job<ResultOf<'importSoundings'>>();
  const drafts = new SvelteSet<Draft>();
  let chosenRange = $state.raw<DateRange>();
  let typedName = $state<string>();
  type AirInputs = Readonly<Record<string, Exclude<Value, readonly number[]>>>;
  let typedInputs = $state.raw<AirInputs>({});
  let isUsedHere = $state(!view.showsLibrary);

  const years = $derived(countsByYear(survey.result ?? []));
  const range = $derived(chosenRange ?? suggestedRange(years));
  const choice = $derived(survey.result && { files: [...files], range });
  const preview = new Preview(() => choice, planner.previewSoundings);
  const name = $derived(typedName ?? preview.answer?.name ?? '');
  const user = $derived(session.scenario && crossesUpperAir(session.scenario) ? session.scenario : undefined);
  const replacedAir = $derived(isUsedHere ? user?.upperAir : undefined);
  const kept: AirInputs = $derived(inputsKeptFrom(replacedAir));
  const inputs = $derived({ ...kept, ...typedInputs });
  /** Whatever is taken over from the scenario is shown too. */
  const fields = $derived(
    fieldsInEffect(MEASURED_AIR, inputs).filter(
      ({ key, parameter }) =>
        parameter.askedOnImport === true || key in typedInputs || kept[key] !== parameter.default,
    ),
  );
  const canImport = $derived(
    preview.isCurrent &&
      preview.answer?.count !== 0 &&
      name.trim() !== '' &&
      !firstRefused(drafts) &&
      !storing.running,
  );
  const action = $derived({ label: storing.running ? 'Storing…' : 'Import', disabled: !canImport });

  function lookThrough(): void {
    survey.reset();
    if (files.length > 0) void survey.run((call) => planner.surveySoundings({ files: [...files] }, call));
  }

  async function choose(): Promise<void> {
    const picked = await pickFiles({ title: 'Import soundings', multiple: true });
    if (picked.length > 0) importQueue.addSoundings(picked);
  }

  async function onsubmit(): Promise<void> {
    if (!canImport || !choice) return;
    const request = { ...choice, name: name.trim(), inputs, useIn: replacedAir && session.id };
    // Storing cannot be stopped halfway, so its outcome is reported even if the dialog has been closed.
    const stored = await storing.run(() => changingWorkspace(() => planner.importSoundings(request)));
    if (!stored) return;
    const { importId, item } = stored;
    if (request.useIn === undefined) library.show('upper-air', item.id);
    else if (request.useIn === session.id) {
      session.select(UPPER_AIR_ID);
      view.show('budget');
    }
    const count = countOf(soundingIdsOfItem(item).length, 'sounding');
    announceImport(`Imported ${count} as “${item.document.name}”.`, importId);
    onclose();
  }

  watch(() => files, lookThrough);
  onDestroy(() => survey.cancel());
</script>

<Dialog title="Import soundings" size="medium" {onclose} {onsubmit} {action}>
  {#if files.length === 0}
    <FilePrompt title="Drop sounding files here" onchoose={choose}>
      University of Wyoming lists, pages or CSV, NOAA IGRA 2 station files, or SPC text, also zipped. A year
      or more from a station near the route shows the seasons.
    </FilePrompt>
  {:else if !survey.result}
    <JobProgress job={survey} label="Looking through {countOf(files.length, 'file')}" />
    {#if !survey.running && !survey.error}<div>
        <Button onclick={lookThrough}>Look through the files</Button>
      </div>{/if}
  {:else}
    <div class="files"><DataTable table={surveyTable(survey.result)} hideTitle maxHeight="8rem" /></div>
    {#if years.length > 0}<DateRangePicker
        bind:range={() => range, (dates) => (chosenRange = dates)}
        {years}
      />{/if}
    <JobProgress job={preview.job} label="Reading the soundings" />
    {#if preview.isCurrent && preview.answer}
      <SoundingReportView report={preview.answer} />
    {:else if !preview.job.running && !preview.job.error}
      <div><Button onclick={preview.retry}>Read these dates</Button></div>
    {/if}
    <TextField label="Name" bind:value={() => name, (text) => (typedName = text)} />
    <div>
      <FieldList
        {fields}
        destinationOf={({ key }) => ({
          drafts,
          onchange: (value: Value) => (typedInputs = { ...typedInputs, [key]: value as AirInputs[string] }),
        })}
      />
      <p class="muted small-print">
        A sounding does not measure cloud. Give the share of time, from 0 to 1, with cloud up to the
        tropopause.
        {#if replacedAir?.source === 'states'}The cloud tops of the scenario’s present air will no longer
          count.{/if}
      </p>
    </div>
    {#if storing.error}<JobProgress job={storing} label="Storing" />{/if}
  {/if}
  {#snippet footer()}
    {#if files.length > 0}
      <div class="start">
        <Button icon="plus" onclick={choose}>Add files…</Button>
        {#if user}<Checkbox
            label="Use in the open scenario"
            help={user.name}
            bind:checked={isUsedHere}
          />{/if}
      </div>
    {/if}
  {/snippet}
</Dialog>

<style>
  .files :global(tbody tr > :first-child) {
    overflow-wrap: anywhere;
  }
  .files :global(tbody tr > :not(:first-child)) {
    white-space: nowrap;
  }
  .start {
    display: flex;
    gap: var(--space-4);
    margin-right: auto;
  }
</style>
