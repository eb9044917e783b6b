<!-- One scenario's result, for the whole link or the chosen hop. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { Evaluated } from '../state/evaluation.svelte.ts';
  import { session } from '../state/session.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import OutOfDate from '../ui/OutOfDate.svelte';
  import { afterPause, watch } from '../ui/watch.svelte.ts';
  import HopDetail from './HopDetail.svelte';
  import { HopCurves } from './hop-curves.svelte.ts';
  import HopSpectrum from './HopSpectrum.svelte';
  import HopStepper from './HopStepper.svelte';
  import Overview from './Overview.svelte';
  import RateView from './RateView.svelte';

  const { evaluated }: { evaluated: Evaluated } = $props();

  /** Curves over many soundings are slow enough to hold up the next result, so they wait for a pause in the edits. */
  const PAUSE_MS = 400;

  const curves = new HopCurves();
  const { scenario, result } = $derived(evaluated);
  /** Without soundings, the curves are asked for along with the verdict, and are ready just after it. */
  const traced = $derived(
    scenario.upperAir?.source === 'soundings' ? scenario : (session.askedScenario ?? scenario),
  );
  const areCurvesBehind = $derived(curves.failure === undefined && curves.lastGood?.scenario !== scenario);
  const hop = $derived(result.hops.find(({ id }) => id === session.selectedId));
  const hopId = $derived(hop?.id);
  const showsRate = $derived(view.budgetSubject === 'rate' && result.rate !== null);
  let top = $state<HTMLElement>();

  watch(
    () => (showsRate ? undefined : traced),
    (asked) => {
      if (asked === undefined) return;
      if (asked.upperAir?.source === 'soundings') afterPause(PAUSE_MS, () => curves.request(asked));
      else void curves.request(asked);
    },
  );
  onDestroy(() => curves.cancel());

  watch(
    () => hopId,
    () => top?.parentElement?.scrollTo({ top: 0 }),
  );

  /** The row that had the focus is about to go, so the focus moves to the hop's heading. */
  function choose(id: string): void {
    session.select(id);
    top?.querySelector('h2')?.focus();
  }
</script>

<div class="budget" bind:this={top}>
  <OutOfDate when={session.isStale || session.isEvaluating} isUpdating={session.isEvaluating}>
    <HopStepper {result} {hop} />
    {#if curves.failure}<Notice tone="error" title="The curves cannot be drawn">{curves.failure}</Notice>{/if}
    {#if showsRate && result.rate}
      <RateView {scenario} rate={result.rate} {hopId} />
    {:else if hop}
      <HopDetail {hop} curve={curves.of(hop.id)} isCurveBehind={areCurvesBehind} />
      {#if hop.mode === 'planned'}<HopSpectrum {scenario} {hop} />{/if}
    {:else}
      <Overview {result} curveOf={(id: string) => curves.of(id)} {areCurvesBehind} onchoose={choose} />
    {/if}
  </OutOfDate>
</div>

<style>
  .budget {
    min-height: 100%;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-4) var(--space-5);
    background: var(--surface);
  }
</style>
