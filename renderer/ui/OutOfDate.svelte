<!-- Figures whose inputs have moved on. They fade, and what is copied or saved from them says so. -->
<script lang="ts" module>
  import { getContext, setContext, type Snippet } from 'svelte';

  const KEY = Symbol('out of date');

  /** Call while a component is set up. Gives a test of whether its figures are out of date now. */
  export const outOfDateTest = (): (() => boolean) =>
    getContext<(() => boolean) | undefined>(KEY) ?? (() => false);
</script>

<script lang="ts">
  import Badge from './Badge.svelte';
  import { afterPause } from './watch.svelte.ts';

  interface Props {
    when: boolean;
    /** New figures are on their way. */
    isUpdating?: boolean;
    children: Snippet;
  }

  const { when, isUpdating = false, children }: Props = $props();
  const isOuterOutOfDate = outOfDateTest();
  setContext(KEY, () => when || isOuterOutOfDate());

  /** Most answers come sooner. Marking each would flicker, and restyle every cell at every key. */
  const DELAY_MS = 250;
  const isOutOfDate = $derived(when);
  let isMarked = $state(false);

  $effect(() => {
    if (isOutOfDate) afterPause(DELAY_MS, () => (isMarked = true));
    else isMarked = false;
  });
</script>

<div class={['figures one-column', { faded: isMarked }]} aria-busy={isUpdating}>
  {@render children()}
  {#if isMarked && !isOuterOutOfDate()}
    <div class="mark">
      <span><Badge tone="warning">{isUpdating ? 'Updating…' : 'From earlier inputs'}</Badge></span>
    </div>
  {/if}
</div>

<style>
  .figures {
    position: relative;
    gap: inherit;
  }
  .faded :global(:is(td, dd)) {
    color: var(--text-muted);
  }
  .faded :global(canvas) {
    opacity: 0.45;
  }
  .mark {
    position: absolute;
    z-index: 3;
    inset: 0;
    text-align: center;
    pointer-events: none;
  }
  span {
    position: sticky;
    top: var(--space-1);
  }
</style>
