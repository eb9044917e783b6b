<!-- ITU's four maps: where each is found, which have been added, and the way to add and remove them. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import {
    describeAdded,
    describeOffer,
    describePassedOver,
    describeTrail,
    MAP_STATES,
    VALUES_STAY,
  } from '../../presentation/views/itu-maps.ts';
  import { pickFiles, planner, release, type ResultOf, type StagedFile } from '../client/index.ts';
  import { library } from '../library/library-state.svelte.ts';
  import { follow } from '../library/reading.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { Job } from '../ui/job.svelte.ts';
  import JobProgress from '../ui/JobProgress.svelte';
  import Notice from '../ui/Notice.svelte';
  import { watch } from '../ui/watch.svelte.ts';
  import { importQueue } from './import-queue.svelte.ts';
  import MapUpdatesDialog from './MapUpdatesDialog.svelte';

  type ListedMap = ResultOf<'listMaps'>[number];

  /** `files` grows with each drop or choice. */
  const { files, onclose }: { files: readonly StagedFile[]; onclose: () => void } = $props();

  const TONES = { added: 'good', absent: 'neutral', damaged: 'bad' } as const;

  const maps = follow(
    () => null,
    () => planner.listMaps(),
  );
  const updates = follow(
    () => ({}),
    (query, options) => planner.findMapUpdates(query, options),
  );
  const adding = new Job<ResultOf<'addMaps'>>();
  let outcome = $state.raw<readonly string[]>([]);
  let isReviewing = $state(false);
  let addButton: HTMLElement | undefined;
  /** Of `files`, how many have been added, refused or cancelled. Those that come during a read join it. */
  let [finished, seen] = [0, 0];

  async function add(): Promise<void> {
    if (!adding.running) finished = seen;
    seen = files.length;
    const fresh = files.slice(finished);
    if (fresh.length === 0) return;
    outcome = [];
    const result = await adding.run((call) => planner.addMaps({ files: fresh }, call));
    if (!adding.running) release(fresh);
    if (!result) return;
    const { added, passedOver } = result;
    outcome = [
      ...added.map(describeAdded),
      ...(passedOver.length > 0 ? [describePassedOver(passedOver)] : []),
    ];
    library.refresh();
  }

  async function choose(): Promise<void> {
    const chosen = await pickFiles({ title: 'Add ITU’s maps', multiple: true });
    if (chosen.length > 0) importQueue.addMaps(chosen);
  }

  async function remove({ recommendation }: ListedMap): Promise<void> {
    await planner.removeMap({ name: recommendation });
    if (!adding.running) adding.reset();
    outcome = [`Removed ITU-R ${recommendation}. ${VALUES_STAY}`];
    addButton?.focus();
    library.refresh();
  }

  function endReview(): void {
    isReviewing = false;
    // The button that began it goes with the last update.
    setTimeout(() => addButton?.focus());
  }

  watch(
    () => files,
    () => void add(),
  );
  onDestroy(() => {
    adding.cancel();
    updates.cancel();
  });
</script>

<Dialog title="ITU maps" size="medium" {onclose}>
  <p class="muted">
    A site’s climate is estimated until you add ITU’s maps, which may not be redistributed. On each page, open
    the edition in force and download its free zip. Then drop the zips on this window, as they are.
  </p>
  {#if maps.failure !== undefined}<Notice tone="error"><p>{maps.failure}</p></Notice>{/if}
  <ul class="bare-list" aria-label="Maps">
    {#each maps.lastGood ?? [] as map (map.recommendation)}
      <li>
        <strong>{map.gives}</strong>
        <a href={map.page} target="_blank" rel="noreferrer" title="Opens {map.page} in your browser">
          ITU-R {map.recommendation}
        </a>
        <Badge tone={TONES[map.state]}>{MAP_STATES[map.state]}</Badge>
        <span class="muted small-print truncated" title={map.foundIn && describeTrail(map.foundIn)}>
          {#if map.state === 'damaged'}
            Add it again, or remove it
          {:else if map.title}
            {map.title}, from {map.foundIn?.[0]}
          {/if}
        </span>
        {#if map.state !== 'absent'}
          <Button once small aria-label="Remove ITU-R {map.recommendation}" onclick={() => remove(map)}>
            Remove
          </Button>
        {/if}
      </li>
    {/each}
  </ul>
  <JobProgress job={adding} label="Reading and checking" />
  <div role="status" class="outcome small-print">
    {#each outcome as line (line)}<p>{line}</p>{/each}
  </div>
  {#if updates.failure !== undefined}
    <Notice tone="warning"><p>{updates.failure}</p></Notice>
  {:else if updates.lastGood?.length}
    <Notice>
      {describeOffer(updates.lastGood)}
      {#snippet actions()}
        <Button small onclick={() => (isReviewing = true)}>Review updates…</Button>
      {/snippet}
    </Notice>
  {/if}
  {#snippet footer()}
    <Button onclick={onclose}>Close</Button>
    <Button
      variant="primary"
      icon="import"
      onclick={choose}
      {@attach (button: HTMLElement) => queueMicrotask(() => (addButton = button).focus())}
    >
      Add maps…
    </Button>
  {/snippet}
</Dialog>
{#if isReviewing}<MapUpdatesDialog onclose={endReview} />{/if}

<style>
  ul {
    border-top: 1px solid var(--border);
  }
  li {
    display: grid;
    grid-template-columns: 6.5rem 6.5rem 5.5rem minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-2);
    min-height: 2.5rem;
    border-bottom: 1px solid var(--border);
  }
  a {
    width: fit-content;
  }
  .outcome {
    display: grid;
    gap: var(--space-1);
    overflow-wrap: anywhere;
  }
  .outcome:not(:has(p)) {
    position: absolute;
  }
</style>
