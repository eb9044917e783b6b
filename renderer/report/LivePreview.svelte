<!-- The PDF of the report on one scenario or one comparison, following the choices and the edits. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { planner, type ArgsOf } from '../client/index.ts';
  import { comparison, sourcesOf } from '../compare/comparison.svelte.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import { session } from '../state/session.svelte.ts';
  import { isPreviewBehindFields, previewedScenario } from '../state/study-inputs.ts';
  import { view } from '../state/view.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import OutOfDate from '../ui/OutOfDate.svelte';
  import { afterPause, watch } from '../ui/watch.svelte.ts';
  import PdfSheet from './PdfSheet.svelte';
  import { reportForm as form } from './report-form.svelte.ts';

  const { isEnlarged }: { isEnlarged: boolean } = $props();

  /** A report is long work, so keys closer together than this do not each start it again. */
  const PAUSE_MS = 200;

  let isWaiting = $state(false);
  let roomPx = $state(0);
  const latest = new LatestAnswer(async (request: ArgsOf<'reportPdf'>, options) => {
    const [{ openPdf }, { content }] = await Promise.all([
      import('./open-pdf.ts'),
      planner.reportPdf(request, options),
    ]);
    return openPdf(content, options.signal);
  });
  const hasOpen = $derived(form.scenarioIds.includes(session.id ?? ''));
  const open = $derived(hasOpen ? previewedScenario() : undefined);
  const isTextTooLong = $derived(form.titleOrAuthorProblem !== undefined);
  /** The lists are read again at every save, and must not have the report made again each time. */
  const edition = $derived(
    JSON.stringify([form.choices, form.savedSweeps, view.reportScope === 'comparison' && comparison.edition]),
  );
  const isUpdating = $derived(isWaiting || latest.isPending);
  const isBehind = $derived(isUpdating || isTextTooLong || (hasOpen && isPreviewBehindFields()));

  function request(): void {
    isWaiting = false;
    if (form.choices && !isTextTooLong)
      void latest.request({ ...form.choices, sources: sourcesOf(form.scenarioIds, () => open) });
  }

  watch(
    () => [edition, open],
    () => {
      isWaiting = true;
      afterPause(PAUSE_MS, request);
    },
  );
  $effect(() => latest.lastGood?.close);
  onDestroy(() => latest.cancel());
</script>

{#if latest.failure !== undefined}
  <Notice tone="error" title="The report cannot be made">{latest.failure}</Notice>
{:else if latest.lastGood}
  <OutOfDate when={isBehind} {isUpdating}>
    <div bind:clientWidth={roomPx}>
      {#each roomPx > 0 ? latest.lastGood.pages : [] as page, index (index)}
        <PdfSheet {page} label="Page {index + 1}" {roomPx} {isEnlarged} />
      {/each}
    </div>
  </OutOfDate>
{:else if isTextTooLong}
  <p class="muted" role="status">Shorten the title or the author to see the preview.</p>
{:else if isUpdating}
  <p class="muted" role="status">Making the preview…</p>
{/if}
