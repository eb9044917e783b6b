<!-- Past imports, each of which can be undone and brought back. -->
<script lang="ts">
  import { errorMessage } from '../../core/errors.ts';
  import { pastImportsTable } from '../../presentation/views/imports.ts';
  import { planner, type ResultOf } from '../client/index.ts';
  import { follow } from '../library/reading.svelte.ts';
  import Button from '../ui/Button.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notice from '../ui/Notice.svelte';
  import { redoImport, undoImport } from '../library/undo-import.ts';

  type PastImport = ResultOf<'listImports'>[number];

  const { onclose }: { onclose: () => void } = $props();

  const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'short', timeStyle: 'short' });
  // An undone import keeps its row, so that no other slides under the pointer.
  const list = follow(() => ({ withUndone: true }), planner.listImports);
  const imports = $derived(list.lastGood ?? []);
  let outcome = $state('');
  let isBusy = false;

  async function toggle({ id, undoneAt }: PastImport): Promise<void> {
    if (isBusy) return;
    isBusy = true;
    outcome = await (undoneAt === null ? undoImport(id) : redoImport(id)).catch(errorMessage);
    isBusy = false;
  }
</script>

<Dialog title="Past imports" size="medium" {onclose}>
  {#if list.failure !== undefined}
    <Notice tone="error"><p>{list.failure}</p></Notice>
  {:else if list.lastGood?.length === 0}
    <EmptyState title="No imports to undo" icon="import">
      Sites, soundings and scenarios that you import are listed here.
    </EmptyState>
  {:else if list.lastGood}
    <p class="muted">
      Undoing an import deletes what it added, and takes its soundings out of the scenario that they were
      imported into. Other copies in scenarios stay.
    </p>
    <div class="list">
      <DataTable table={pastImportsTable(imports, (time) => when.format(time))} hideTitle maxHeight="22rem">
        {#snippet rowActions(row: number)}
          {const past = $derived(imports[row])}
          {#if past}
            {const action = $derived(past.undoneAt === null ? 'Undo' : 'Bring back')}
            <span>
              <Button
                once
                small
                icon={past.undoneAt === null ? 'undo' : 'redo'}
                aria-label="{action} the import of {past.label}"
                onclick={() => toggle(past)}
              >
                {action}
              </Button>
            </span>
          {/if}
        {/snippet}
      </DataTable>
    </div>
    <p role="status" class="outcome">{outcome}</p>
  {/if}
</Dialog>

<style>
  .list :global(td) {
    white-space: nowrap;
  }
  .list :global(td:nth-child(2)) {
    width: 100%;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .list :global(td:nth-child(5)) {
    min-width: 4.5rem;
  }
  span {
    display: grid;
    width: 6.5rem;
  }
  .outcome {
    height: 3lh;
    overflow: auto;
    overflow-wrap: anywhere;
  }
</style>
