<!-- One scenario's result, for the whole link or the chosen hop. -->
<script lang="ts">
  import type { Evaluated } from '../state/evaluation.svelte.ts';
  import { session } from '../state/session.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import OutOfDate from '../ui/OutOfDate.svelte';
  import { watch } from '../ui/watch.svelte.ts';
  import HopDetail from './HopDetail.svelte';
  import HopSpectrum from './HopSpectrum.svelte';
  import HopStepper from './HopStepper.svelte';
  import Overview from './Overview.svelte';
  import RateView from './RateView.svelte';
  import { Workings, type Curve } from './workings.svelte.ts';

  const { evaluated }: { evaluated: Evaluated } = $props();

  const { scenario, result } = $derived(evaluated);
  const hop = $derived(result.hops.find(({ id }) => id === session.selectedId));
  const hopId = $derived(hop?.id);
  const showsRate = $derived(view.budgetSubject === 'rate' && result.rate !== null);
  const curves = new Workings('outageCurves', () => !showsRate && scenario);
  let top = $state<HTMLElement>();

  function curveOf(id: string): Curve {
    if (curves.lastGood === undefined || curves.failure !== undefined) return undefined;
    const { scenario: traced, answer } = curves.lastGood;
    return answer[traced.hops.findIndex((each) => each.id === id)];
  }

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
      <HopDetail {hop} curve={curveOf(hop.id)} isCurveBehind={curves.isBehind} />
      {#if hop.mode === 'planned'}<HopSpectrum {scenario} {hop} />{/if}
    {:else}
      <Overview {result} {curveOf} areCurvesBehind={curves.isBehind} onchoose={choose} />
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
