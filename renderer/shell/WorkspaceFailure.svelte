<!-- Shown in place of the whole window when the workspace cannot be opened. -->
<script lang="ts">
  import { workspace } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { dialogs } from '../state/view.svelte.ts';

  const { reason }: { reason: string } = $props();
</script>

<main>
  <h1>The workspace cannot be opened</h1>
  <Notice tone="error"><p>{reason}</p></Notice>
  <p class="muted">To work in another file, start Stratoplan with <code>--db FILE</code>.</p>
  <div>
    <Button variant="primary" onclick={() => (dialogs.shown = { kind: 'restore' })}>Restore a backup…</Button>
    <Button onclick={() => workspace.start()}>Try again</Button>
  </div>
</main>

<style>
  main {
    display: grid;
    gap: var(--space-4);
    max-width: 34rem;
    margin: 25vh auto 0;
  }
  h1 {
    font-size: var(--text-display);
  }
  div {
    display: flex;
    gap: var(--space-2);
  }
</style>
