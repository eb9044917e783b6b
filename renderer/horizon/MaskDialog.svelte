<!-- Edits a horizon mask as text, which may be pasted or read from a file, beside its drawing. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { isSameData } from '../../core/scenario/changes.ts';
  import { withHorizon } from '../../core/scenario/horizon.ts';
  import { writeMask } from '../../presentation/views/horizon.ts';
  import { pickFiles, planner, release, type StagedFile } from '../client/index.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import NumberedText from '../ui/NumberedText.svelte';
  import { Preview } from '../ui/preview.svelte.ts';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { horizonDialogs, type HorizonStation } from './horizon-dialogs.svelte.ts';
  import HorizonView from './HorizonView.svelte';

  const EXAMPLE = '0, 3\n90, 12.5\n150-200, 8\nW, 2';

  const { station, onclose }: { station: HorizonStation; onclose: () => void } = $props();

  const before = untrack(() => station.site.position.horizon);
  let text = $state(before ? writeMask(before.mask) : '');

  const request = $derived(text.trim() === '' ? undefined : { mask: text });
  const preview = new Preview(() => request, planner.readHorizonMask);
  const mask = $derived(preview.answer);
  /** One from terrain that is left as it was keeps the place that it holds for. */
  const horizon = $derived(mask && (isSameData(mask, before?.mask) ? before : { mask }));
  const problem = $derived(preview.job.error);

  async function take(files: readonly StagedFile[]): Promise<void> {
    const [file] = files;
    if (file)
      await toasts.attempt(async () => (text = writeMask(await planner.readHorizonMask({ mask: file }))));
    release(files);
  }

  function onsubmit(): void {
    if (!preview.isCurrent) return;
    station.change((site) => withHorizon(site, horizon));
    onclose();
  }

  onMount(() => {
    horizonDialogs.takeMaskFiles = take;
    return () => (horizonDialogs.takeMaskFiles = undefined);
  });
</script>

<Dialog
  title="Horizon mask of {station.site.name}"
  size="medium"
  action={{ label: 'Use this mask', disabled: !preview.isCurrent }}
  {onsubmit}
  {onclose}
>
  <div class="sides">
    <NumberedText
      label="Azimuth, elevation (°)"
      placeholder={EXAMPLE}
      faultyLines={[Number(/^(?:line|row) (\d+)/.exec(problem ?? '')?.[1])]}
      bind:value={text}
    />
    <div class="one-column">
      <HorizonView site={withHorizon(station.site, horizon)} platforms={station.platforms} />
    </div>
  </div>
  {#if problem}
    <Notice tone="error"><p>{problem}</p></Notice>
  {:else}
    <p class="muted">
      Azimuths run clockwise from true north. The horizon runs straight from each point to the next, and round
      from the last to the first.
    </p>
  {/if}
  {#snippet footer()}
    <div class="fills-row">
      <Button icon="import" onclick={async () => take(await pickFiles({ title: 'Read a horizon mask' }))}>
        From a file…
      </Button>
    </div>
  {/snippet}
</Dialog>

<style>
  .sides {
    display: grid;
    grid-template-columns: 12rem minmax(0, 1fr);
    gap: var(--space-4);
  }
  .one-column {
    align-content: start;
    gap: var(--space-2);
  }
</style>
