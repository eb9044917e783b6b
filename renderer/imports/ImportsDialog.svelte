<!-- Past imports, each of which can be undone. -->
<script lang="ts">
  import type { TableView } from '../../core/formats/table-view.ts';
  import { numberCell, numberColumn } from '../../core/views/cells.ts';
  import { planner, type ResultOf } from '../client/index.ts';
  import Button from '../ui/Button.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { Job } from '../ui/job.svelte.ts';
  import JobProgress from '../ui/JobProgress.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { undoImport } from './undo-import.ts';

  const { onclose }: { onclose: () => void } = $props();

  const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  const list = new Job<ResultOf<'listImports'>>();
  const load = () => list.run(() => planner.listImports());

  const imports = $derived(list.result ?? []);
  const table: TableView = $derived({
    title: 'Past imports',
    columns: [{ label: 'Source' }, { label: 'Imported' }, numberColumn('Items')],
    rows: imports.map(({ label, createdAt, count }) => ({
      cells: [label, when.format(createdAt), numberCell(count, 6)],
    })),
  });

  async function undo(id: string): Promise<void> {
    await toasts.attempt(() => undoImport(id));
    await load();
  }

  void load();
</script>

<Dialog title="Past imports" size="medium" {onclose}>
  {#if list.error ?? !list.result}
    <JobProgress job={list} label="Loading" />
  {:else if imports.length === 0}
    <EmptyState title="No imports to undo" icon="import">
      Sites, soundings and scenarios that you import are listed here.
    </EmptyState>
  {:else}
    <p class="muted">
      Undoing an import deletes what it added, even if you have edited that since. Scenarios keep their own
      copies of sites and soundings.
    </p>
    <DataTable {table} hideTitle maxHeight="24rem">
      {#snippet rowActions(row: number)}
        {const past = $derived(imports[row])}
        {#if past}
          <Button
            small
            icon="undo"
            aria-label="Undo the import of {past.label}"
            onclick={() => undo(past.id)}
          >
            Undo
          </Button>
        {/if}
      {/snippet}
    </DataTable>
  {/if}
</Dialog>
