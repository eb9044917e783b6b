<!-- One scenario's result, for the whole link or the chosen hop. -->
<script lang="ts">
  import { hasFailures } from '../../core/engine/explain/resilience.ts';
  import { isCrosslink } from '../../core/scenario/scenario.ts';
  import type { Evaluated } from '../state/evaluation.svelte.ts';
  import { session } from '../state/session.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import OutOfDate from '../ui/OutOfDate.svelte';
  import SegmentedControl from '../ui/SegmentedControl.svelte';
  import { watch } from '../ui/watch.svelte.ts';
  import HopDetail from './HopDetail.svelte';
  import HopSpectrum from './HopSpectrum.svelte';
  import HopStepper from './HopStepper.svelte';
  import Overview from './Overview.svelte';
  import RateView from './RateView.svelte';
  import ResilienceView from './ResilienceView.svelte';
  import { Workings, type Curve } from './workings.svelte.ts';

  const { evaluated }: { evaluated: Evaluated } = $props();

  const SUBJECTS = [
    { value: 'outage', label: 'Outage' },
    { value: 'rate', label: 'Rate' },
    { value: 'resilience', label: 'Resilience' },
  ] as const;
  const { scenario, result } = $derived(evaluated);
  const hop = $derived(result.hops.find(({ id }) => id === session.selectedId));
  const hopId = $derived(hop?.id);
  const subjects = $derived(
    SUBJECTS.filter(
      ({ value }) => value === 'outage' || result.rate || (value === 'resilience' && hasFailures(scenario)),
    ),
  );
  const subject = $derived(subjects.find(({ value }) => value === view.budgetSubject)?.value ?? 'outage');
  const curves = new Workings('outageCurves', () => subject === 'outage' && scenario);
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
    <HopStepper {result} hop={subject === 'resilience' ? undefined : hop} hasSteps={subject !== 'resilience'}>
      {#if subjects.length > 1}<SegmentedControl
          label="Show"
          options={subjects}
          bind:value={() => subject, (value) => (view.budgetSubject = value)}
        />{/if}
    </HopStepper>
    {#if curves.failure}<Notice tone="error" title="The curves cannot be drawn">{curves.failure}</Notice>{/if}
    {#if subject === 'resilience'}
      <ResilienceView {scenario} />
    {:else if subject === 'rate' && result.rate}
      <RateView {scenario} rate={result.rate} {hopId} />
    {:else if hop}
      <HopDetail {hop} period={result.targetPeriod} curve={curveOf(hop.id)} isCurveBehind={curves.isBehind} />
      {#if hop.mode === 'planned' && !isCrosslink(scenario, hop)}<HopSpectrum {scenario} {hop} />{/if}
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
