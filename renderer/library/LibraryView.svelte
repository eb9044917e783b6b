<script lang="ts">
  import { formatCount } from '../../core/notation/display.ts';
  import { KIND_NAMES, KINDS, type Kind } from '../../core/library/item.ts';
  import { planner, runCommand } from '../client/index.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Menu from '../ui/Menu.svelte';
  import type { MenuItem } from '../ui/menu.ts';
  import NameDialog from '../ui/NameDialog.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { createItem, exportItems, importItems, importModemTable, restorePresets } from './actions.ts';
  import ItemList from './ItemList.svelte';
  import ItemPanel from './ItemPanel.svelte';
  import { library } from './library-state.svelte.ts';
  import ModemTableDialog from './ModemTableDialog.svelte';
  import { follow, watchWithLibrary } from './reading.svelte.ts';

  let isNaming = $state(false);
  /** The head of the list, once it has been read for this kind. */
  let listed = $state.raw<{ readonly kind: Kind; readonly firstId: string | undefined }>();

  const { kind, editor } = $derived(library);
  const { one } = $derived(KIND_NAMES[kind]);
  const shownId = $derived(library.itemId ?? (listed?.kind === kind ? listed.firstId : undefined));
  const counts = follow(
    () => true,
    () => planner.countLibrary(),
  );
  const tabs = $derived(
    KINDS.map((value) => {
      const count = counts.lastGood && formatCount(counts.lastGood[value]);
      return { value, label: KIND_NAMES[value].title + (count === undefined ? '' : ` (${count})`) };
    }),
  );

  // What was done elsewhere can be followed only once the edits made here are saved or given up.
  const isSaved = $derived(editor?.isSaved);
  watchWithLibrary(
    () => [shownId, isSaved] as const,
    ([id]) => void toasts.attempt(() => library.load(id)),
  );

  const more: MenuItem[] = [
    { label: 'Import a library file…', icon: 'import', onselect: importItems },
    { label: 'Export the library…', icon: 'export', onselect: () => exportItems({}) },
    { label: 'Restore missing presets', icon: 'history', onselect: restorePresets },
  ];
</script>

<div class="library">
  <div class="head flex-row">
    <h1>Library</h1>
    <p class="muted">Scenarios hold their own copies, and offer you any change made here.</p>
    <Button icon="import" onclick={() => runCommand('importSites')}>Import sites…</Button>
    <Button icon="import" onclick={() => runCommand('importSoundings')}>Import soundings…</Button>
    <Menu iconOnly label="Library actions" items={more} />
  </div>
  <Tabs label="Kinds of item" {tabs} bind:value={() => kind, (chosen) => library.show(chosen)}>
    <div class="shelf">
      <div class="list">
        <Button icon="plus" onclick={() => (isNaming = true)}>New {one}…</Button>
        {#key kind}
          <ItemList
            {kind}
            currentId={shownId}
            onpick={(id) => library.show(kind, id)}
            onlisted={(firstId) => (listed = { kind, firstId })}
          />
        {/key}
      </div>
      {#if editor}
        {#key editor}<ItemPanel {editor} />{/key}
      {:else if kind === 'modem' && counts.lastGood?.modem === 0}
        <EmptyState icon="library" title="There is no {one} in the library">
          Paste or import the MODCODs of a modem’s data sheet, or save a table from a radio hop.
          {#snippet actions()}
            <Button onclick={() => (isNaming = true)}>Paste or import one…</Button>
          {/snippet}
        </EmptyState>
      {:else if counts.lastGood?.[kind] === 0}
        <EmptyState icon="library" title="There is no {one} in the library">
          Make a new one, save one from a scenario, or bring back the presets.
          {#snippet actions()}
            <Button onclick={restorePresets}>Restore missing presets</Button>
          {/snippet}
        </EmptyState>
      {/if}
    </div>
  </Tabs>
</div>

{#if isNaming && kind === 'modem'}
  <ModemTableDialog
    title="New {one}"
    action="Create"
    ontable={importModemTable}
    onclose={() => (isNaming = false)}
  />
{:else if isNaming && kind !== 'modem'}
  <NameDialog
    title="New {one}"
    action="Create"
    name=""
    onname={(name) => createItem(kind, name)}
    onclose={() => (isNaming = false)}
  />
{/if}

<style>
  .library {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }
  .head {
    padding: var(--space-2) var(--space-3);
    background: var(--surface);
  }
  p {
    flex: 1;
    padding-left: var(--space-1);
  }
  /* Every kind fits across the narrowest window. */
  .library :global([role='tab']) {
    padding-inline: 7px;
  }
  .shelf {
    display: grid;
    grid-template: minmax(0, 1fr) / clamp(15rem, 22%, 20rem) minmax(0, 1fr);
    height: 100%;
  }
  .list {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-2) 0;
    border-right: 1px solid var(--border);
    background: var(--surface);
  }
</style>
