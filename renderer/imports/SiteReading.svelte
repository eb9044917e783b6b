<!-- How a list is being read, what is wrong with it, and the ways to correct that. -->
<script lang="ts">
  import { countOf } from '../../core/notation/display.ts';
  import {
    HEIGHT_UNITS,
    ROW_NOUNS,
    type ColumnRole,
    type SiteCorrections,
    type SitePreview,
  } from '../../formats/sites/site-list.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import ProblemList from '../ui/ProblemList.svelte';
  import SiteColumns from './SiteColumns.svelte';

  interface Props {
    preview: SitePreview;
    isFile: boolean;
    corrections: SiteCorrections;
  }

  let { preview, isFile, corrections = $bindable() }: Props = $props();

  const AS_LISTED = { value: '', label: 'As the list says' } as const;
  const UNITS = [AS_LISTED, ...HEIGHT_UNITS.map((unit) => ({ value: unit, label: unit }))];
  const KINDS = [
    AS_LISTED,
    { value: 'ground', label: 'All ground stations' },
    { value: 'platform', label: 'All platforms' },
  ] as const;
  const CODE_PAGES = Object.entries({
    '': 'Unicode, or Western',
    'windows-1250': 'Central European',
    'windows-1251': 'Cyrillic',
    'windows-1253': 'Greek',
    'windows-1254': 'Turkish',
    'windows-1255': 'Hebrew',
    'windows-1256': 'Arabic',
    'windows-1257': 'Baltic',
    shift_jis: 'Japanese',
    gb18030: 'Chinese, simplified',
    big5: 'Chinese, traditional',
    'euc-kr': 'Korean',
    macintosh: 'Mac Roman',
  }).map(([value, label]) => ({ value, label }));

  const { problems, notes, columns, headerRow, format, sheets } = $derived(preview);
  const roles = $derived(corrections.roles ?? columns.map(({ role }) => role));
  const skipped = $derived(corrections.skippedRows ?? []);
  const faultyRows = $derived([
    ...new Set(problems.flatMap(({ row }) => (row === null || row === headerRow ? [] : row))),
  ]);
  const isUnconfirmed = $derived(
    !corrections.roles && columns.length > 0 && problems.some(({ row }) => row === null || row === headerRow),
  );
  const rowName = $derived(ROW_NOUNS[format]);

  const correct = (change: SiteCorrections) => (corrections = { ...corrections, ...change });
</script>

<div class="settings">
  {#if sheets.length > 1}
    <SelectField
      label="Sheet"
      layout="stacked"
      options={sheets.map((sheet) => ({ value: sheet, label: sheet }))}
      bind:value={() => corrections.sheet ?? preview.sheet ?? '', (sheet) => (corrections = { sheet })}
    />
  {/if}
  <SelectField
    label="Kind of site"
    layout="stacked"
    options={KINDS}
    bind:value={() => corrections.kind ?? '', (kind) => correct({ kind: kind || undefined })}
  />
  {#if format !== 'gpx'}
    <SelectField
      label="Unit of height"
      layout="stacked"
      options={UNITS}
      bind:value={() => corrections.heightUnit ?? '', (unit) => correct({ heightUnit: unit || undefined })}
    />
  {/if}
  {#if isFile && format === 'text'}
    <SelectField
      label="Encoding"
      layout="stacked"
      options={CODE_PAGES}
      bind:value={() => corrections.codePage ?? '', (page) => correct({ codePage: page || undefined })}
    />
  {/if}
</div>
{#if columns.length > 0}<SiteColumns
    {preview}
    {roles}
    onchange={(roles: ColumnRole[]) => correct({ roles })}
  />{/if}
{#if problems.length > 0}
  <Notice tone="error" title="{countOf(problems.length, 'problem')} to mend first">
    <ProblemList label="Problems" {problems} />
    {#snippet actions()}
      {#if isUnconfirmed}<Button small onclick={() => correct({ roles })}>Confirm the columns</Button>{/if}
      {#if faultyRows.length > 0}
        <Button small onclick={() => correct({ skippedRows: [...skipped, ...faultyRows] })}>
          Leave out {countOf(faultyRows.length, rowName)}
        </Button>
      {/if}
    {/snippet}
  </Notice>
{/if}
{#if notes.length > 0 || skipped.length > 0}
  <Notice>
    {#each notes as note (note)}<p>{note}</p>{/each}
    {#if skipped.length > 0}<p>You have left out {countOf(skipped.length, rowName)}.</p>{/if}
    {#snippet actions()}
      {#if skipped.length > 0}<Button small onclick={() => correct({ skippedRows: [] })}>
          Put back
        </Button>{/if}
    {/snippet}
  </Notice>
{/if}

<style>
  .settings {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(12rem, 1fr));
    gap: var(--space-3);
  }
</style>
