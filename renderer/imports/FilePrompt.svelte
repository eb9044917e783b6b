<!-- What an import shows before it has a file. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';

  const { title, onchoose, children }: { title: string; onchoose: () => void; children: Snippet } = $props();
</script>

<div>
  <EmptyState {title} icon="import" {children}>
    {#snippet actions()}
      <Button
        variant="primary"
        onclick={onchoose}
        {@attach (button: HTMLElement) => queueMicrotask(() => button.focus())}
      >
        Choose files…
      </Button>
    {/snippet}
  </EmptyState>
</div>

<style>
  div {
    border: 1px dashed var(--border-strong);
    border-radius: var(--radius-large);
  }
</style>
