<!-- What an import of soundings would take and leave. -->
<script lang="ts">
  import { countOf } from '../../core/notation/display.ts';
  import type { SoundingReport } from '../../formats/imports/sounding-batch.ts';
  import Notice from '../ui/Notice.svelte';
  import ProblemList from '../ui/ProblemList.svelte';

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
{@render list('Skipped files', strayFiles, 'file', 'skipped')}
{@render list('Skipped soundings', skipped, 'sounding', 'skipped')}
{@render list('Warnings', warnings, 'warning', 'on those kept')}

{#snippet list(label: string, problems: SoundingReport['strayFiles'], noun: string, ending: string)}
  {#if problems.length > 0}
    <Notice tone="warning" title="{countOf(problems.length, noun)} {ending}">
      <ProblemList {label} {problems} />
    </Notice>
  {/if}
{/snippet}
