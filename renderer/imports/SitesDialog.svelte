<!-- Previews a site list from a file or the clipboard, and stores it once it is confirmed. -->
<script lang="ts">
  import { countOf } from '../../core/notation/display.ts';
  import type { SiteCorrections } from '../../formats/sites/site-list.ts';
  import { keyedSites, describeSites, siteProblems } from '../../formats/imports/site-plan.ts';
  import { pickFiles, planner, type ResultOf, type StagedFile } from '../client/index.ts';
  import { library } from '../library/library-state.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { firstRefused } from '../ui/field.ts';
  import { Job } from '../ui/job.svelte.ts';
  import JobProgress from '../ui/JobProgress.svelte';
  import Notice from '../ui/Notice.svelte';
  import TextField from '../ui/TextField.svelte';
  import FilePrompt from './FilePrompt.svelte';
  import { importQueue } from './import-queue.svelte.ts';
  import { Preview } from '../ui/preview.svelte.ts';
  import ProblemList from '../ui/ProblemList.svelte';
  import { SiteChoices } from './site-choices.svelte.ts';
  import SiteDefaults from './SiteDefaults.svelte';
  import SiteReading from './SiteReading.svelte';
  import SiteTable from './SiteTable.svelte';
  import { announceImport } from '../library/undo-import.ts';

  const { file, onclose }: { file: StagedFile | undefined; onclose: () => void } = $props();

  const choices = new SiteChoices();
  const storing = new Job<ResultOf<'importSites'>>();
  let pasted = $state('');
  let corrections = $state.raw<SiteCorrections>({});

  const list = $derived(file ?? (pasted.trim() === '' ? undefined : pasted));
  const request = $derived(list === undefined ? undefined : { list, corrections, toImport: true });
  const preview = new Preview(() => request, planner.previewSites);
  const listed = $derived.by(() => {
    const read = preview.answered?.list;
    return preview.answer ? keyedSites(preview.answer, typeof read === 'string' ? read : undefined) : [];
  });
  const sites = $derived(listed.map((site) => choices.applied(site)).filter(({ isLeftOut }) => !isLeftOut));
  const unfit = $derived(siteProblems(sites, choices.missing));
  const isSound = $derived(preview.answer?.problems.length === 0 && sites.length > 0 && unfit.length === 0);
  const canImport = $derived(
    preview.isCurrent && isSound && !firstRefused(choices.drafts) && !storing.running,
  );
  const action = $derived({ label: storing.running ? 'Storing…' : 'Import', disabled: !canImport });

  async function choose(): Promise<void> {
    const picked = await pickFiles({ title: 'Import sites', multiple: true });
    if (picked.length > 0) importQueue.addSites(picked);
  }

  async function onsubmit(): Promise<void> {
    if (!canImport) return;
    const { missing, equipment } = choices;
    const label = file?.name ?? 'Pasted cells';
    const imported = `Imported ${describeSites(sites)}.`;
    const stored = await storing.run(() => planner.importSites({ label, sites, missing, equipment }));
    if (!stored) return;
    const { importId, first, renamed } = stored;
    const taken =
      renamed > 0 ? ` ${countOf(renamed, 'name was', 'names were')} in use, and got a number.` : '';
    library.show(first.kind, first.id);
    announceImport(imported + taken, importId);
    onclose();
  }
</script>

<Dialog
  title={file ? `Import sites: ${file.name}` : 'Import sites'}
  size="large"
  {onclose}
  {onsubmit}
  {action}
>
  {#if list === undefined}
    <FilePrompt title="Drop a site list here" onchoose={choose}>
      CSV, text, XLSX, KML, KMZ, GeoJSON or GPX, with a latitude and a longitude for each site. A missing
      height and the climate are looked up. Nothing is stored until you have checked the preview.
    </FilePrompt>
  {/if}
  {#if !file}
    <TextField
      label={list === undefined ? 'Or paste cells from a spreadsheet' : 'Pasted cells'}
      rows={3}
      bind:value={() => pasted, (text) => ([pasted, corrections] = [text, {}])}
    />
  {/if}
  {#if preview.job.error ?? !preview.answer}<JobProgress job={preview.job} label="Reading the list" />{/if}
  {#if preview.answer}
    <SiteReading preview={preview.answer} isFile={file !== undefined} bind:corrections />
  {/if}
  {#if listed.length > 0}
    <div class="result" aria-busy={!preview.isCurrent}>
      <SiteTable sites={listed} {choices} />
      <div class="defaults"><SiteDefaults {sites} {choices} /></div>
    </div>
    {#if unfit.length > 0}
      <Notice tone="warning" title="Mend or leave out {countOf(unfit.length, 'site')}">
        <ProblemList label="Sites that cannot be stored" problems={unfit} />
      </Notice>
    {/if}
  {/if}
  {#if storing.error}<JobProgress job={storing} label="Storing" />{/if}
  {#snippet footer()}
    {#if list !== undefined}<Button icon="file" onclick={choose}>Choose a file…</Button>{/if}
    <p class="muted" role="status">
      {#if preview.answer && !preview.isCurrent}
        The preview is out of date.
      {:else if isSound}
        Ready: {describeSites(sites)}.
      {:else if unfit.length > 0}
        {countOf(unfit.length, 'site needs', 'sites need')} a usable height, or leaving out.
      {/if}
    </p>
  {/snippet}
</Dialog>

<style>
  .result {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 18rem;
    align-items: start;
    gap: var(--space-5);
  }
  [aria-busy='true'] {
    opacity: 0.55;
  }
  .defaults {
    display: grid;
    gap: var(--space-2);
    padding-top: var(--space-1);
  }
  p {
    flex: 1;
    text-align: right;
  }
</style>
