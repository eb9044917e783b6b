<!-- Shows while the open scenario holds estimates that the user's maps can replace, until it is dismissed. -->
<script lang="ts">
  import { countOf } from '../../core/notation/display.ts';
  import { countReplaceable } from '../../core/scenario/map-updates.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { hasDueValues } from '../../core/scenario/site-values.ts';
  import {
    ENTERED_VALUES_STAY,
    mapEffectsTable,
    mappedChangesTable,
  } from '../../presentation/views/itu-maps.ts';
  import { planner, type ResultOf } from '../client/index.ts';
  import { library } from '../library/library-state.svelte.ts';
  import { follow } from '../library/reading.svelte.ts';
  import { focusScenario } from '../library/updates.svelte.ts';
  import { coverage } from '../route/coverage.svelte.ts';
  import { applyChange } from '../state/edits.ts';
  import { session } from '../state/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import { watch } from '../ui/watch.svelte.ts';

  const offer = follow(
    () => null,
    () => planner.mapOffer(),
  );
  $effect(() => {
    if (offer.lastGood) coverage.mapped = offer.lastGood.mapped;
  });
  const count = $derived.by(() => {
    const { mapped = [], declinedIds = [] } = offer.lastGood ?? {};
    const { id, scenario } = session;
    if (mapped.length === 0 || !scenario || declinedIds.some((each) => each === id)) return 0;
    // A station that has just moved is about to be looked up anyway.
    return countReplaceable(
      scenario.nodes.filter((node) => !hasDueValues(node)),
      mapped,
    );
  });
  let reviewed = $state.raw<ResultOf<'previewMapUpdate'> & { before: Scenario }>();

  async function review(): Promise<void> {
    const { scenario, openings } = session;
    if (!scenario) return;
    const update = await planner.previewMapUpdate({ source: { scenario } });
    if (session.openings === openings) reviewed = { ...update, before: scenario };
  }

  function apply(): void {
    if (!reviewed) return;
    const { before, updated, changes } = reviewed;
    reviewed = undefined;
    applyChange(before, updated, `Took ${countOf(changes.length, 'value')} from ITU’s maps.`);
    void focusScenario();
  }

  async function dismiss(): Promise<void> {
    if (session.id !== undefined) await planner.declineMapOffer({ id: session.id });
    library.refresh();
    await focusScenario();
  }

  watch(
    () => session.openings,
    () => (reviewed = undefined),
  );
</script>

{#if count > 0}
  <Notice>
    ITU’s maps can replace {countOf(count, 'estimate')} in this scenario.
    {#snippet actions()}
      <Button small onclick={review}>Review mapped values…</Button>
      <IconButton small icon="close" label="Keep the estimates" onclick={dismiss} />
    {/snippet}
  </Notice>
{/if}
{#if reviewed}
  <Dialog
    title="Update from ITU’s maps"
    size="medium"
    onclose={() => (reviewed = undefined)}
    onsubmit={apply}
    action={{ label: 'Update' }}
  >
    <DataTable hideTitle table={mapEffectsTable([reviewed])} />
    <DataTable table={mappedChangesTable('Values from the maps', reviewed.changes)} maxHeight="20rem" />
    {#snippet footer()}<p class="fills-row muted">{ENTERED_VALUES_STAY}</p>{/snippet}
  </Dialog>
{/if}
