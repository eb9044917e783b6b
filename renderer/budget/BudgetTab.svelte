<script lang="ts">
  import { session } from '../state/session.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import { watch } from '../ui/watch.svelte.ts';
  import HopDetail from './HopDetail.svelte';
  import { HopCurves } from './hop-curves.svelte.ts';
  import HopStepper from './HopStepper.svelte';
  import Overview from './Overview.svelte';

  /** Curves over many soundings are slow enough to hold up the next result, so they wait for a pause in the edits. */
  const PAUSE_MS = 400;

  const curves = new HopCurves();
  const { result } = $derived(session);
  const hop = $derived(result?.hops.find(({ id }) => id === session.selectedId));
  const hopId = $derived(hop?.id);
  let top = $state<HTMLElement>();

  $effect(() => {
    const { id, scenario, evaluationFailure } = session;
    if (id === undefined || scenario === undefined || evaluationFailure !== undefined) return;
    const timer = setTimeout(
      () => curves.request(id, scenario),
      scenario.upperAir?.source === 'soundings' ? PAUSE_MS : 0,
    );
    return () => clearTimeout(timer);
  });

  watch(
    () => [session.id, hopId],
    () => top?.parentElement?.scrollTo({ top: 0 }),
  );

  /** The row that had the focus is about to go, so the focus moves to the hop's heading. */
  function choose(id: string): void {
    session.select(id);
    top?.querySelector('h2')?.focus();
  }
</script>

{#if result}
  <div class="budget" bind:this={top}>
    <HopStepper {result} {hop} />
    {#if curves.failure}<Notice tone="error" title="The curves cannot be drawn">{curves.failure}</Notice>{/if}
    {#if hop}
      <HopDetail {result} {hop} curve={curves.of(session.id, hop.id)} />
    {:else}
      <Overview {result} curveOf={(id: string) => curves.of(session.id, id)} onchoose={choose} />
    {/if}
  </div>
{/if}

<style>
  .budget {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    min-height: 100%;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-4) var(--space-5);
    background: var(--surface);
  }
</style>
