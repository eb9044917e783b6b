<!-- What the maps would change in saved scenarios and library stations, and the choice of which to update. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { formatCount } from '../../core/notation/display.ts';
  import {
    countSaved,
    describeUpdated,
    ENTERED_VALUES_STAY,
    mapEffectsTable,
    mappedChangesTable,
  } from '../../presentation/views/itu-maps.ts';
  import { planner, type ResultOf } from '../client/index.ts';
  import { changingWorkspace } from '../library/undo-import.ts';
  import { offerUndo } from '../state/edits.ts';
  import { session } from '../state/session.svelte.ts';
  import DataTable from '../ui/DataTable.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { Job } from '../ui/job.svelte.ts';
  import JobProgress from '../ui/JobProgress.svelte';

  type Updates = ResultOf<'findMapUpdates'>;

  const { onclose }: { onclose: () => void } = $props();

  const MOST_CHANGES_SHOWN = 200;

  const finding = new Job<Updates>();
  const updating = new Job<ResultOf<'applyMapUpdates'>>();
  /** A row for each scenario, and one for all of the library's stations. */
  const rows = $derived.by(() => {
    const { scenario = [], station } = Object.groupBy(finding.result ?? [], ({ kind }) => kind);
    return [
      ...scenario.map((update) => ({ name: update.name, outcomes: update.outcomes, updates: [update] })),
      ...(station ? [{ name: countSaved(station), updates: station }] : []),
    ];
  });
  const unticked = new SvelteSet<number>();
  const chosen = $derived(rows.flatMap(({ updates }, row) => (unticked.has(row) ? [] : updates)));
  let shownRow = $state(0);
  const shown = $derived(rows[shownRow]);
  const changes = $derived(shown?.updates.flatMap((update) => update.changes) ?? []);

  async function update(): Promise<void> {
    const versions = chosen;
    const outcome = await updating.run((call) =>
      changingWorkspace(() => planner.applyMapUpdates({ versions }, call)),
    );
    if (!outcome) return;
    onclose();
    offerUndo(describeUpdated('Updated', outcome), async () => {
      const undone = await changingWorkspace(() => planner.undoMapUpdates({ made: outcome.made }));
      return describeUpdated('Put back', undone);
    });
  }

  onMount(() => {
    void finding.run(async (call) => {
      await session.flush();
      return planner.findMapUpdates({ withOutcomes: true }, call);
    });
    return () => [finding, updating].forEach((job) => job.cancel());
  });
</script>

<Dialog
  title="Update from ITU’s maps"
  size="large"
  {onclose}
  onsubmit={update}
  action={{ label: 'Update', disabled: chosen.length === 0 || updating.running }}
>
  <JobProgress job={finding} label="Working out the effect" />
  {#if shown}
    <DataTable
      hideTitle
      table={mapEffectsTable(rows)}
      maxHeight="13rem"
      selectedRow={shownRow}
      onrowclick={(row) => (shownRow = row)}
    >
      {#snippet rowActions(row: number)}
        <input
          type="checkbox"
          aria-label="Update {rows[row]?.name}"
          checked={!unticked.has(row)}
          onchange={() => unticked.delete(row) || unticked.add(row)}
        />
      {/snippet}
    </DataTable>
    <div class="changes">
      <DataTable
        table={mappedChangesTable(`Changes to ${shown.name}`, changes.slice(0, MOST_CHANGES_SHOWN))}
        maxHeight="15rem"
        notes={changes.length > MOST_CHANGES_SHOWN
          ? [`These are the first ${MOST_CHANGES_SHOWN} of ${formatCount(changes.length)}.`]
          : []}
      />
    </div>
  {:else if finding.result}
    <p class="muted">There is no estimate that the maps can replace.</p>
  {/if}
  <JobProgress job={updating} label="Updating" />
  {#snippet footer()}
    <p class="fills-row muted" role="status">
      {#if shown}This updates {countSaved(chosen)}. {ENTERED_VALUES_STAY}{/if}
    </p>
  {/snippet}
</Dialog>

<style>
  /* The rows above must not move when one with fewer changes is picked. */
  .changes {
    min-height: 17.5rem;
  }
</style>
