<!-- Places in a file with what is wrong there. -->
<script lang="ts">
  import { formatCount } from '../../core/notation/display.ts';
  import type { Problem } from '../../core/errors.ts';

  interface Props {
    label: string;
    problems: readonly Problem[];
    /** A CSS length, beyond which the list scrolls. */
    maxHeight?: string;
  }

  const { label, problems, maxHeight = '6.5rem' }: Props = $props();

  const MOST_SHOWN = 200;
</script>

<!-- A scrolling box must take the focus, or a keyboard cannot scroll it. -->
<ul class="bare-list" aria-label={label} {...{ tabindex: 0 }} style:max-height={maxHeight}>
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
    overflow: auto;
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 500;
  }
</style>
