<!-- Over the map while it shows a site list: the summary or the progress, and what can be done with the results. -->
<script lang="ts">
  import { toCsv } from '../../formats/csv-writer.ts';
  import { SITE_COLOURINGS, type SiteColouring } from '../../presentation/drawings/map-sites.ts';
  import {
    gatheredWarningText,
    siteCsvRows,
    sitesNotes,
    sitesSummary,
    sortedSites,
  } from '../../presentation/views/many-sites.ts';
  import { countOf } from '../../core/notation/display.ts';
  import { saveFile } from '../client/index.ts';
  import { scenarioOnScreen } from '../state/study-inputs.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import JobProgress from '../ui/JobProgress.svelte';
  import { csvItems, type CsvDialect } from '../ui/menu.ts';
  import Menu from '../ui/Menu.svelte';
  import Notice from '../ui/Notice.svelte';
  import ProblemList from '../ui/ProblemList.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { watch } from '../ui/watch.svelte.ts';
  import { manySites } from './many-sites.svelte.ts';

  const colourings = Object.entries(SITE_COLOURINGS).map(([value, label]) => ({
    value: value as SiteColouring,
    label,
  }));
  const { job, study, isStale } = $derived(manySites);
  const cautions = $derived(study ? study.warnings.length + Number(study.leftOut.length > 0) : 0);
  const summary = $derived(study && sitesSummary(study));
  let showsNotes = $state(false);

  watch(
    () => workspace.stamp,
    () => void toasts.attempt(() => manySites.checkStamp()),
  );

  async function save(dialect: CsvDialect): Promise<void> {
    const { name } = scenarioOnScreen();
    if (!study || manySites.isStale) return;
    const content = toCsv(siteCsvRows(sortedSites(study.sites, manySites.order)), { dialect, excel: true });
    await saveFile({ name: `${name} sites.csv`, type: 'text/csv', content });
  }
</script>

<section class="flex-row" aria-label="Sites">
  <div class="colouring">
    <SelectField
      label="Colour the sites by"
      layout="bare"
      options={colourings}
      bind:value={manySites.colouring}
    />
  </div>
  <div class="fills-row">
    {#if job.running || job.error}<JobProgress {job} label="Sites" />{/if}
    {#if study && !isStale && !job.running}
      <p role="status">{summary?.headline}</p>
    {:else if !job.running}
      <p class="muted">
        {study ? 'The inputs have changed.' : 'The sites have not been worked out.'}
        <Button small onclick={() => manySites.refresh()}>Work them out</Button>
      </p>
    {/if}
  </div>
  <Button
    small
    variant="ghost"
    icon={cautions > 0 ? 'warning' : undefined}
    disabled={!study}
    onclick={() => (showsNotes = true)}
  >
    {cautions > 0 ? countOf(cautions, 'warning') : 'Notes'}
  </Button>
  <Menu
    iconOnly
    small
    icon="export"
    label="Save the sites as CSV"
    items={csvItems(save)}
    disabled={isStale}
  />
  <IconButton small icon="close" label="Hide the sites" onclick={() => manySites.hide()} />
</section>

{#if showsNotes && study}
  <Dialog
    title="Notes on the sites{isStale ? ', from earlier inputs' : ''}"
    size="medium"
    onclose={() => (showsNotes = false)}
  >
    <p><strong>{summary?.headline}</strong> {summary?.rest}</p>
    {#each sitesNotes(study) as note (note)}<p>{note}</p>{/each}
    {#if study.leftOut.length > 0}
      <Notice tone="warning" title="Left out">
        <ProblemList label="Left out" problems={study.leftOut} />
      </Notice>
    {/if}
    {#each study.warnings as warning (warning)}
      <Notice tone="warning"><p>{gatheredWarningText(warning)}</p></Notice>
    {/each}
  </Dialog>
{/if}

<style>
  section {
    flex: none;
    min-height: 2.75rem;
    padding: var(--space-1) var(--space-2);
    background: var(--surface);
    font-size: var(--text-small);
  }
  .colouring {
    flex: 0 0 9rem;
  }
</style>
