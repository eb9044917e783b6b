<!-- What an import of soundings would take and leave. -->
<script lang="ts">
  import { countOf } from '../../core/notation/display.ts';
  import type { SoundingReport } from '../../formats/imports/sounding-batch.ts';
  import Notice from '../ui/Notice.svelte';
  import ProblemList from './ProblemList.svelte';

  const { report }: { report: SoundingReport } = $props();
  const { count, notes, strayFiles, skipped, warnings } = $derived(report);
</script>

{#if count > 0}
  <Notice title="{countOf(count, 'sounding')} to import">
    {#each notes as note (note)}<p>{note}</p>{/each}
  </Notice>
{:else}
  <Notice tone="error">
    <p>{skipped.length > 0 ? 'No sounding can be used.' : 'No sounding lies in this date range.'}</p>
  </Notice>
{/if}
{#if strayFiles.length > 0}
  <Notice tone="warning" title="{countOf(strayFiles.length, 'file')} skipped">
    <ProblemList label="Skipped files" problems={strayFiles} />
  </Notice>
{/if}
{#if skipped.length > 0}
  <Notice tone="warning" title="{countOf(skipped.length, 'sounding')} skipped">
    <ProblemList label="Skipped soundings" problems={skipped} />
  </Notice>
{/if}
{#if warnings.length > 0}
  <Notice tone="warning" title="{countOf(warnings.length, 'warning')} on those kept">
    <ProblemList label="Warnings" problems={warnings} />
  </Notice>
{/if}
