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

<section aria-label={label} class={['card one-column', { muted: isOutOfDate }]}>
  {@render children()}
  {#each notes as note, index (index)}<p class="muted small-print">{note}</p>{/each}
</section>

<style>
  section {
    align-content: start;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3) var(--space-3);
    overflow-wrap: break-word;
  }
</style>
