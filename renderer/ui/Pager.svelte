<!-- Steps through a long table. It shows nothing while one page holds it all. -->
<script lang="ts">
  import { formatCount } from '../../core/notation/display.ts';
  import IconButton from './IconButton.svelte';

  interface Props {
    /** The index of the first row shown. */
    start: number;
    size: number;
    total: number;
    onchange: (start: number) => void;
  }

  const { start, size, total, onchange }: Props = $props();
  const end = $derived(Math.min(start + size, total));
</script>

{#if total > size}
  <span class="muted">{start + 1} to {end} of {formatCount(total)}</span>
  <IconButton
    small
    icon="chevron-left"
    label="Previous page"
    onclick={() => start > 0 && onchange(start - size)}
  />
  <IconButton small icon="chevron-right" label="Next page" onclick={() => end < total && onchange(end)} />
{/if}
