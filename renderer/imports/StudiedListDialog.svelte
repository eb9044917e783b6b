<!-- Chooses a site list to evaluate on the Route tab, and shows how it is read. Nothing is stored. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { countOf } from '../../core/notation/display.ts';
  import { describeSites } from '../../formats/imports/site-plan.ts';
  import type { SiteCorrections } from '../../formats/sites/site-list.ts';
  import { pickFiles, planner, release, type StagedFile } from '../client/index.ts';
  import { manySites } from '../route/many-sites.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import JobProgress from '../ui/JobProgress.svelte';
  import Notice from '../ui/Notice.svelte';
  import { Preview } from '../ui/preview.svelte.ts';
  import ProblemList from '../ui/ProblemList.svelte';
  import TextField from '../ui/TextField.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import FilePrompt from './FilePrompt.svelte';
  import SiteReading from './SiteReading.svelte';

  const { file }: { file: StagedFile | undefined } = $props();

  let pasted = $state('');
  let corrections = $state.raw<SiteCorrections>({});

  const list = $derived(file ?? (pasted.trim() === '' ? undefined : pasted));
  const request = $derived(list === undefined ? undefined : { list, corrections });
  const preview = new Preview(() => request, planner.readSiteList);
  const read = $derived(preview.answer);
  const grounds = $derived(read?.sites.filter(({ kind }) => kind === 'ground') ?? []);
  const isSound = $derived(preview.isCurrent && read?.problems.length === 0);
  const isReady = $derived(isSound && grounds.length > 0);

  onMount(() => {
    const held = file ? [file] : [];
    return () => release(held);
  });

  const onclose = () => (manySites.choosing = undefined);

  async function choose(): Promise<void> {
    const [picked] = await pickFiles({ title: 'Evaluate a site list' });
    if (picked) manySites.choosing = { file: picked };
  }

  function onsubmit(): void {
    if (!read || !isReady) return;
    const { sites, siteRows, leftOut } = read;
    const title = file?.name ?? 'Pasted cells';
    void toasts.attempt(() => manySites.show({ title, list: { sites, siteRows, leftOut } }));
    onclose();
  }
</script>

<Dialog
  title={file ? `Evaluate a site list: ${file.name}` : 'Evaluate a site list'}
  size="large"
  {onclose}
  {onsubmit}
  action={{ label: 'Evaluate', disabled: !isReady }}
>
  {#if list === undefined}
    <FilePrompt title="Drop a site list here" onchoose={choose}>
      Each site stands in for a station of this scenario, with that station’s terminal and radio hop, and with
      its own height and climate. Nothing is stored.
    </FilePrompt>
  {/if}
  {#if !file}
    <TextField
      label={list === undefined ? 'Or paste cells from a spreadsheet' : 'Pasted cells'}
      rows={3}
      bind:value={() => pasted, (text) => ([pasted, corrections] = [text, {}])}
    />
  {/if}
  {#if preview.job.error ?? !read}<JobProgress job={preview.job} label="Reading the list" />{/if}
  {#if read}
    <SiteReading preview={read} isFile={file !== undefined} bind:corrections />
    {#if read.leftOut.length > 0}
      <Notice
        tone="warning"
        title="{countOf(read.leftOut.length, 'site')} cannot be read, and will be left out"
      >
        <ProblemList label="Left out" problems={read.leftOut} />
      </Notice>
    {/if}
  {/if}
  {#snippet footer()}
    {#if list !== undefined}<Button icon="file" onclick={choose}>Choose a file…</Button>{/if}
    <p class="muted" role="status">
      {#if isReady}
        Ready: {describeSites(grounds)}.
      {:else if isSound}
        The list has no ground site to evaluate.
      {/if}
    </p>
  {/snippet}
</Dialog>

<style>
  p {
    flex: 1;
    text-align: right;
  }
</style>
