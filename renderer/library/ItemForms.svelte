<!-- The inputs of a library item, drawn from the catalogue, and what follows from them. -->
<script lang="ts">
  import { slotAt } from '../../core/library/copies.ts';
  import { figuresOf } from '../../presentation/library/tables.ts';
  import { formsOf, type Item, type Station } from '../../core/library/item.ts';
  import { type Form, replaceAt, type Location } from '../../core/scenario/sections.ts';
  import type { Value } from '../../core/scenario/parameter.ts';
  import type { AirState } from '../../core/scenario/scenario.ts';
  import { withEnteredValue } from '../../core/scenario/site-values.ts';
  import AddStateButton from '../forms/AddStateButton.svelte';
  import FieldList from '../forms/FieldList.svelte';
  import MoveButton from '../forms/MoveButton.svelte';
  import NameField from '../forms/NameField.svelte';
  import { siteFieldOf } from '../forms/site-field.ts';
  import StateList from '../forms/StateList.svelte';
  import type { HorizonStation } from '../horizon/horizon-dialogs.svelte.ts';
  import HorizonSection from '../horizon/HorizonSection.svelte';
  import SoundingBrowser from '../soundings/SoundingBrowser.svelte';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Section from '../ui/Section.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import CopyControls from './CopyControls.svelte';
  import type { ItemEditor } from './library-state.svelte.ts';
  import ModemTableDialog from './ModemTableDialog.svelte';
  import { moveStation } from './move-station.ts';

  const { editor }: { editor: ItemEditor } = $props();

  let isEditingRows = $state(false);
  const { document } = $derived(editor);
  const { kind } = $derived(editor.saved);
  const item = $derived({ kind, document } as Item);
  const forms = $derived(formsOf(item));
  const air = $derived(item.kind === 'upper-air' ? item.document : undefined);
  const tables = $derived(editor.computable ? figuresOf({ kind, document: editor.computable } as Item) : []);
  const isStale = $derived(editor.problems.length > 0 || editor.hasRefusedText);

  const changeStation: HorizonStation['change'] = (edit) => editor.edit(edit(editor.document as Station));
  const setStates = (states: readonly AirState[]) => editor.edit(replaceAt(document, ['states'], states));
  const fieldAt = (location: Location) =>
    editor.field((changing, value: Value) => replaceAt(changing, location, value));
  const siteValueAt = (part: Location, key: string) =>
    editor.field((changing, value: Value) => withEnteredValue(changing, part, key, value));
  const problemsOf = (form: Form) =>
    editor.problems.filter(({ path }) => path.split('.').slice(0, -1).join('.') === form.path);
</script>

{#snippet fields(form: Form)}
  <FieldList
    fields={form.fields}
    problems={problemsOf(form)}
    siteOf={(field) => siteFieldOf(editor, form.location, field)}
    destinationOf={({ key, parameter }) =>
      parameter.isSiteValue ? siteValueAt(form.location, key) : fieldAt([...form.location, key])}
  />
{/snippet}

{#snippet card(form: Form)}
  {const place = $derived(slotAt(document, form.location))}
  {const [list, index, part] = $derived(form.location)}
  <Section card title={form.title} level={3}>
    {#snippet actions()}
      {#if item.kind === 'station' && list === 'position'}
        {const station = $derived(item.document)}
        <MoveButton name={station.name} onmove={(to) => moveStation(editor, station, to)} />
      {/if}
    {/snippet}
    {#if place}
      <CopyControls root={document} {place} onchange={(next) => editor.edit(next)} />
    {:else if item.kind === 'pair' && list === 'platforms' && part === 'position'}
      <NameField
        label="Platform name"
        name={item.document.platforms[index === 0 ? 0 : 1].name}
        {...fieldAt([list, Number(index), 'name'])}
      />
    {/if}
    {@render fields(form)}
  </Section>
{/snippet}

{#snippet figures()}
  {#each tables as table (table.title)}
    <Section card title={table.title} level={3}>
      {#snippet actions()}{#if isStale}<Badge tone="warning" icon="warning">Out of date</Badge>{/if}
        {#if kind === 'modem'}<Button small icon="edit" onclick={() => (isEditingRows = true)}>
            Edit rows…
          </Button>{/if}
      {/snippet}
      <DataTable hideTitle {table} />
    </Section>
  {/each}
{/snippet}

{#if air?.source === 'states'}
  <div><AddStateButton states={air.states} onchange={setStates} /></div>
{/if}
<div class={['cards', kind]}>
  {#if air?.source === 'states'}
    <StateList
      card
      states={air.states}
      onchange={setStates}
      nameField={(index) => fieldAt(['states', index, 'name'])}
    >
      {#snippet form(index)}{const ofState = $derived(forms[index])}{#if ofState}{@render fields(
            ofState,
          )}{/if}{/snippet}
    </StateList>
  {:else}
    {#each forms as form (form.path)}{@render card(form)}{/each}
  {/if}
  {#if item.kind === 'station'}
    <HorizonSection card station={{ site: item.document, platforms: [], change: changeStation }} />
  {/if}
  {@render figures()}
</div>
{#if item.kind === 'upper-air' && item.document.source === 'soundings'}
  <SoundingBrowser air={item.document} />
{/if}
{#if isEditingRows && item.kind === 'modem'}
  <ModemTableDialog
    title={item.document.name}
    action="Save"
    keepsName
    table={item.document}
    ontable={(table) => editor.edit(table)}
    onclose={() => (isEditingRows = false)}
  />
{/if}

<style>
  .cards {
    columns: 22.5rem 3;
    gap: var(--space-3);
  }
  .cards > :global(*) {
    margin-bottom: var(--space-3);
    break-inside: avoid;
  }
  .modem {
    columns: 1;
    max-width: 46rem;
  }
  /* The two platforms stand side by side, under the ray that joins them. */
  .pair {
    display: grid;
    grid-auto-flow: column;
    grid-template: repeat(4, auto) / repeat(2, minmax(0, 30rem));
    row-gap: 0;
  }
  .pair > :global(:last-child) {
    grid-area: 1 / 1 / 2 / 3;
  }
</style>
