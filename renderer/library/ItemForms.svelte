<!-- The inputs of a library item, drawn from the catalogue, and what follows from them. -->
<script lang="ts">
  import { slotAt } from '../../core/library/copies.ts';
  import { figuresOf } from '../../core/library/figures.ts';
  import { formsOf, type Form } from '../../core/library/forms.ts';
  import type { Value } from '../../core/scenario/parameter.ts';
  import { replaceAt, type Location } from '../../core/scenario/sections.ts';
  import AddStateButton from '../inspector/AddStateButton.svelte';
  import FieldList from '../inspector/FieldList.svelte';
  import NameField from '../inspector/NameField.svelte';
  import StateList from '../inspector/StateList.svelte';
  import SoundingBrowser from '../soundings/SoundingBrowser.svelte';
  import Card from '../ui/Card.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import CopyControls from './CopyControls.svelte';
  import type { ItemEditor } from './item-editor.svelte.ts';

  const { editor }: { editor: ItemEditor } = $props();

  const { draft, item } = $derived(editor);
  const forms = $derived(formsOf(draft));
  const air = $derived(draft.kind === 'upper-air' ? draft.document : undefined);

  function set(location: Location, value: unknown, mergeKey?: string): void {
    editor.edit(replaceAt(draft.document, location, value), mergeKey);
  }

  function setInput({ location }: Form, key: string, value: Value): void {
    set([...location, key], value, typeof value === 'string' ? undefined : [...location, key].join());
  }

  const problemsOf = (form: Form) =>
    editor.problems.filter(({ path }) => path.split('.').slice(0, -1).join('.') === form.path);
</script>

{#snippet fields(form: Form)}
  <FieldList
    fields={form.fields}
    problems={problemsOf(form)}
    onchange={(key, value) => setInput(form, key, value)}
  />
{/snippet}

{#snippet card(form: Form)}
  {const place = $derived(slotAt(draft.document, form.location))}
  {const [list, index, part] = $derived(form.location)}
  <Card title={form.title} level={3}>
    {#if place}
      <CopyControls root={draft.document} {place} onchange={(document) => editor.edit(document)} />
    {:else if draft.kind === 'pair' && list === 'platforms' && part === 'position'}
      <NameField
        label="Platform name"
        name={draft.document.platforms[index === 0 ? 0 : 1].name}
        onchange={(name) => set([list, Number(index), 'name'], name, `name ${index}`)}
      />
    {/if}
    {@render fields(form)}
  </Card>
{/snippet}

{#snippet figures()}
  {#each figuresOf(item) as table (table.title)}
    <Card title={table.title} level={3}><DataTable hideTitle {table} /></Card>
  {/each}
{/snippet}

{#if air?.source === 'states'}
  <div><AddStateButton states={air.states} onchange={(states) => set(['states'], states)} /></div>
{/if}
<div class={['cards', draft.kind]}>
  {#if air?.source === 'states'}
    <StateList card states={air.states} onchange={(states, mergeKey) => set(['states'], states, mergeKey)}>
      {#snippet form(index)}{const ofState = $derived(forms[index])}{#if ofState}{@render fields(
            ofState,
          )}{/if}{/snippet}
    </StateList>
  {:else}
    {#each forms as form (form.path)}{@render card(form)}{/each}
  {/if}
  {@render figures()}
</div>
{#if item.kind === 'upper-air' && item.document.source === 'soundings'}
  <SoundingBrowser air={item.document} />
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
