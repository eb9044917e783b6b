<!-- Places in a file with what is wrong there. -->
<script lang="ts">
  import { formatCount } from '../../core/notation/display.ts';
  import type { Problem } from '../../core/errors.ts';

  const { label, problems }: { label: string; problems: readonly Problem[] } = $props();

  const MOST_SHOWN = 200;
</script>

<!-- A scrolling box must take the focus, or a keyboard cannot scroll it. -->
<ul class="bare-list" aria-label={label} {...{ tabindex: 0 }}>
  {#each problems.slice(0, MOST_SHOWN) as { path, message }, index (index)}
    <li>
      {#if path}<strong>{path}:</strong>{/if}
      {message}
    </li>
  {/each}
  {#if problems.length > MOST_SHOWN}<li>
      And {formatCount(problems.length - MOST_SHOWN)} more.
    </li>{/if}
</ul>

<style>
  ul {
    max-height: 6.5rem;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 500;
  }
</style>
