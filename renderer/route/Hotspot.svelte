<!-- An unseen button over something that a canvas shows, which makes it reachable by keyboard and screen reader. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Box } from '../../presentation/charts/shapes.ts';
  import { session } from '../state/session.svelte.ts';

  interface Props extends HTMLButtonAttributes {
    partId: string;
    label: string;
    box: Box;
  }

  const { partId, label, box, ...attributes }: Props = $props();
</script>

<button
  type="button"
  aria-label={label}
  aria-pressed={session.selectedId === partId}
  title={label}
  style:left="{box.left}px"
  style:top="{box.top}px"
  style:width="{box.width}px"
  style:height="{box.height}px"
  onclick={() => session.select(partId)}
  {...attributes}
></button>

<style>
  button {
    position: absolute;
    border-radius: 12px;
    cursor: var(--hotspot-cursor, pointer);
    touch-action: none;
  }
  button:hover {
    box-shadow: 0 0 0 2px color-mix(in srgb, var(--accent) 45%, transparent);
  }
</style>
