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

  interface Props {
    when: boolean;
    /** New figures are on their way. */
    isUpdating?: boolean;
    children: Snippet;
  }

  const { when, isUpdating = false, children }: Props = $props();
  const isOuterOutOfDate = outOfDateTest();
  setContext(KEY, () => when || isOuterOutOfDate());
</script>

<div class={['figures', { faded: when }]} aria-busy={isUpdating}>
  {@render children()}
  {#if when && !isOuterOutOfDate()}
    <div class="mark">
      <span><Badge tone="warning">{isUpdating ? 'Updating…' : 'From earlier inputs'}</Badge></span>
    </div>
  {/if}
</div>

<style>
  /* Most answers come within the delay, and marking each would flicker. */
  .figures {
    --delay: 250ms;
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: inherit;
  }
  .faded :global(:is(td, dd)) {
    color: var(--text-muted);
    transition: color 0s var(--delay);
  }
  .faded :global(:is(canvas, img)) {
    opacity: 0.45;
    transition: opacity 0s var(--delay);
  }
  .mark {
    position: absolute;
    z-index: 3;
    inset: 0;
    text-align: center;
    pointer-events: none;
    animation: unseen var(--delay) step-end;
  }
  span {
    position: sticky;
    top: var(--space-1);
  }
  @keyframes unseen {
    from {
      visibility: hidden;
    }
  }
</style>
