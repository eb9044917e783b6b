<!-- A hop's inputs. Choosing a table as a modem asks for the table, and changes nothing until there is one. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Input } from '../../core/scenario/inputs.ts';
  import {
    isModemKey,
    isPlannedRadio,
    MODEM_TABLE_KEYS,
    withModemTable,
    type ModemKey,
  } from '../../core/scenario/modem-tables.ts';
  import type { Value } from '../../core/scenario/parameter.ts';
  import type { Hop, ModemTable } from '../../core/scenario/scenario.ts';
  import { describeModemTable } from '../../presentation/views/modem-table.ts';
  import LibraryLink from '../library/LibraryLink.svelte';
  import ModemTableDialog from '../library/ModemTableDialog.svelte';
  import { editScenario, scenarioField } from '../state/edits.ts';
  import Button from '../ui/Button.svelte';
  import type { DraftProps } from '../ui/field.ts';
  import InputForm from './InputForm.svelte';

  interface Props {
    hop: Hop;
    inputs: readonly Input[];
    after: Snippet<[Input]>;
  }

  const { hop, inputs, after: underEach }: Props = $props();

  let editing = $state<ModemKey>();
  const tableOf = (key: ModemKey) => (isPlannedRadio(hop) ? hop[MODEM_TABLE_KEYS[key].key] : undefined);
  /** The list shows the choice while the dialog is open, and goes back if that is cancelled. */
  const shown = $derived(
    inputs.map((input) => (input.key === editing ? { ...input, value: 'table' } : input)),
  );

  function destinationOf({ key, set }: Input): DraftProps<Value> {
    const field = scenarioField(set);
    if (!isModemKey(key) || tableOf(key)) return field;
    return { ...field, onchange: (value) => (value === 'table' ? (editing = key) : field.onchange(value)) };
  }

  const use = (only: ModemKey) => (table: ModemTable) =>
    editScenario((scenario) => withModemTable(scenario, { table, hopId: hop.id, only }));
</script>

<InputForm inputs={shown} {destinationOf}>
  {#snippet after(input)}
    {const { key, value, section } = $derived(input)}
    {#if isModemKey(key) && value === 'table'}
      {const table = $derived(tableOf(key))}
      <div class="table" role="group" aria-label={MODEM_TABLE_KEYS[key].title}>
        <LibraryLink location={[...section.location, MODEM_TABLE_KEYS[key].key]} />
        <div class="flex-row">
          <span class="fills-row muted small-print">
            {table ? `${describeModemTable(table)}, roll-off ${table.rollOff}` : 'No table yet'}
          </span>
          <Button small icon="edit" onclick={() => (editing = key)}>{table ? 'Rows…' : 'Add one…'}</Button>
        </div>
      </div>
    {/if}
    {@render underEach(input)}
  {/snippet}
</InputForm>

{#if editing}
  <ModemTableDialog
    title={MODEM_TABLE_KEYS[editing].title}
    action="Use this table"
    offersLibrary
    table={tableOf(editing)}
    ontable={use(editing)}
    onclose={() => (editing = undefined)}
  />
{/if}

<style>
  .table {
    margin-block: 2px var(--space-1);
    padding-left: var(--space-2);
    border-left: 2px solid var(--border);
  }
</style>
