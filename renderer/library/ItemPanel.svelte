<!-- One library item: what can be done with it, above its inputs. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { KIND_NAMES } from '../../core/library/item.ts';
  import { usesOf } from '../../core/library/uses.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { planner } from '../client/index.ts';
  import { session } from '../state/session.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import IconButton from '../ui/IconButton.svelte';
  import Menu from '../ui/Menu.svelte';
  import type { MenuItem } from '../ui/menu.ts';
  import NameDialog from '../ui/NameDialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { deleteItem, duplicateItem, exportItems, renameItem } from './actions.ts';
  import type { ItemEditor } from './item-editor.svelte.ts';
  import ItemForms from './ItemForms.svelte';

  const given: { editor: ItemEditor } = $props();
  /** A panel keeps its editor to the end: it loses the focus only after a deleted item has gone. */
  const editor = untrack(() => given.editor);

  let isRenaming = $state(false);
  const { id, revision } = $derived(editor.saved);
  const { name } = $derived(editor);
  const status = $derived(
    editor.problems.length > 0 ? 'Not saved until it is mended' : editor.isSaved ? 'Saved' : 'Saving…',
  );

  /** The copy is made from what is stored, so that its origin names a revision that exists. */
  async function use(scenario: Scenario, index: number): Promise<void> {
    await editor.flush();
    const saved = await planner.getLibraryItem({ id: editor.saved.id });
    const chosen = usesOf(scenario, saved)[index];
    if (!chosen || session.draft !== scenario) return;
    session.edit(chosen.apply());
    view.showsLibrary = false;
    toasts.show(`“${scenario.name}” now uses “${saved.document.name}”.`);
  }

  const uses = $derived.by((): MenuItem[] => {
    const scenario = session.draft;
    const note = (label: string): MenuItem => ({ label, disabled: true, onselect: () => undefined });
    if (!scenario) return [note('No scenario is open')];
    const items = usesOf(scenario, { id, revision, ...editor.item }).map(({ label }, index) => ({
      label,
      separated: index === 0,
      onselect: () => toasts.attempt(() => use(scenario, index)),
    }));
    return [note(items.length > 0 ? scenario.name : `“${scenario.name}” has no place for it`), ...items];
  });

  const more: MenuItem[] = [
    { label: 'Rename…', icon: 'edit', onselect: () => (isRenaming = true) },
    { label: 'Duplicate', icon: 'duplicate', onselect: () => toasts.attempt(() => duplicateItem(id)) },
    { label: 'Export…', icon: 'export', onselect: () => toasts.attempt(() => exportItems({ id })) },
    {
      label: 'Delete',
      icon: 'trash',
      danger: true,
      separated: true,
      onselect: () => toasts.attempt(() => deleteItem(id, name)),
    },
  ];
</script>

<section aria-label="Library item" onfocusout={() => editor.endStep()}>
  <div class="head">
    <div class="title">
      <h2 title={name}>{name}</h2>
      <p class="muted" role="status">{status}</p>
    </div>
    <IconButton icon="undo" label="Undo edit" disabled={!editor.canUndo} onclick={() => editor.undo()} />
    <IconButton icon="redo" label="Redo edit" disabled={!editor.canRedo} onclick={() => editor.redo()} />
    <Menu label="Use in this scenario" items={uses} />
    <Menu iconOnly label="Item actions" items={more} />
  </div>
  <div class="body">
    {#if editor.saveFailure !== undefined}
      <Notice tone="error" title="Your edits are not saved yet">{editor.saveFailure}</Notice>
    {/if}
    <ItemForms {editor} />
  </div>
</section>

{#if isRenaming}
  <NameDialog
    title="Rename {KIND_NAMES[editor.item.kind].one}"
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
    display: flex;
    align-items: center;
    gap: var(--space-1);
    padding: var(--space-2) var(--space-3);
  }
  .title {
    flex: 1;
    min-width: 0;
  }
  h2 {
    overflow: hidden;
    font-size: var(--text-large);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  p {
    font-size: var(--text-small);
  }
  .body {
    position: relative;
    display: grid;
    grid-auto-rows: max-content;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
    padding: 0 var(--space-3) var(--space-3);
    overflow-y: auto;
  }
</style>
