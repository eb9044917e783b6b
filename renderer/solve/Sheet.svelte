<!-- A box of results, dimmed in its figures once they no longer answer to the inputs. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    isOutOfDate?: boolean;
    notes?: readonly string[];
    children: Snippet;
  }

  const { label, isOutOfDate = false, notes = [], children }: Props = $props();
</script>

<section aria-label={label} class={{ muted: isOutOfDate }}>
  {@render children()}
  {#each notes as note, index (index)}<p class="note muted">{note}</p>{/each}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    overflow-wrap: break-word;
  }
  .note {
    font-size: var(--text-small);
  }
</style>
