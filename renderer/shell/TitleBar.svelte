<script lang="ts">
  import { session } from '../state/session.svelte.ts';
  import Icon from '../ui/Icon.svelte';
  import CommandButton from './CommandButton.svelte';

  const { name }: { name: string } = $props();

  const saveState = $derived.by(() => {
    if (session.saveFailure !== undefined) return { text: 'Not saved', icon: 'error', tone: 'bad' } as const;
    if (session.problems.length > 0 || session.badFields.size > 0) {
      return { text: 'Mend the input to save it', icon: 'warning', tone: 'warning' } as const;
    }
    return session.isSaved
      ? ({ text: 'Saved', icon: 'check', tone: 'neutral' } as const)
      : ({ text: 'Saving…', icon: 'more', tone: 'neutral' } as const);
  });
</script>

<div class="bar">
  <h1 title={name}>{name}</h1>
  <span class="state" data-tone={saveState.tone}>
    <Icon name={saveState.icon} size={12} />{saveState.text}
  </span>
  <CommandButton command="undo" icon="undo" disabled={!session.canUndo} />
  <CommandButton command="redo" icon="redo" disabled={!session.canRedo} />
  <CommandButton command="showHistory" icon="history" />
  <CommandButton command="duplicateScenario" icon="duplicate" />
  <CommandButton command="exportScenario" icon="export" />
</div>

<style>
  .bar {
    display: flex;
    align-items: center;
    gap: 2px;
    height: 2.5rem;
    padding: 0 var(--space-2) 0 var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  h1 {
    flex: 1;
    overflow: hidden;
    font-size: var(--text-large);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .state {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    margin-inline: var(--space-2);
    color: var(--tone);
    font-size: var(--text-small);
    white-space: nowrap;
  }
</style>
