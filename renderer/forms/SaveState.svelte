<!-- Whether what an editor shows is stored. -->
<script lang="ts" generics="Document extends { name: string }, Saved extends Revised">
  import type { Revised } from '../state/autosave.svelte.ts';
  import type { Editor } from '../state/editor.svelte.ts';
  import Icon from '../ui/Icon.svelte';

  const { editor }: { editor: Editor<Document, Saved> } = $props();

  const { text, icon, tone } = $derived.by(() => {
    if (editor.saveFailure !== undefined) return { text: 'Not saved', icon: 'error', tone: 'bad' } as const;
    if (editor.isTyping) return { text: 'Editing', icon: 'edit', tone: 'neutral' } as const;
    if (!editor.isSaved) return { text: 'Saving…', icon: 'more', tone: 'neutral' } as const;
    if (editor.hasRefusedText)
      return { text: 'An entry is refused', icon: 'warning', tone: 'warning' } as const;
    if (editor.isUnfinished) return { text: 'Saved, unfinished', icon: 'warning', tone: 'warning' } as const;
    return { text: 'Saved', icon: 'check', tone: 'neutral' } as const;
  });
</script>

<span class="flex-row" data-tone={tone}><Icon name={icon} size={12} />{text}</span>

<style>
  span {
    gap: var(--space-1);
    color: var(--tone);
    font-size: var(--text-small);
    white-space: nowrap;
  }
</style>
