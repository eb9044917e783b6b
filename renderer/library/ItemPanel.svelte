<!-- One library item: what can be done with it, above its inputs. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { KIND_NAMES, type SavedItem } from '../../core/library/item.ts';
  import { requireFinishedItem } from '../../core/library/parse.ts';
  import { usesOf } from '../../core/library/uses.ts';
  import { onCommand, planner } from '../client/index.ts';
  import SaveState from '../forms/SaveState.svelte';
  import { session } from '../state/session.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import IconButton from '../ui/IconButton.svelte';
  import Menu from '../ui/Menu.svelte';
  import type { MenuItem } from '../ui/menu.ts';
  import NameDialog from '../ui/NameDialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { deleteItem, duplicateItem, exportItems, renameItem } from './actions.ts';
  import ItemForms from './ItemForms.svelte';
  import type { ItemEditor } from './library-state.svelte.ts';

  const given: { editor: ItemEditor } = $props();
  /** A panel keeps its editor to the end: it loses the focus only after a deleted item has gone. */
  const editor = untrack(() => given.editor);

  let body: HTMLElement;
  let isRenaming = $state(false);
  const { id, kind, revision } = $derived(editor.saved);
  const { name } = $derived(editor.document);

  /** The copy is made from what is stored, so that its origin names a revision that exists. */
  async function use(index: number): Promise<void> {
    await editor.flush();
    const saved = requireFinishedItem(await planner.getLibraryItem({ id: editor.saved.id }));
    const { scenario } = session;
    const chosen = scenario && usesOf(scenario, saved)[index];
    if (!chosen) return;
    session.edit(chosen.apply());
    view.showsLibrary = false;
    toasts.show(`“${scenario.name}” now uses “${saved.document.name}”.`);
  }

  const uses = $derived.by((): MenuItem[] => {
    const { scenario } = session;
    const note = (label: string): MenuItem => ({ label, disabled: true, onselect: () => undefined });
    if (!scenario) return [note('No scenario is open')];
    if (editor.isUnfinished) return [note('Mend the values that clash first')];
    const item = { id, revision, kind, document: editor.document } as SavedItem;
    const items = usesOf(scenario, item).map(({ label }, index) => ({
      label,
      separated: index === 0,
      onselect: () => use(index),
    }));
    return [note(items.length > 0 ? scenario.name : `“${scenario.name}” has no place for it`), ...items];
  });

  const rename = () => (isRenaming = true);
  const duplicate = () => toasts.attempt(() => duplicateItem(id));
  const remove = () => toasts.attempt(() => deleteItem(id, name));

  // In the library, these keys are the item's.
  onMount(() => onCommand('renameScenario', rename));
  onMount(() => onCommand('duplicateScenario', duplicate));
  onMount(() => onCommand('deleteScenario', remove));
  onMount(() => onCommand('goToInputs', () => body.querySelector<HTMLElement>('.control')?.focus()));

  const more: MenuItem[] = [
    { label: 'Rename…', icon: 'edit', onselect: rename },
    { label: 'Duplicate', icon: 'duplicate', onselect: duplicate },
    { label: 'Export…', icon: 'export', onselect: () => exportItems({ id }) },
    { label: 'Delete', icon: 'trash', danger: true, separated: true, onselect: remove },
  ];
</script>

<section aria-label="Library item" data-undoes-document>
  <div class="head flex-row">
    <div class="fills-row">
      <h2 class="truncated" title={name}>{name}</h2>
      <SaveState {editor} />
    </div>
    <IconButton icon="undo" label="Undo edit" disabled={!editor.canUndo} onclick={() => editor.undo()} />
    <IconButton icon="redo" label="Redo edit" disabled={!editor.canRedo} onclick={() => editor.redo()} />
    <Menu label="Use in this scenario" items={uses} />
    <Menu iconOnly label="Item actions" items={more} />
  </div>
  <div class="body one-column" bind:this={body}>
    {#if editor.saveFailure !== undefined}
      <Notice tone="error" title="Your edits are not saved yet">{editor.saveFailure}</Notice>
    {/if}
    <ItemForms {editor} />
  </div>
</section>

{#if isRenaming}
  <NameDialog
    title="Rename {KIND_NAMES[kind].one}"
    action="Rename"
    {name}
    onname={(chosen) => renameItem(id, chosen)}
    onclose={() => (isRenaming = false)}
  />
{/if}

<style>
  section {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }
  .head {
    gap: var(--space-1);
    padding: var(--space-2) var(--space-3);
  }
  .body {
    position: relative;
    grid-auto-rows: max-content;
    gap: var(--space-2);
    padding: 0 var(--space-3) var(--space-3);
    overflow-y: auto;
  }
</style>
