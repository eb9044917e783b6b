<script lang="ts">
  import type { ScenarioEditor } from '../state/session.svelte.ts';
  import CommandButton from './CommandButton.svelte';
  import SaveState from '../forms/SaveState.svelte';

  const { editor }: { editor: ScenarioEditor } = $props();
  const { name } = $derived(editor.document);
</script>

<div class="bar flex-row">
  <h1 class="fills-row truncated" title={name}>{name}</h1>
  <div class="state"><SaveState {editor} /></div>
  <CommandButton command="undo" icon="undo" disabled={!editor.canUndo} />
  <CommandButton command="redo" icon="redo" disabled={!editor.canRedo} />
  <CommandButton command="showHistory" icon="history" />
  <CommandButton command="duplicateScenario" icon="duplicate" />
  <CommandButton command="exportScenario" icon="export" />
</div>

<style>
  .bar {
    gap: 2px;
    height: 2.5rem;
    padding: 0 var(--space-2) 0 var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  .state {
    margin-inline: var(--space-2);
  }
</style>
