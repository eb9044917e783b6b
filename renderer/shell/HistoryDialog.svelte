<script lang="ts">
  import { formatAvailability, formatOutage } from '../../core/notation/display.ts';
  import type { TableView } from '../../presentation/views/table-view.ts';
  import { isUnfinished } from '../../core/scenario/parse.ts';
  import { VERDICT_LABELS } from '../../core/engine/outage-result.ts';
  import type { NominalResult } from '../../core/engine/result.ts';
  import { VERDICT_TONES } from '../../presentation/views/cells.ts';
  import { REVISION_REASONS, revisionDifferences } from '../../presentation/compare/differences.ts';
  import { planner, type ResultOf } from '../client/index.ts';
  import { scenarioList } from '../state/scenario-list.svelte.ts';
  import { session } from '../state/session.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { Job } from '../ui/job.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import { moveFocus } from '../ui/roving-focus.ts';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { watch } from '../ui/watch.svelte.ts';
  import type { NamedScenario } from '../state/view.svelte.ts';
  import OutcomeLine from './OutcomeLine.svelte';

  const { scenario, onclose }: { scenario: NamedScenario; onclose: () => void } = $props();
  const { id } = $derived(scenario);
  const clock = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
  let revisions = $state.raw<ResultOf<'listRevisions'>>([]);
  let chosen = $state<number>();
  let isRestoring = $state(false);
  let list: HTMLElement;
  const latest = $derived(revisions[0]?.revision);
  /** An unfinished revision has no result. */
  const preview = new Job<{ revision: number; result: NominalResult | undefined; differences: TableView }>();

  function choose(revision: number): void {
    chosen = revision;
    void preview.run(async ({ signal }) => {
      const [earlier, { scenario: now }] = await Promise.all([
        planner.readRevision({ id, revision }),
        planner.openScenario({ id }),
      ]);
      const result = isUnfinished(earlier)
        ? undefined
        : (await planner.nominalResult({ source: { scenario: earlier } }, { signal })).result;
      return { revision, result, differences: revisionDifferences(earlier, now) };
    });
  }

  async function load(): Promise<void> {
    await session.flush();
    revisions = await planner.listRevisions({ id });
    const shown = revisions.find(({ revision }) => revision === chosen) ?? revisions[1] ?? revisions[0];
    if (shown) choose(shown.revision);
  }

  async function restore(revision: number): Promise<void> {
    isRestoring = true;
    await toasts.attempt(async () => {
      await planner.restoreRevision({ id, revision });
      await Promise.all([session.open(id), scenarioList.refresh()]);
      toasts.show(`Restored revision ${revision}. What it replaced is in the history.`);
      onclose();
    });
    isRestoring = false;
  }

  const onkeydown = (event: KeyboardEvent) =>
    moveFocus(event, [...list.querySelectorAll('button')], 'column')?.click();

  watch(
    () => workspace.stamp,
    () => void toasts.attempt(load),
  );
</script>

<Dialog title="History of {scenario.name}" size="large" {onclose}>
  <div class="history">
    <ul class="bare-list" aria-label="Revisions" bind:this={list}>
      {#each revisions as { revision, reason, savedAt, ...standing } (revision)}
        <li>
          <button
            type="button"
            class="pick-row"
            aria-current={revision === chosen}
            tabindex={revision === chosen ? 0 : -1}
            {onkeydown}
            onclick={() => choose(revision)}
          >
            <span>
              <strong>Revision {revision}</strong> · {revision === latest
                ? 'Current'
                : REVISION_REASONS[reason]}
            </span>
            <small class="muted small-print">{clock.format(savedAt)}</small>
            <OutcomeLine {...standing} />
          </button>
        </li>
      {/each}
    </ul>
    <div class="preview one-column" aria-busy={preview.running}>
      {#if preview.error}
        <Notice tone="error"><p>{preview.error}</p></Notice>
      {:else if preview.result && preview.result.revision === chosen}
        {const { result, differences } = $derived(preview.result)}
        {#if result}
          <p class="figures flex-row">
            <strong>{formatAvailability(result)}</strong>
            <span>Outage {formatOutage(result)}</span>
            <Badge tone={VERDICT_TONES[result.verdict]}>{VERDICT_LABELS[result.verdict]}</Badge>
          </p>
          <p>{result.limit.sentence}</p>
        {:else}<p>Some of its values clash, so it has no result.</p>{/if}
        {#if differences.rows.length > 0}
          <DataTable table={differences} />
        {:else}
          <p class="muted">Its inputs are those of the scenario as it is now.</p>
        {/if}
      {/if}
    </div>
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button
      variant="primary"
      disabled={chosen === latest || isRestoring}
      onclick={() => chosen !== undefined && restore(chosen)}
    >
      Restore this revision
    </Button>
  {/snippet}
</Dialog>

<style>
  .history {
    display: grid;
    grid-template: min(28rem, 60vh) / 16rem minmax(0, 1fr);
    gap: var(--space-4);
  }
  ul {
    padding: 0 var(--space-2) 0 0;
    overflow-y: auto;
    border-right: 1px solid var(--border);
  }
  .pick-row {
    display: grid;
    padding: 6px 10px;
  }
  .preview {
    align-content: start;
    gap: var(--space-2);
    overflow-y: auto;
  }
  .figures {
    gap: var(--space-4);
  }
  .figures strong {
    font-size: var(--text-display);
  }
</style>
