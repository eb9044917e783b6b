<!-- One saved sweep as a chart, whose points can be applied to the scenario. -->
<script lang="ts">
  import type { ChartPick } from '../../presentation/charts/chart.ts';
  import { METRICS } from '../../core/engine/metric.ts';
  import { countOf } from '../../core/notation/display.ts';
  import { findInputs } from '../../core/scenario/inputs.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { sweepNotes } from '../../presentation/sweep/notes.ts';
  import { planSweep, scenarioAt, valueText } from '../../core/study/sweep/plan.ts';
  import { defaultView, pickedValues, type SweepView } from '../../presentation/sweep/view.ts';
  import type { SweepInfo } from '../../service/sweeps/store.ts';
  import Chart from '../charts/Chart.svelte';
  import { planner } from '../client/index.ts';
  import { applyChange } from '../state/edits.ts';
  import { LatestAnswer } from '../state/latest-answer.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { attempt } from './axis-draft.ts';
  import { sweeps } from './sweeps.svelte.ts';
  import ViewControls from './ViewControls.svelte';

  const { sweep, scenario, isOutOfDate }: { sweep: SweepInfo; scenario: Scenario; isOutOfDate: boolean } =
    $props();

  const drawn = new LatestAnswer(async (asked: { id: string; view: SweepView }) => ({
    view: asked.view,
    picture: await planner.drawSweep(asked),
  }));

  const { id, name } = $derived(sweep);
  const plan = $derived(planSweep(sweep.scenario, sweep.axes));
  const note = $derived(sweepNotes(plan, METRICS[sweep.metric]).join(' '));
  const view = $derived(sweeps.views.get(id) ?? defaultView(sweep.axes));
  /** The list is read again at every save, and must not have the chart drawn again each time. */
  const edition = $derived(JSON.stringify({ id, view, name }));

  $effect(() => {
    void drawn.request(JSON.parse(edition) as { id: string; view: SweepView });
  });

  /** Curves show where the scenario stands now. */
  const chart = $derived.by(() => {
    if (!drawn.lastGood) return undefined;
    const { chart: bare } = drawn.lastGood.picture;
    const chart = { ...bare, footnotes: [...(bare.footnotes ?? []), ...(note ? [note] : [])] };
    if (chart.kind !== 'line') return chart;
    const across = sweep.axes[drawn.lastGood.view.across];
    if (!across) return chart;
    const values = attempt(() => findInputs(scenario, across.name).map(({ value }) => value)).value ?? [];
    const [value] = values;
    const x = chart.series[0]?.x ?? [];
    if (typeof value !== 'number' || new Set(values).size > 1) return chart;
    if (value < Math.min(...x) || value > Math.max(...x)) return chart;
    return {
      ...chart,
      references: [...(chart.references ?? []), { axis: 'x', value, label: 'Now' } as const],
    };
  });

  function apply(pick: ChartPick): void {
    if (!drawn.lastGood) return;
    const values = pickedValues(sweep.axes, drawn.lastGood.view, drawn.lastGood.picture, pick);
    const { value: next, problem } = attempt(() => scenarioAt(planSweep(scenario, sweep.axes), values));
    if (problem) toasts.show(`That point cannot be applied. ${problem}`, { tone: 'warning' });
    if (!next) return;
    const settings = plan.axes.map((axis, at) => `${axis.label} ${valueText(axis, values[at] ?? NaN)}`);
    applyChange(scenario, next, `${settings.join(', ')}.`);
  }
</script>

<section class="card" aria-label="Sweep chart">
  {#if plan.axes.length > 1}
    <ViewControls {plan} {view} onchange={(next: SweepView) => sweeps.views.set(id, next)} />
  {/if}
  {#if drawn.failure}
    <Notice tone="error" title="The sweep cannot be drawn">{drawn.failure}</Notice>
  {:else if chart}
    <Chart {chart} {isOutOfDate} hideTitle height={200} onpick={apply} />
    <p class="muted small-print">
      {countOf(plan.pointCount, 'point')}. Click one to apply it to the scenario.
      {#if sweep.markedCount > 0}
        {countOf(sweep.markedCount, 'is', 'are')} invalid or blocked: hover for the reason.
      {/if}
      {drawn.lastGood?.picture.remark}
    </p>
  {:else}
    <p class="muted small-print" role="status">Opening…</p>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex: 1 0 auto;
    flex-direction: column;
    gap: var(--space-1);
    padding: var(--space-2) var(--space-3);
  }
</style>
